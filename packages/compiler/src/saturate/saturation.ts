import {
  type Atom,
  type Clause,
  classAtom,
  inverse,
  is,
  isBinary,
  isFunctional,
  isNot,
  rename,
  type Term,
  X,
  Y,
} from "../clause.ts";
import type { FunctionSymbol, Problem, Treatment } from "../skolemise/problem.ts";
import { ConcreteDomain } from "./concrete-domain.ts";
import { Context } from "./context.ts";
import { resolveAtMost, resolvePairwise } from "./counting.ts";
import { decompose } from "./decomposition.ts";
import { GroupState } from "./group-state.ts";
import { Hyperresolution } from "./hyperresolution.ts";
import type { Prover } from "./inference.ts";
import { alive, type Closure, isImplication, Literals, plain, type Ranked } from "./literals.ts";
import { Redundancy } from "./redundancy.ts";
import { Superposition } from "./superposition.ts";

const CHECKPOINT_INTERVAL = 4096;
/**
 * A group gets only a tenth of its allowance once all together have kept this many closures and some more for each, or
 * once so many groups have been given up that the others are likely to be too.
 */
const PLENTY = { closures: 100_000, aGroup: 20, givenUp: 12 };

/** Until then, in a large ontology it gets more: unfolding one group can mean unfolding thousands. */
const GROUPS_AN_ALLOWANCE = 3000;

export interface Progress {
  readonly kept: number;
  readonly waiting: number;
}

/** What has become of one group. */
export interface GroupOutcome {
  readonly group: number;
  readonly treatment: Treatment;
  /** Whether the engine has to build its successors at every depth. */
  readonly unfolded: boolean;
  readonly kept: number;
  readonly lemmas: number;
}

/** What a saturation, or one worker's slice of it, has come to. */
export interface Outcome {
  /** The function-free closures. */
  readonly clauses: readonly Clause[];
  readonly groups: readonly GroupOutcome[];
  readonly derived: number;
  /** Set if the budget ran out, and the clauses are not saturated. */
  readonly exhausted: boolean;
}

export interface SaturationOptions {
  /** The groups to saturate; all by default. */
  readonly slice?: readonly number[];
  checkpoint?(progress: Progress): void;
  /** Sees every closure that is kept, facts aside. */
  observe?(clause: Clause): void;
}

class Exhausted extends Error {}

/**
 * The given-clause loop, for both strategies, on one thread or as one worker among several.
 *
 * Every inference has its functional premises in one group, and any other premise is function-free. So a worker needs
 * only its own groups and everyone's function-free closures, which are all that `run` hands out and `receive` takes.
 */
export class Saturation implements Prover {
  readonly literals: Literals;
  /** How many closures it has derived and kept. */
  derived = 0;
  private readonly redundancy: Redundancy;
  private readonly hyperresolution: Hyperresolution;
  private readonly superposition = new Superposition(this);
  private readonly concreteDomain = new ConcreteDomain(this);
  private readonly states: Map<number, GroupState>;
  private readonly symbols = new Map<Term, { symbol: FunctionSymbol; state: GroupState }>();
  private readonly functionFree: Closure[] = [];
  /** The closures that wait to be given, by length: short ones subsume the most. */
  private readonly waiting: Closure[][] = [];
  private readonly received = new Set<Closure>();
  private readonly overgrown = new Set<GroupState>();
  private fresh: Clause[] = [];
  private kept = 0;
  private given = 0;
  private costly = 0;
  private givenUp = 0;
  private ticks = 0;
  private started = false;
  private settled = false;
  private refuted = false;
  private exhausted = false;

  constructor(
    readonly problem: Problem,
    private readonly options: SaturationOptions = {},
  ) {
    this.literals = new Literals(problem.precedence);
    this.redundancy = new Redundancy(this.literals);
    this.hyperresolution = new Hyperresolution(this);
    this.states = new Map(
      Array.from(options.slice ?? problem.groups.keys(), (at) => [at, new GroupState(problem.groups[at])]),
    );
    for (const state of this.states.values()) {
      for (const symbol of state.group.symbols) this.symbols.set(symbol.term, { symbol, state });
    }
    this.receive(problem.clauses);
    for (const clause of problem.instances) this.hyperresolution.onInstance(clause);
  }

  get state(): "busy" | "idle" | "refuted" | "exhausted" {
    if (this.refuted) return "refuted";
    if (this.exhausted) return "exhausted";
    return this.settled ? "idle" : "busy";
  }

  /** The atoms whose main premises it needs. The set only grows. */
  get wanted(): ReadonlySet<Atom> {
    return this.hyperresolution.wanted;
  }

