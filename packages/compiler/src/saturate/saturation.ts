import { type Clause, inverse, isBinary, isFunctional, rename, type Term, X, Y } from "../clause.ts";
import type { FunctionSymbol, Group, Problem, Treatment } from "../skolemise/problem.ts";
import { ConcreteDomain } from "./concrete-domain.ts";
import { resolveAtMost, resolvePairwise } from "./counting.ts";
import { decompose } from "./decomposition.ts";
import { Hyperresolution } from "./hyperresolution.ts";
import type { Prover } from "./inference.ts";
import { alive, type Closure, Literals, plain, type Ranked } from "./literals.ts";
import { Redundancy } from "./redundancy.ts";
import { Superposition } from "./superposition.ts";

/** Redundant conclusions cost time too: the budget allows this many for each closure that may be kept. */
const ATTEMPTS_PER_CLOSURE = 50;
/** Elimination is given up for a group once it has kept this many closures for each of its seeds. */
const ELIMINATION_ALLOWANCE = 100;
const CHECKPOINT_INTERVAL = 4096;

export interface Progress {
  readonly kept: number;
  readonly waiting: number;
}

/** What a saturation, or one worker's share of it, has come to. */
export interface Outcome {
  /** The function-free closures. */
  readonly clauses: readonly Clause[];
  /** The groups for which elimination was given up. */
  readonly abandoned: readonly number[];
  /** How many closures each group has kept. */
  readonly kept: readonly number[];
  /** Set if the budget ran out, and the clauses are not saturated. */
  readonly exhausted: boolean;
}

export interface SaturationOptions {
  /** The groups to saturate; all by default. */
  readonly share?: readonly number[];
  checkpoint?(progress: Progress): void;
  /** Sees every closure that is kept. */
  observe?(clause: Clause): void;
}

interface GroupState {
  readonly group: Group;
  readonly closures: Closure[];
  treatment: Treatment;
  kept: number;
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
  private readonly redundancy: Redundancy;
  private readonly hyperresolution = new Hyperresolution(this);
  private readonly superposition = new Superposition(this);
  private readonly concreteDomain = new ConcreteDomain(this, () => this.tick());
  private readonly states: GroupState[];
  private readonly symbols = new Map<Term, { symbol: FunctionSymbol; state: GroupState }>();
  private readonly functionFree: Closure[] = [];
  /** The closures that wait to be given, by length: short ones subsume the most. */
  private readonly waiting: Closure[][] = [];
  private readonly received = new WeakSet<Closure>();
  private fresh: Clause[] = [];
  private kept = 0;
  private given = 0;
  private attempts = 0;
  private started = false;
  private refuted = false;
  private exhausted = false;

  constructor(
    readonly problem: Problem,
    private readonly options: SaturationOptions = {},
  ) {
    this.literals = new Literals(problem.precedence);
    this.redundancy = new Redundancy(this.literals);
    this.states = problem.groups.map((group) => ({ group, closures: [], treatment: group.treatment, kept: 0 }));
    for (const state of this.states) {
      for (const symbol of state.group.symbols) this.symbols.set(symbol.term, { symbol, state });
    }
    this.receive(problem.clauses);
  }

  /** Whether there is nothing to do until more is received. */
  get idle(): boolean {
    return this.refuted || this.exhausted || (this.started && this.given === this.kept);
  }

  /** Takes function-free clauses from elsewhere. */
  receive(clauses: readonly Clause[]): void {
    for (const clause of clauses) {
      const literals = this.literals.order(clause);
      if (literals && !this.redundancy.covers(literals)) this.received.add(this.keep(literals));
    }
  }

  /**
   * Works until it is idle, or has given that many closures.
   *
   * @returns the new closures that other workers need
   */
  run(steps = Number.POSITIVE_INFINITY): Clause[] {
    try {
      if (!this.started) for (const index of this.options.share ?? this.states.keys()) this.seed(this.states[index]);
      this.started = true;
      for (let step = 0; step < steps && !this.idle; step++) {
        this.give(this.waiting.find((closures) => closures?.length)?.pop() as Closure);
        if (this.given === this.kept) this.concreteDomain.examine();
      }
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
      clauses: this.refuted ? [[]] : alive(this.functionFree).map(({ literals }) => literals.map(plain)),
      abandoned: this.states.flatMap(({ group, treatment }, index) => (treatment === group.treatment ? [] : [index])),
      kept: this.states.map(({ kept }) => kept),
      exhausted: this.exhausted,
    };
  }

  symbol(term: Term): FunctionSymbol {
    return this.entry(term).symbol;
  }

  isPromising(literals: readonly Ranked[], term: Term): boolean {
    this.tick();
    return this.isRelevant(literals, this.entry(term).state) && !this.redundancy.covers(literals);
  }

  conclude(literals: readonly Ranked[], term: Term): void {
    if (!this.isPromising(literals, term)) return;
    const parts = decompose(this, literals) ?? withOneNeighbour(this.literals, literals);
    if (parts) {
      for (const part of parts) this.conclude(part, term);
      if (!spansNeighbours(literals)) return;
    }
    const { state } = this.entry(term);
    const closure = this.keep(literals);
    state.kept++;
    if (state.treatment === "eliminate" && (literals[0]?.top ?? X) > Y) state.closures.push(closure);
  }

  private entry(term: Term): { symbol: FunctionSymbol; state: GroupState } {
    return this.symbols.get(term) as { symbol: FunctionSymbol; state: GroupState };
  }

  private seed({ group }: GroupState): void {
    const input = [...group.symbols.flatMap(({ seeds }) => seeds), ...group.relations];
    for (const clause of input) this.conclude(this.literals.order(clause) as Ranked[], group.symbols[0].term);
    for (const { term, data } of group.symbols) if (!data) this.hyperresolution.onElement(term);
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

  private keep(literals: readonly Ranked[]): Closure {
    // The copy has no spare room at its end.
    const closure = { literals: literals.slice(), dead: false };
    this.kept++;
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
    if (closure.dead || this.redundancy.retire(closure)) return;
    this.redundancy.removeSubsumedBy(closure);
    const { literals } = closure;
    const [maximal] = literals;
    for (const literal of literals) literal.occursIn.push(closure);

    if (!maximal.functional) {
      if (maximal.top > Y) return;
      if (!this.received.has(closure)) this.fresh.push(literals.map(plain));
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
    if (state.treatment === "eliminate") this.abandonIfTooLarge(state);
  }

  /** Starts the group again with `a_f`. What it has concluded about one neighbour or none is true all the same. */
  private abandonIfTooLarge(state: GroupState): void {
    const seeds = state.group.symbols.reduce((sum, symbol) => sum + symbol.seeds.length, 0);
    if (state.kept <= ELIMINATION_ALLOWANCE * seeds) return;
    for (const closure of state.closures.splice(0)) closure.dead = true;
    state.treatment = "keep";
    this.redundancy.forget();
    this.seed(state);
  }

  private tick(): void {
    const { budget } = this.problem;
    if (++this.attempts % CHECKPOINT_INTERVAL === 0) {
      this.options.checkpoint?.({ kept: this.kept, waiting: this.kept - this.given });
    }
    if (this.kept > budget || this.attempts > ATTEMPTS_PER_CLOSURE * budget) throw new Exhausted();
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
