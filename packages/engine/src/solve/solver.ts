import { grown, IntList } from "../evaluate/columns.ts";
import { Heap } from "../evaluate/heap.ts";

/** Twice a variable, plus one for its negation. */
export type Lit = number;

export const positive = (variable: number): Lit => 2 * variable;
export const not = (literal: Lit): Lit => literal ^ 1;
export const variableOf = (literal: Lit): number => literal >> 1;

/** Variable 0 is true, which gives the two constants. */
export const TRUE: Lit = 0;
export const FALSE: Lit = 1;

/* A clause lies in the arena as its length, the next clause in each of its two watch lists, and its literals, of which
 * the first two are watched. A negative length marks it as forgotten. Offset 0 is no clause. */
const [NEXT, LITERALS] = [1, 3];
const NONE = 0;

const RESTART_UNIT = 100;
const LEARNT_KEPT = 4000;
const SHORT_CLAUSE = 8;

/** The sequence 1, 1, 2, 1, 1, 2, 4, … of Luby, Sinclair and Zuckerman. */
function luby(index: number): number {
  const size = 2 ** (32 - Math.clz32(index));
  return index === size - 1 ? size / 2 : luby(index - size / 2 + 1);
}

interface Active {
  readonly variable: number;
  readonly activity: number;
}

/**
 * Conflict-driven clause learning. One solver holds all the ground clauses, and each search decides only the variables
 * of one connected component. So a clash is reported, and does not stop work on the other components.
 */
export class Solver {
  variables = 0;
  /** For each literal: 1 if true, -1 if false. */
  private values = new Int8Array(0);
  private watches = new Int32Array(0);
  private levels = new Int32Array(0);
  private reasons = new Int32Array(0);
  private marks = new Uint8Array(0);
  private readonly arena = new IntList();
  private readonly trail = new IntList();
  private propagated = 0;
  /** For each decision level, the length of the trail and the place in the order of decisions when it began. */
  private readonly decisions = new IntList();
  private readonly cursors = new IntList();
  private cursor = 0;
  private learnt: number[] = [];
  /** The variables that have taken part in a conflict of this search, with their last value. */
  private readonly activity = new Map<number, { score: number; phase: Lit }>();
  private active = Solver.emptyHeap();
  private increment = 1;

  /** @param onClash takes the literals of a clause that is false whatever is chosen, and of the clauses that make it so */
  constructor(
    private readonly onClash: (literals: readonly Lit[]) => void,
    private readonly checkpoint: () => void,
  ) {
    this.arena.push(0);
    this.assign(positive(this.addVariable()), NONE);
  }

  private static emptyHeap(): Heap<Active> {
    return new Heap((a, b) => a.activity > b.activity);
  }

  addVariable(): number {
    const count = ++this.variables;
    if (count > this.levels.length) {
      this.levels = grown(this.levels, count);
      this.reasons = grown(this.reasons, this.levels.length);
      this.marks = grown(this.marks, this.levels.length);
      this.values = grown(this.values, 2 * this.levels.length);
      this.watches = grown(this.watches, 2 * this.levels.length);
    }
    return count - 1;
  }

  isTrue(literal: Lit): boolean {
    return this.values[literal] > 0;
  }

  isAssigned(literal: Lit): boolean {
    return this.values[literal] !== 0;
  }

  /** Whether its value follows without any decision. */
  isFixed(literal: Lit): boolean {
    return this.isAssigned(literal) && this.levels[variableOf(literal)] === 0;
  }

  /** Adds a clause of one or more different, unassigned literals, outside any search. */
  addClause(literals: readonly Lit[]): void {
    this.learn(literals, false);
    if (literals.length === 1) this.settle();
  }

  /** Assumes a literal and propagates. If that alone leads to a conflict, learns from it. */
  probe(literal: Lit): void {
    while (!this.isAssigned(literal)) {
      this.decide(literal);
      const conflict = this.propagate();
      if (conflict === NONE) {
        this.retract();
        return;
      }
      this.resolveConflict(conflict, false);
      this.settle();
    }
  }

