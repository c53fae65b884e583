import type { Gap, Opening } from "@tyto/knowledge";
import type { Progress } from "@tyto/limits";
import type { Calls } from "../page-model.ts";
import type { Failure } from "./failure.ts";

/** Files and texts, and the state of the files in which the compilations were made. */
export interface Source {
  readonly opening: Opening;
  readonly stamp?: string;
}

export interface Policy {
  readonly writable?: boolean;
  /** Undo an update that makes the knowledge base inconsistent. */
  readonly keepConsistent?: boolean;
  /** Start even if the knowledge base is inconsistent. */
  readonly allowInconsistent?: boolean;
}

export interface ThreadData {
  readonly source: Source;
  readonly policy: Policy;
  /** One shared integer, which is not 0 when the task at hand has to stop. No message could reach synchronous work. */
  readonly stop: Int32Array;
}

/** The media types that the client takes, for each kind of result. */
export interface Wishes {
  readonly table?: string;
  readonly graph?: string;
}

export type Task =
  | { readonly kind: "sparql"; readonly query: string; readonly wishes: Wishes }
  | { readonly kind: "update"; readonly update: string }
  | { readonly kind: "page"; readonly call: keyof Calls; readonly request: object };

export interface Head {
  readonly type: string;
  readonly gaps: readonly Gap[];
  readonly warnings: readonly string[];
}

/** A thread sends one piece, and waits for `more` before it sends the next. */
export type ToThread = Task | { readonly kind: "more" };

export type FromThread =
  | { readonly kind: "progress"; readonly progress: Progress }
  | {
      readonly kind: "ready";
      readonly source: Source;
      readonly gaps: readonly Gap[];
      readonly warnings: readonly string[];
    }
  | { readonly kind: "piece"; readonly head: Head; readonly bytes: Uint8Array; readonly isLast: boolean }
  | { readonly kind: "failed"; readonly failure: Failure };
