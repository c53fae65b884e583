export interface Progress {
  readonly stage: "reading" | "writing" | "compiling" | "classifying";
  /** Bytes while reading, clauses while compiling, classes while classifying. Writing is one step, and only its start is reported. */
  readonly done: number;
  /** It may grow. */
  readonly total: number;
}

/** What every call takes. */
export interface CallOptions {
  /** Reasoning is synchronous, so a signal is seen between its steps. To bound one long step, use `timeout`. */
  readonly signal?: AbortSignal;
  /** Seconds, after which the call throws a `LimitError`. */
  readonly timeout?: number;
  readonly onProgress?: (progress: Progress) => void;
  /** Remarks that do not bear on completeness, such as an unknown name in a SPARQL query. */
  readonly onWarning?: (message: string) => void;
}
