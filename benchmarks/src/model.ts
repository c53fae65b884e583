export const SCALING_SUITES = ["horn", "disjunctive", "chains", "merges"] as const;
export const FIXED_SUITES = ["max-1", "max-3", "mapping", "query-workers", "compile-workers"] as const;

/** `given` is the knowledge base that the command line names. */
export type Suite = (typeof SCALING_SUITES)[number] | (typeof FIXED_SUITES)[number] | "given";

/** The default settings, which every other system is compared with. */
export const TYTO = "Tyto";

/** The step that goes from files to all the answers. */
export const TOTAL = "total";

/** What a measurement is of. A later one of the same subject replaces an earlier. */
export interface Subject {
  readonly suite: Suite;
  /** The facts asked of the generator, or for a compile the axioms; 0 for given files. */
  readonly size: number;
  readonly system: string;
  readonly step: string;
}

export interface Cost {
  readonly outcome: "done" | "out of time" | "failed";
  readonly seconds: number;
  /** Peak resident memory. It is unknown without GNU time, and for a process that was cut off. */
  readonly megabytes?: number;
  /** Why it failed. */
  readonly cause?: string;
}

export interface Judgement {
  readonly rows: number;
  /** `right` and `wrong` are by the generator's own answers; `agrees` and `differs` by Tyto's, where it has none. */
  readonly verdict: "right" | "wrong" | "agrees" | "differs" | "unchecked";
}

/** The figures of `--stats` that the report shows. */
export interface Statistics {
  readonly clausesPerWorker?: readonly number[];
  readonly clausesSent?: number;
}

export interface Measurement extends Subject, Cost {
  readonly answers?: Judgement;
  readonly statistics?: Statistics;
}

/** What must be equal for the figures of two runs to stand in one table. */
export interface Conditions {
  readonly hardware: string;
  readonly software: string;
  readonly seed: number;
}

export interface Results {
  readonly conditions: Conditions;
  readonly measurements: readonly Measurement[];
}
