import type { SchemaAxiom } from "@tyto/owl";
import type { Clause } from "../clause.ts";
import { type Compilation, type CompileOptions, finish, prepare } from "../compile.ts";
import type { Outcome } from "../saturate/saturation.ts";
import type { Problem } from "../skolemise/problem.ts";
import { allocate } from "./allocation.ts";
import { Router } from "./routing.ts";
import type { Assignment, Report } from "./share.ts";

/** A `Share` that may be somewhere else. */
export interface Peer {
  round(batch: readonly Clause[]): Promise<Report>;
  outcome(): Promise<Outcome>;
  close(): void;
}

export interface DistributedOptions extends Omit<CompileOptions, "observe"> {
  /** The most to use: a group of function symbols is never split. */
  readonly workers: number;
  hire(assignment: Assignment): Peer;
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
  const prepared = prepare(axioms, options);
  const { problem } = prepared;
  const shares = problem.groups.length > 0 ? allocate(problem.groups, options.workers) : [[]];
  const peers = shares.map((groups) => options.hire({ problem, groups }));
  const { outcomes, traffic } = await saturate(problem, peers, options).finally(() => {
    for (const peer of peers) peer.close();
  });
  if (options.strategy === "pure" && outcomes.some(({ exhausted }) => exhausted)) {
    return compileDistributed(axioms, { ...options, strategy: "skolem" });
  }
  return { ...finish(prepared, outcomes), traffic };
}

/**
 * Rounds, with a barrier after each. Nothing is in flight at a barrier, so the end is plain to see, and what a worker
 * is sent never depends on who was quicker.
 */
async function saturate(
  problem: Problem,
  peers: readonly Peer[],
  { checkpoint }: CompileOptions,
): Promise<{ outcomes: Outcome[]; traffic: Traffic }> {
  const router = new Router(peers.length);
  const reports = peers.map((): Report => ({ clauses: [], atoms: [], kept: 0, state: "busy" }));
  const someoneIs = (wanted: Report["state"]): boolean => reports.some(({ state }) => state === wanted);
  let clausesSent = 0;
  let rounds = 0;
  let exhausted = false;

  while (!exhausted && !someoneIs("refuted")) {
    const batches = peers.map((_, worker) => router.collect(worker));
    const active = [...peers.keys()].filter((worker) => batches[worker].length > 0 || reports[worker].state === "busy");
    if (active.length === 0) break;
    const news = await Promise.all(active.map((worker) => peers[worker].round(batches[worker])));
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

  const outcomes = await Promise.all(peers.map((peer) => peer.outcome()));
  return {
    outcomes: outcomes.map((outcome) => ({ ...outcome, exhausted })),
    traffic: { clausesPerWorker: reports.map(({ kept }) => kept), clausesSent, rounds },
  };
}
