import type { FactSource, Node, RuleSet } from "@tyto/dlp";
import { catalogueOf } from "./catalogue.ts";
import { WHOLE } from "./check/scope.ts";
import { mergedSource } from "./equality/merged-source.ts";
import { Merges } from "./equality/merges.ts";
import { MergingNeeded } from "./ground/equalities.ts";
import { ConstraintsNeeded } from "./program/module.ts";
import { isForcedChoice } from "./program/rule.ts";
import { Session } from "./session.ts";
import { isLarge, SLICE_FACTS, WEIGHT_PER_FACT } from "./slices.ts";
import { NO_WORK, type Statistics, sum, weightOf } from "./statistics.ts";
import { type Told, tell } from "./told.ts";
import { Frontier, FrontierWidened, hasNested, NewcomersUnchecked } from "./unfold/frontier.ts";
import type { Statement } from "./unfold/statements.ts";
import { ownerNamed } from "./universe.ts";

export interface SessionOptions {
  readonly uniqueNames?: boolean;
  /** Set to false to compute every relevant predicate in full. The answers are the same. */
  readonly magicSets?: boolean;
  /** How many values the rules that feed on their own results may compute. */
  readonly maxInvented?: number;
  /** Set to hold choices back from the start, and not only once the upper bound proves large. The answers are the same. */
  readonly lazy?: boolean;
  /** From a check of nearly the same rules. It proves nothing, but spares finding out again what has to be set up. */
  readonly similar?: { readonly cases: Cases; readonly statements?: readonly Statement[] };
  /** A class with more classes below it than this is evaluated without them. The answers are the same. */
  readonly leastFolded?: number;
  /** About how many stored facts to work on at a time. */
  readonly sliceFacts?: number;
  /** Called often; it may throw to stop the work. */
  checkpoint?(): void;
}

/** Merges by cases: a term, and the one that it may give way to. */
export type Cases = readonly (readonly [Node, Node])[];

class TooLarge extends Error {}
/** Thrown when the upper bound has grown out of all proportion to the facts. */
class Overgrown extends Error {}

const RESTARTS = [MergingNeeded, ConstraintsNeeded, FrontierWidened, Overgrown];
const FEW_FACTS = 100;
/** Up to here, it costs less to check all facts before a query than to take every choice of a program with nested successors. */
const MODEST_FACTS = 30_000;
/** An upper bound is in proportion up to this weight, and so much more for each stored fact. */
const MODEST_WEIGHT = 20_000;
const MODEST_WEIGHT_A_FACT = 40;

/** The session at hand, and what each new one starts from. */
export class Sessions {
  merges = new Merges();
  cases: Cases = [];
  readonly frontier: Frontier;
  /** Whether any session has had to allow for individuals that merge by cases. */
  hasHadCases = false;
  /** Set during a check of some of the facts, which cannot hold choices back: it would miss those of the rest. */
  isPartial = false;
  private current: Session | undefined;
  private constrained = false;
  private merging = false;
  private lazy: boolean;
  private readonly expectsMerging: boolean;
  private readonly told: Told[] = [];
  private past = NO_WORK;
  private mostWeight = Number.POSITIVE_INFINITY;

  constructor(
    readonly rules: RuleSet,
    readonly source: FactSource,
    readonly options: SessionOptions,
  ) {
    this.frontier = new Frontier(rules, source, () => options.checkpoint?.());
    this.lazy = options.lazy ?? (hasNested(rules) && catalogueOf(source).facts <= MODEST_FACTS);
    this.frontier.add(options.similar?.statements ?? []);
    if (this.frontier.statements.length > 0) this.frontier.anticipate();
    this.expectsMerging = options.similar?.cases.some(([from]) => ownerNamed(from) === from) ?? false;
  }

  get statistics(): Statistics {
    return sum(this.past, this.current?.statistics ?? NO_WORK);
  }

  /** Counts work that was done elsewhere. */
  add(statistics: Statistics): void {
    this.past = sum(this.past, statistics);
  }