  /** Takes function-free clauses from elsewhere. */
  receive(clauses: readonly Clause[]): void {
    for (const clause of clauses) {
      this.checkpoint();
      const literals = this.literals.order(clause);
      if (literals && !this.redundancy.covers(literals, false)) this.received.add(this.keep(literals));
    }
  }

  /**
   * Works until it is idle, or has given that many closures.
   *
   * @returns the new closures that other workers need
   */
  run(steps = Number.POSITIVE_INFINITY): Clause[] {
    try {
      for (let step = 0; step < steps && this.state === "busy"; step++) this.step();
    } catch (error) {
      if (!(error instanceof Exhausted)) throw error;
      this.exhausted = true;
    }
    const { fresh } = this;
    this.fresh = [];
    return fresh;
  }

  outcome(): Outcome {
    return {
      clauses: this.refuted
        ? [[]]
        : alive(this.functionFree).map(({ literals }) => (this.options.slice ? literals.map(plain) : literals)),
      groups: Array.from(this.states, ([group, { treatment, unfolded, kept, lemmas }]) => ({
        group,
        treatment,
        unfolded,
        kept,
        lemmas,
      })),
      derived: this.derived,
      exhausted: this.exhausted,
    };
  }

  symbol(term: Term): FunctionSymbol {
    return this.entry(term).symbol;
  }

  checkpoint(work = 1): void {
    this.ticks += work;
    if (this.ticks < CHECKPOINT_INTERVAL) return;
    this.ticks = 0;
    this.options.checkpoint?.({ kept: this.kept, waiting: this.kept - this.given });
  }

  spend(term: Term, attempts = 1): boolean {
    const { state } = this.entry(term);
    this.checkpoint(1 + attempts);
    state.attempts += attempts;
    if (state.treatment !== "unfold" && state.isOvergrown(this.share())) this.overgrown.add(state);
    return state.treatment !== "unfold" && !this.overgrown.has(state);
  }

  roomOf(term: Term): number {
    const { state } = this.entry(term);
    return state.unfolded ? 0 : Math.ceil(state.allowance(this.share()));
  }

  abandon(term: Term): void {
    this.unfold(this.entry(term).state);
  }

  isPromising(literals: readonly Ranked[], term: Term): boolean {
    return (
      this.spend(term, isImplication(literals) ? 0 : 1) &&
      this.isRelevant(literals, this.entry(term).state) &&
      !this.isRedundant(literals)
    );
  }

  conclude(literals: readonly Ranked[], term: Term): void {
    if (this.hyperresolution.takeFact(literals) || !this.isPromising(literals, term)) return;
    const parts = decompose(this, literals) ?? withOneNeighbour(this.literals, literals);
    if (parts) {
      for (const part of parts) this.conclude(part, term);
      if (!spansNeighbours(literals)) return;
    }
    const { state } = this.entry(term);
    const closure = this.keep(literals);
    this.derived++;
    if (this.kept > this.problem.budget) throw new Exhausted();
    if (isImplication(literals)) return;
    state.kept++;
    this.costly++;
    if ((literals[0]?.top ?? X) > Y) state.closures.push(closure);
    else state.lemmas++;
  }

  onAtom(term: Term, atom: Atom): void {
    const { unfolded, named } = this.problem.markers;
    if (atom !== classAtom(unfolded) && atom !== classAtom(named)) return;
    const { state } = this.entry(term);
    if (atom === classAtom(unfolded) || state.group.delicate) this.unfold(state);
  }

  /** The part of its allowance that a group still gets. */
  private share(): number {
    return this.costly > PLENTY.closures + PLENTY.aGroup * this.states.size || this.givenUp > PLENTY.givenUp
      ? 0.1
      : Math.max(1, this.states.size / GROUPS_AN_ALLOWANCE);
  }

  /** Does the cheapest thing that is left to do. */
  private step(): void {
    this.hyperresolution.useFacts();
    for (const state of this.overgrown) this.giveUp(state);
    if (this.given < this.kept) {
      this.give(this.waiting.find((closures) => closures?.length)?.pop() as Closure);
    } else if (!this.started) {
      this.started = true;
      for (const state of this.states.values()) this.seed(state);
    } else {
      this.settled = !this.concreteDomain.examine() && !this.hyperresolution.wake();
    }
  }

  private entry(term: Term): { symbol: FunctionSymbol; state: GroupState } {
    return this.symbols.get(term) as { symbol: FunctionSymbol; state: GroupState };
  }

  private seed(state: GroupState): void {
    const { symbols, relations, genericRoles } = state.group;
    if (state.treatment === "unfold") {
      this.unfold(state);
      return;
    }
    for (const { term, trigger } of symbols) {
      const untriggered = trigger === undefined ? [] : [this.literals.of(isNot(trigger, X))];
      if (this.isRelevant(untriggered, state))
        this.hyperresolution.open(new Context(term, untriggered[0], genericRoles));
    }
    for (const clause of [...symbols.flatMap(({ seeds }) => seeds), ...relations]) {
      this.conclude(this.literals.order(clause) as Ranked[], symbols[0].term);
    }
  }

