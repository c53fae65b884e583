import type { SchemaAxiom } from "@tyto/owl";
import type { Clause } from "../clause.ts";
import { type Compilation, type CompileOptions, checkpointOf, finish } from "../compile.ts";
import { prepare } from "../prepare.ts";
import type { Outcome } from "../saturate/saturation.ts";
import { secondAttempt } from "../saturate/second-attempt.ts";
import type { Problem } from "../skolemise/problem.ts";
import { allocate } from "./allocation.ts";
import type { Assignment, Report } from "./job.ts";
import { Router } from "./routing.ts";

/** A `SaturationJob` that may be somewhere else. */
export interface JobHandle {
  round(batch: readonly Clause[]): Promise<Report>;
  outcome(): Promise<Outcome>;
  close(): void;
}

export interface DistributedOptions extends Omit<CompileOptions, "observe"> {
  /** The most to use: a group of function symbols is never split. */
  readonly workers: number;
  start(assignment: Assignment): JobHandle;
}

export interface Traffic {
  /** The closures that each worker derived and kept. */
  readonly clausesPerWorker: readonly number[];
  /** A closure counts once for each worker that it was sent to. */
  readonly clausesSent: number;
  readonly rounds: number;
}

/** `compile`, with saturation divided among workers. The same input and number of workers give the same rules. */
export async function compileDistributed(
  axioms: readonly SchemaAxiom[],
  options: DistributedOptions,
): Promise<Compilation & { readonly traffic: Traffic }> {
  const prepared = prepare(axioms, options, checkpointOf(options));
  const first = await saturate(prepared.problem, options);
  const again = secondAttempt(prepared.problem, first.outcomes);
  const { outcomes, traffic } = again ? await saturate(again, options) : first;
  return { ...finish(prepared, outcomes, checkpointOf(options)), traffic };
}

interface Saturated {
  readonly outcomes: Outcome[];
  readonly traffic: Traffic;
}

async function saturate(problem: Problem, options: DistributedOptions): Promise<Saturated> {
  const slices = problem.groups.length > 0 ? allocate(problem.groups, options.workers) : [[]];
  const jobs = slices.map((groups) => options.start({ problem, groups }));
  try {
    return await runRounds(problem, jobs, options);
  } finally {
    for (const job of jobs) job.close();
  }
}

/**
 * Rounds, with a barrier after each. Nothing is in flight at a barrier, so the end is plain to see, and what a worker
 * is sent never depends on who was quicker.
 */
async function runRounds(
  problem: Problem,
  jobs: readonly JobHandle[],
  { checkpoint }: CompileOptions,
): Promise<Saturated> {
  const router = new Router(jobs.length);
  const reports = jobs.map((): Report => ({ clauses: [], atoms: [], kept: 0, state: "busy" }));
  const someoneIs = (wanted: Report["state"]): boolean => reports.some(({ state }) => state === wanted);
  let clausesSent = 0;
  let rounds = 0;
  let exhausted = false;

  while (!exhausted && !someoneIs("refuted")) {
    const batches = jobs.map((_, worker) => router.collect(worker));
    const active = [...jobs.keys()].filter((worker) => batches[worker].length > 0 || reports[worker].state === "busy");
    if (active.length === 0) break;
    const news = await Promise.all(active.map((worker) => jobs[worker].round(batches[worker])));
    for (const [at, worker] of active.entries()) {
      reports[worker] = news[at];
      router.post(worker, news[at].clauses, news[at].atoms);
      clausesSent += batches[worker].length;
    }
    rounds++;
    const kept = reports.reduce((sum, report) => sum + report.kept, problem.clauses.length);
    exhausted = !someoneIs("refuted") && (kept > problem.budget || someoneIs("exhausted"));
    checkpoint?.({ kept, waiting: news.reduce((sum, { clauses }) => sum + clauses.length, 0) });
  }

  const outcomes = await Promise.all(jobs.map((job) => job.outcome()));
  return {
    outcomes: outcomes.map((outcome) => ({ ...outcome, exhausted })),
    traffic: { clausesPerWorker: reports.map(({ kept }) => kept), clausesSent, rounds },
  };
}
