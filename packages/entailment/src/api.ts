import type { Outcome } from "@tyto/knowledge";

export interface Entailment extends Outcome {
  readonly verdict: "yes" | "no" | "unknown";
  /** If there are any: the first 20 axioms that do not follow, or were not shown to, in Manchester syntax. */
  readonly unproved?: readonly { readonly text: string; readonly verdict: "no" | "unknown" }[];
}
