import type { Gap, Recipe } from "@tyto/knowledge";
import type { ResultFormat } from "@tyto/results";
import type { Calls } from "../page-model.ts";
import type { Failure } from "./failure.ts";

/** A recipe, and the state of the files in which its compilations were made. */
export interface Source {
  readonly recipe: Recipe;
  readonly stamp?: string;
}

export interface ThreadData {
  readonly source: Source;
  /** One shared integer, which is not 0 when the task at hand has to stop. No message could reach synchronous work. */
  readonly stop: Int32Array;
}

/** The media types that the client takes, for each kind of result. */
export interface Wishes {
  readonly table?: { readonly type: string; readonly format: ResultFormat };
  readonly graph?: string;
}

export type Task =
  | { readonly kind: "sparql"; readonly query: string; readonly wishes: Wishes }
  | { readonly kind: "page"; readonly call: keyof Calls; readonly request: object };

export interface Head {
  readonly type: string;
  readonly gaps: readonly Gap[];
  readonly warnings: readonly string[];
}

/** A thread sends one piece, and waits for `more` before it sends the next. */
export type ToThread = Task | { readonly kind: "more" };

export type FromThread =
  | { readonly kind: "ready"; readonly source: Source; readonly gaps: readonly Gap[] }
  | { readonly kind: "piece"; readonly head: Head; readonly text: string; readonly isLast: boolean }
  | { readonly kind: "failed"; readonly failure: Failure };
