import { type Assignment, type Clause, type Outcome, type Report, SaturationJob } from "@tyto/compiler";
import type { Limits } from "@tyto/limits";

export type SaturationRequest =
  | { readonly kind: "assign"; readonly assignment: Assignment; readonly batch: readonly Clause[] }
  | { readonly kind: "round"; readonly batch: readonly Clause[] }
  | { readonly kind: "outcome" };

export interface SaturationReplies {
  readonly assign: Report;
  readonly round: Report;
  readonly outcome: Outcome;
}

/** A worker's side of a saturation. It replies to the requests of one job, of which `assign` is the first. */
export function saturator(limits: Limits): (request: SaturationRequest) => Report | Outcome | undefined {
  let local: SaturationJob | undefined;
  return (request) => {
    if (request.kind === "assign") local = new SaturationJob(request.assignment, () => limits.checkpoint());
    return request.kind === "outcome" ? local?.outcome() : local?.round(request.batch);
  };
}