  /**
   * Looks for a model of a component in which `assumption` is true, and leaves it assigned until `retract`.
   *
   * @param order a literal for each variable of the component, to be made true in this order where there is a choice
   * @param preferred how many of them come before the variables that conflicts have made active
   */
  solve(order: Int32Array, preferred: number, assumption: Lit = TRUE): boolean {
    if (this.activity.size > 0) {
      this.activity.clear();
      this.active = Solver.emptyHeap();
      this.increment = 1;
    }
    this.cursor = 0;
    for (let conflicts = 0, restarts = 1; ; ) {
      const conflict = this.propagate();
      if (conflict !== NONE) {
        if (this.decisions.length === 0) {
          this.reportClash(conflict);
          this.settle();
          return false;
        }
        this.resolveConflict(conflict, true);
        if (++conflicts >= RESTART_UNIT * luby(restarts)) {
          [conflicts, restarts] = [0, restarts + 1];
          this.retract();
          this.forget();
          this.checkpoint();
        }
      } else if (this.isTrue(not(assumption))) {
        return false;
      } else {
        const next = this.isTrue(assumption) ? this.choose(order, preferred) : assumption;
        if (next === undefined) return true;
        this.decide(next);
      }
    }
  }

  /** Undoes the decisions above a level. */
  retract(level = 0): void {
    if (this.decisions.length <= level) return;
    const { trail, values, activity } = this;
    const start = this.decisions.items[level];
    for (let at = trail.length - 1; at >= start; at--) {
      const literal = trail.items[at];
      values[literal] = values[not(literal)] = 0;
      const state = activity.size > 0 ? activity.get(variableOf(literal)) : undefined;
      if (!state) continue;
      state.phase = literal;
      this.active.push({ variable: variableOf(literal), activity: state.score });
    }
    trail.length = this.propagated = start;
    this.cursor = this.cursors.items[level];
    this.decisions.length = this.cursors.length = level;
  }

  private choose(order: Int32Array, preferred: number): Lit | undefined {
    while (this.cursor < order.length && this.isAssigned(order[this.cursor])) this.cursor++;
    if (this.cursor === order.length) return undefined;
    while (this.cursor >= preferred) {
      const top = this.active.pop();
      if (!top) break;
      const { score, phase } = this.activity.get(top.variable) as { score: number; phase: Lit };
      if (score === top.activity && !this.isAssigned(phase)) return phase;
    }
    return order[this.cursor];
  }

  private decide(literal: Lit): void {
    this.decisions.push(this.trail.length);
    this.cursors.push(this.cursor);
    this.assign(literal, NONE);
  }

  private assign(literal: Lit, reason: number): void {
    this.values[literal] = 1;
    this.values[not(literal)] = -1;
    this.levels[variableOf(literal)] = this.decisions.length;
    this.reasons[variableOf(literal)] = reason;
    this.trail.push(literal);
  }

  /** Propagates at level 0, past any clash. */
  private settle(): void {
    for (let conflict = this.propagate(); conflict !== NONE; conflict = this.propagate()) this.reportClash(conflict);
  }

  /** @returns a clause that has become false, if any */
  private propagate(): number {
    const { values, watches, trail } = this;
    const arena = this.arena.items;
    while (this.propagated < trail.length) {
      const falsified = not(trail.items[this.propagated++]);
      // `link` is the place in the arena that points to `clause`, or 0 if the head of the list does.
      for (let link = 0, clause = watches[falsified]; clause !== NONE; ) {
        const first = clause + LITERALS;
        const side = arena[first] === falsified ? 0 : 1;
        const next = arena[clause + NEXT + side];
        const other = arena[first + 1 - side];
        const end = first + arena[clause];
        let spare = values[other] > 0 ? end : first + 2;
        while (spare < end && values[arena[spare]] < 0) spare++;

        if (spare < end || end < first) {
          if (link === 0) watches[falsified] = next;
          else arena[link] = next;
          if (spare < end) {
            const replacement = arena[spare];
            arena[spare] = falsified;
            arena[first + side] = replacement;
            arena[clause + NEXT + side] = watches[replacement];
            watches[replacement] = clause;
          }
        } else {
          if (values[other] < 0) return clause;
          if (values[other] === 0) this.assign(other, clause);
          link = clause + NEXT + side;
        }
        clause = next;
      }
    }
    return NONE;
  }

