import type { Outcome } from "@tyto/knowledge";

export interface Entailment extends Outcome {
  readonly verdict: "yes" | "no" | "unknown";
}
