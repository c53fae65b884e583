import type { BodyAtom, FactSource, Node, RuleSet } from "@tyto/dlp";
import {
  type Answers,
  Engine,
  type EngineOptions,
  EVERYTHING,
  type Query,
  type Slice,
  type Statistics,
  slicesOf,
  type Verdict,
} from "@tyto/engine";
import type { Limits } from "@tyto/limits";

export type EvaluatorOptions = Omit<EngineOptions, "checkpoint">;
export type Tally = Record<keyof Statistics, number>;

const COUNTERS = ["factsRead", "factsDerived", "groundClauses", "modelsTried"] as const;

export function addTo(tally: Tally, more: Tally): void {
  for (const counter of COUNTERS) tally[counter] += more[counter];
}

/** An engine that serves one call after another, and adds up its work in a tally that it may share. */
export class Evaluator {
  private engine: Engine | undefined;
  private limits: Limits | undefined;

  constructor(
    readonly rules: RuleSet,
    readonly facts: FactSource,
    /** After a check, they hold its certificate. */
    public options: EvaluatorOptions,
    private readonly tally: Tally,
  ) {}

  /** Whether the check found any individuals that are equal, or may be. */
  get hasMerges(): boolean {
    const { certificate } = this.options;
    return !!certificate && (!certificate.merges.isEmpty || certificate.cases.length > 0);
  }

  check(limits: Limits): Verdict {
    const verdict = this.run(limits, (engine) => engine.check());
    if (verdict.consistent) this.options = { ...this.options, certificate: verdict.certificate, since: undefined };
    return verdict;
  }

  checkShare(share: Slice, limits: Limits): Verdict | undefined {
    return this.run(limits, (engine) => engine.checkShare(share));
  }

  answer(query: Query, limits: Limits, slice?: Slice): Answers {
    return this.run(limits, (engine) => engine.answer(query, slice));
  }

  /** The same answers in disjoint parts, so that a broad query needs the memory of one. Each is found when it is taken. */
  *answerInParts(query: Query, limits: Limits, within?: Slice): Generator<Answers> {
    const whole = this.run(limits, (engine) => engine.answerIfNarrow(query, within));
    if (whole) yield whole;
    else for (const slice of this.slices(within)) yield this.answer(query, limits, slice);
  }

  /** Slices for broad work, which is to be done on each before the next is taken. Little data is one slice. */
  *slices(within: Slice = EVERYTHING): Generator<Slice | undefined> {
    const { magicSets, sliceFacts } = this.options;
    for (const slice of magicSets === false
      ? [within]
      : slicesOf(this.facts, within, () => ({ ...this.tally }), sliceFacts)) {
      if (slice.to - slice.from < within.to - within.from) this.engine?.forget();
      yield slice.to - slice.from < 1 ? slice : undefined;
    }
  }

  holds(body: readonly BodyAtom[], limits: Limits): boolean {
    return this.answer({ variables: [], body }, limits).count > 0;
  }

  nodesOf(ids: ArrayLike<number>): Node[] {
    return this.facts.nodesOf(ids);
  }

  private run<Result>(limits: Limits, work: (engine: Engine) => Result): Result {
    limits.checkpoint();
    this.limits = limits;
    const before = this.engine?.statistics;
    const engine =
      this.engine ??
      new Engine(this.rules, this.facts, { ...this.options, checkpoint: () => this.limits?.checkpoint() });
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
