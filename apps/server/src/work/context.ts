import type { Job, Reasoner } from "@tyto/reasoner/internal";

/** What a request is answered with. */
export interface Context {
  readonly reasoner: Reasoner;
  readonly job: Job;
  /** Those that the job has had so far. */
  readonly warnings: readonly string[];
}