  /** Gives this session and all later ones a fact. */
  tell(fact: Told): void {
    this.told.push(fact);
    if (this.current) tell(this.current.workspace, fact);
  }

  /** Lets go of the session. The next has the merges and cases as they are then. */
  restart(constrained = this.constrained): void {
    this.past = this.statistics;
    this.current = undefined;
    this.constrained = constrained;
    this.merging = this.expectsMerging || (this.merging && this.cases.length > 0);
  }

  /**
   * Most questions need no constraint, and most data no merge by cases, so each is set up only when it turns out to be
   * needed. So is each shape of the frontier's statements, and so is holding choices back.
   */
  attempt<T>(work: (session: Session) => T): T {
    for (;;) {
      try {
        const session = this.current ?? this.open();
        const result = work(session);
        if (!this.frontier.connectNewcomers(session.workspace.program.queried)) return result;
        throw new FrontierWidened();
      } catch (error) {
        if (error instanceof NewcomersUnchecked) continue;
        if (!RESTARTS.some((reason) => error instanceof reason)) throw error;
        // Where so little data has a frontier, merges by cases are likely, and cheap.
        const isSmall = error instanceof FrontierWidened && catalogueOf(this.source).facts <= FEW_FACTS;
        const merging = this.merging || isSmall || error instanceof MergingNeeded;
        this.restart(true);
        this.merging = merging;
        this.hasHadCases ||= merging;
        this.lazy ||= isSmall || error instanceof Overgrown;
      }
    }
  }

  /** The same for a query, which needs an upper bound that contains a model. */
  ask<T>(work: (session: Session) => T): T {
    return this.attempt((session) => {
      if (!this.frontier.isChecked || (this.lazy && !session.hasModel)) {
        session.clashes(WHOLE);
        this.cases = session.admitted();
        this.frontier.isChecked = true;
      }
      return work(session);
    });
  }

  /** Gives up on work, and on its session, once that would hold more than a slice is meant to. */
  ifSmall<T>(work: () => T): T | undefined {
    const most = 2 * WEIGHT_PER_FACT * (this.options.sliceFacts ?? SLICE_FACTS);
    if (this.current && weightOf(this.current.statistics) > most / 2) this.restart();
    this.mostWeight = most;
    try {
      return work();
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      this.restart();
      return undefined;
    } finally {
      this.mostWeight = Number.POSITIVE_INFINITY;
    }
  }

  private open(): Session {
    const { uniqueNames = false, magicSets = true, checkpoint } = this.options;
    const canHoldBack = !this.isPartial && !isLarge(this.source, this.options.sliceFacts);
    let modestWeight = Number.POSITIVE_INFINITY;
    this.current = new Session(this.frontier, mergedSource(this.source, this.merges), {
      uniqueNames,
      magicSets,
      maxInvented: this.options.maxInvented,
      leastFolded: this.options.leastFolded,
      constrained: this.constrained || this.lazy || !magicSets || this.cases.length > 0,
      merging: this.merging,
      lazy: this.lazy && canHoldBack,
      checkpoint: (coming = 0) => {
        checkpoint?.();
        if (!this.current || Math.min(this.mostWeight, modestWeight) === Number.POSITIVE_INFINITY) return;
        const weight = weightOf(this.current.statistics);
        if (weight + coming > this.mostWeight) throw new TooLarge();
        if (weight <= modestWeight || this.isPartial) return;
        if (this.current.undecided > modestWeight / 2) throw new Overgrown();
        modestWeight *= 1.5;
      },
    });
    if (canHoldBack && !this.lazy && this.current.workspace.program.rules.some(isForcedChoice)) {
      modestWeight = MODEST_WEIGHT + MODEST_WEIGHT_A_FACT * catalogueOf(this.source).facts;
    }
    for (const fact of this.told) tell(this.current.workspace, fact);
    // Without what the check admitted, the upper bound need not contain a model.
    this.current.readmit(this.cases);
    return this.current;
  }
}
