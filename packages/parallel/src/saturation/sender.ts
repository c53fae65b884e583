import {
  type Assignment,
  type Compilation,
  type CompileOptions,
  compileDistributed,
  type JobHandle,
  SaturationJob,
  type Traffic,
} from "@tyto/compiler";
import type { Limits } from "@tyto/limits";
import type { SchemaAxiom } from "@tyto/owl";
import type { WorkerPool } from "../pool.ts";

export function compileOn(
  pool: WorkerPool,
  axioms: readonly SchemaAxiom[],
  options: CompileOptions,
  limits: Limits,
): Promise<Compilation & { readonly traffic?: Traffic }> {
  const start = (assignment: Assignment): JobHandle => assign(pool, assignment, limits);
  return compileDistributed(axioms, { ...options, workers: pool.size, start });
}

/** Makes one job of a saturation. */
function assign(pool: WorkerPool, assignment: Assignment, limits: Limits): JobHandle {
  if (pool.isLocal && assignment.groups.length === assignment.problem.groups.length) {
    // Nothing would run beside it, so a thread would only add the time it takes to start.
    const local = new SaturationJob(assignment, () => limits.checkpoint());
    return { round: async (batch) => local.round(batch), outcome: async () => local.outcome(), close: () => {} };
  }
  const job = pool.startJob();
  let rounds = 0;
  return {
    round: (batch) =>
      limits.wait(job.ask(rounds++ === 0 ? { kind: "assign", assignment, batch } : { kind: "round", batch })),
    outcome: () => limits.wait(job.ask({ kind: "outcome" })),
    close: () => job.close(),
  };
}
