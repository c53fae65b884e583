import type { Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";

/** What a request is answered with. */
export interface Context {
  readonly reasoner: Reasoner;
  readonly limits: Limits;
  /** Those that the call has had so far. */
  readonly warnings: readonly string[];
}
