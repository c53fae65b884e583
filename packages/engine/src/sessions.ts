import type { FactSource, Node, RuleSet } from "@tyto/dlp";
import { mergedSource } from "./equality/merged-source.ts";
import { Merges } from "./equality/merges.ts";
import { MergingNeeded } from "./ground/equalities.ts";
import { ConstraintsNeeded } from "./program/module.ts";
import { Session } from "./session.ts";
import { SLICE_FACTS, WEIGHT_PER_FACT } from "./slices.ts";
import { NO_WORK, type Statistics, sum, weightOf } from "./statistics.ts";
import { Frontier, FrontierWidened } from "./unfold/frontier.ts";

export interface SessionOptions {
  readonly uniqueNames?: boolean;
  /** Set to false to compute every relevant predicate in full. The answers are the same. */
  readonly magicSets?: boolean;
  /** How many values the rules that feed on their own results may compute. */
  readonly maxInvented?: number;
  /** About how many stored facts to work on at a time. */
  readonly sliceFacts?: number;
  /** Called often; it may throw to stop the work. */
  checkpoint?(): void;
}

/** Merges by cases: a term, and the one that it may give way to. */
export type Cases = readonly (readonly [Node, Node])[];

class TooLarge extends Error {}

/** The session at hand, and what each new one starts from. */
export class Sessions {
  merges = new Merges();
  cases: Cases = [];
  readonly frontier: Frontier;
  /** Whether any session has had to allow for individuals that merge by cases. */
  hasHadCases = false;
  private current: Session | undefined;
  private constrained = false;
  private merging = false;
  private past = NO_WORK;
  private mostWeight = Number.POSITIVE_INFINITY;

  constructor(
    readonly rules: RuleSet,
    readonly source: FactSource,
    readonly options: SessionOptions,
  ) {
    this.frontier = new Frontier(rules, source, () => options.checkpoint?.());
  }

  get statistics(): Statistics {
    return sum(this.past, this.current?.statistics ?? NO_WORK);
  }

  /** Counts work that was done elsewhere. */
  add(statistics: Statistics): void {
    this.past = sum(this.past, statistics);
  }

  /** Lets go of the session. The next has the merges and cases as they are then. */
  restart(constrained = this.constrained): void {
    this.past = this.statistics;
    this.current = undefined;
    this.constrained = constrained;
    this.merging &&= this.cases.length > 0;
  }

  /**
   * Most questions need no constraint, and most data no merge by cases, so each is set up only when it turns out to be
   * needed. So is each statement of the frontier.
   */
  attempt<T>(work: (session: Session) => T): T {
    for (;;) {
      try {
        return work(this.current ?? this.open());
      } catch (error) {
        if (!(error instanceof MergingNeeded || error instanceof ConstraintsNeeded || error instanceof FrontierWidened))
          throw error;
        const merging = this.merging || error instanceof MergingNeeded;
        this.restart(true);
        this.merging = merging;
        this.hasHadCases ||= merging;
      }
    }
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
    this.current = new Session(this.frontier, mergedSource(this.source, this.merges), {
      uniqueNames,
      magicSets,
      maxInvented: this.options.maxInvented,
      constrained: this.constrained || !magicSets || this.cases.length > 0,
      merging: this.merging,
      checkpoint: (coming = 0) => {
        checkpoint?.();
        if (this.mostWeight === Number.POSITIVE_INFINITY || !this.current) return;
        if (weightOf(this.current.statistics) + coming > this.mostWeight) throw new TooLarge();
      },
    });
    // Without what the check admitted, the upper bound need not contain a model.
    this.current.readmit(this.cases);
    return this.current;
  }
}
