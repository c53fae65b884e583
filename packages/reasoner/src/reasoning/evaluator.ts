import type { BodyAtom, FactSource, Node, RuleSet } from "@tyto/dlp";
import {
  type Answers,
  Engine,
  type EngineOptions,
  type Query,
  type Slice,
  type Statistics,
  type Verdict,
} from "@tyto/engine";
import type { Job } from "../job.ts";

export type EvaluatorOptions = Omit<EngineOptions, "checkpoint">;
export type Tally = Record<keyof Statistics, number>;

const COUNTERS = ["factsRead", "factsDerived", "groundClauses", "modelsTried"] as const;

export function addTo(tally: Tally, more: Tally): void {
  for (const counter of COUNTERS) tally[counter] += more[counter];
}

/** An engine that serves one job after another, and adds up its work in a tally that it may share. */
export class Evaluator {
  private engine: Engine | undefined;
  private job: Job | undefined;

  constructor(
    readonly rules: RuleSet,
    readonly facts: FactSource,
    /** After a check, they hold its certificate. */
    public options: EvaluatorOptions,
    private readonly tally: Tally,
  ) {}

  check(job: Job): Verdict {
    const verdict = this.run(job, (engine) => engine.check());
    if (verdict.consistent) this.options = { ...this.options, certificate: verdict.certificate };
    return verdict;
  }

  answer(query: Query, job: Job, slice?: Slice): Answers {
    return this.run(job, (engine) => engine.answer(query, slice));
  }

  holds(body: readonly BodyAtom[], job: Job): boolean {
    return this.answer({ variables: [], body }, job).count > 0;
  }

  nodesOf(ids: ArrayLike<number>): Node[] {
    return this.facts.nodesOf(ids);
  }

  private run<Result>(job: Job, work: (engine: Engine) => Result): Result {
    job.checkpoint();
    this.job = job;
    const before = this.engine?.statistics;
    const engine =
      this.engine ?? new Engine(this.rules, this.facts, { ...this.options, checkpoint: () => this.job?.checkpoint() });
    // An engine that is stopped half way may hold half a fixpoint, so it is kept only if the work ends.
    this.engine = undefined;
    try {
      const result = work(engine);
      this.engine = engine;
      return result;
    } finally {
      for (const counter of COUNTERS) this.tally[counter] += engine.statistics[counter] - (before?.[counter] ?? 0);
    }
  }
}