  private literalsOf(clause: number): Int32Array {
    return this.arena.items.subarray(clause + LITERALS, clause + LITERALS + Math.abs(this.arena.items[clause]));
  }

  /**
   * Learns the clause of the first unique implication point, and jumps back to where it propagates.
   *
   * @param steering whether the variables involved are to guide the decisions that follow
   */
  private resolveConflict(conflict: number, steering: boolean): void {
    const { marks, levels, reasons, trail } = this;
    const level = this.decisions.length;
    const earlier: Lit[] = [];
    let pivot = TRUE;
    for (let clause = conflict, open = 0, at = trail.length; ; clause = reasons[variableOf(pivot)]) {
      for (const literal of this.literalsOf(clause)) {
        const variable = variableOf(literal);
        if (literal === pivot || marks[variable] || levels[variable] === 0) continue;
        marks[variable] = 1;
        if (steering) this.bump(not(literal));
        if (levels[variable] === level) open++;
        else earlier.push(literal);
      }
      do pivot = trail.items[--at];
      while (!marks[variableOf(pivot)]);
      marks[variableOf(pivot)] = 0;
      if (--open === 0) break;
    }

    const isImplied = (literal: Lit): boolean =>
      reasons[variableOf(literal)] !== NONE &&
      this.literalsOf(reasons[variableOf(literal)]).every(
        (one) => marks[variableOf(one)] || levels[variableOf(one)] === 0,
      );
    const needed = earlier.filter((literal) => !isImplied(literal));
    for (const literal of earlier) marks[variableOf(literal)] = 0;
    needed.sort((a, b) => levels[variableOf(b)] - levels[variableOf(a)]);
    this.retract(needed.length > 0 ? levels[variableOf(needed[0])] : 0);
    this.learn([not(pivot), ...needed], true);
    this.increment *= 1.05;
    if (this.increment > 1e100) this.rescale();
  }

  private bump(literal: Lit): void {
    const state = this.activity.get(variableOf(literal));
    if (state) state.score += this.increment;
    else this.activity.set(variableOf(literal), { score: this.increment, phase: literal });
  }

  /** Also clears the heap of the entries that later ones have outdated. */
  private rescale(): void {
    this.active = Solver.emptyHeap();
    for (const [variable, state] of this.activity) {
      state.score /= this.increment;
      this.active.push({ variable, activity: state.score });
    }
    this.increment = 1;
  }

  private learn(literals: readonly Lit[], asserting: boolean): void {
    if (literals.length === 1) {
      this.assign(literals[0], NONE);
      return;
    }
    const { arena, watches } = this;
    const clause = arena.length;
    arena.push(literals.length);
    arena.push(watches[literals[0]]);
    arena.push(watches[literals[1]]);
    for (const literal of literals) arena.push(literal);
    watches[literals[0]] = watches[literals[1]] = clause;
    if (!asserting) return;
    this.assign(literals[0], clause);
    if (literals.length > SHORT_CLAUSE) this.learnt.push(clause);
  }

  /** Forgets the longer half of the long learnt clauses, when there are many. */
  private forget(): void {
    if (this.learnt.length < LEARNT_KEPT) return;
    const arena = this.arena.items;
    this.learnt.sort((a, b) => arena[a] - arena[b] || b - a);
    for (const clause of this.learnt.splice(LEARNT_KEPT / 2)) arena[clause] = -arena[clause];
  }

  private reportClash(conflict: number): void {
    const involved = new Set(this.literalsOf(conflict));
    for (const literal of involved) {
      const reason = this.reasons[variableOf(literal)];
      if (reason !== NONE && involved.size < 100) for (const other of this.literalsOf(reason)) involved.add(other);
    }
    this.onClash([...involved]);
  }
}