  /** A group that has outgrown its allowance starts again with `a_f`; or, if it has them already, is left to the engine. */
  private giveUp(state: GroupState): void {
    this.overgrown.delete(state);
    const { kept } = state;
    state.restart(state.treatment === "eliminate" ? "keep" : "unfold");
    if (state.treatment === "unfold") [state.kept, this.givenUp] = [kept, this.givenUp + 1];
    for (const { term } of state.group.symbols) this.hyperresolution.close(term);
    this.redundancy.forget();
    this.seed(state);
  }

  private unfold(state: GroupState): void {
    if (state.unfolded) return;
    state.unfolded = true;
    const marked = is(this.problem.markers.unfolded, X);
    for (const [untriggered] of state.group.symbols.flatMap(({ seeds }) => seeds)) {
      const literals = this.literals.order([untriggered, marked]) as Ranked[];
      if (!this.redundancy.covers(literals)) this.keep(literals);
    }
  }

  /** Where the program has `a_f`, a closure matters only if some unnamed element can meet all its conditions. */
  private isRelevant(literals: readonly Ranked[], { group, treatment }: GroupState): boolean {
    const { reach, precedence } = this.problem;
    if (treatment !== "keep" || !reach) return true;
    let candidates = group.parents;
    for (const { kind, positive, symbol, left } of literals) {
      if (positive || candidates === 0n) continue;
      if (kind === "role") candidates &= reach.roles.get(inverse(symbol)) ?? 0n;
      else if (kind === "class" && left === X && symbol < precedence.length)
        candidates &= reach.classes.get(symbol) ?? 0n;
    }
    return candidates !== 0n;
  }

  private isRedundant(literals: readonly Ranked[]): boolean {
    return this.hyperresolution.hasFactAmong(literals) || this.redundancy.covers(literals);
  }

  private keep(literals: readonly Ranked[]): Closure {
    // The copy has no spare room at its end.
    const closure = { literals: literals.slice(), dead: false };
    this.kept++;
    this.settled = false;
    this.refuted ||= literals.length === 0;
    this.redundancy.add(closure);
    if (!literals[0]?.functional) this.functionFree.push(closure);
    this.waiting[literals.length] ??= [];
    this.waiting[literals.length].push(closure);
    this.options.observe?.(literals);
    return closure;
  }

  private give(closure: Closure): void {
    this.given++;
    this.checkpoint();
    const { literals } = closure;
    const isOwn = !this.received.delete(closure);
    closure.dead ||= this.hyperresolution.hasFactAmong(literals);
    if (closure.dead || (isOwn && !isImplication(literals) && this.redundancy.retire(closure))) return;
    this.redundancy.removeSubsumedBy(closure);
    const [maximal] = literals;
    for (const literal of literals) literal.occursIn.push(closure);

    if (!maximal.functional) {
      if (maximal.top > Y) return;
      if (isOwn && this.options.slice) this.fresh.push(literals.map(plain));
      this.hyperresolution.onMainPremise(closure);
      return;
    }
    const { state } = this.entry(maximal.top);
    maximal.maximalIn.push(closure);
    if (maximal.kind === "equal") this.superposition.onClosure(closure);
    else if (maximal.kind === "range" || maximal.kind === "compare") this.concreteDomain.onClosure(closure);
    else this.hyperresolution.onSidePremise(closure);
    if (maximal.kind === "role") {
      for (const restriction of state.group.restrictions) {
        if (restriction.role !== maximal.symbol || !restriction.counted.includes(maximal.top)) continue;
        resolveAtMost(this, closure, restriction, state.treatment === "eliminate");
      }
      resolvePairwise(this, closure, state.group);
    }
  }
}

function neighboursIn(literals: Clause): Set<Term> {
  const terms = literals.flatMap((literal) => (isBinary(literal) ? [literal.left, literal.right] : [literal.left]));
  return new Set(terms.filter((term) => term !== X));
}

/** Whether it is a function-free closure about several neighbours. */
function spansNeighbours(literals: readonly Ranked[]): boolean {
  return !isFunctional(literals[0].top) && neighboursIn(literals).size > 1;
}

/** The instance of a function-free closure in which all the neighbours are `y`, as they are for an unnamed element. */
function withOneNeighbour(table: Literals, literals: readonly Ranked[]): Ranked[][] | undefined {
  if (literals.length === 0 || literals[0].functional || literals[0].top <= Y) return undefined;
  const instance = table.order(literals.map((literal) => rename(literal, (term) => Math.min(term, Y))));
  return instance ? [instance] : [];
}
