import { grown } from "../evaluate/columns.ts";
import type { Inner, Outer } from "./atoms.ts";

/** If all of the body is true, so is some of the head, unless one of the outer literals holds. */
export interface Clause {
  readonly body: readonly Inner[];
  readonly head: readonly Inner[];
  readonly outer: readonly Outer[];
}

/** What a search starts from. */
export interface Assumptions {
  readonly given: readonly Inner[];
  readonly denied: readonly Inner[];
  holds(literal: Outer): boolean;
}

/** Why there is no model: these of the given atoms cannot be, with the denied ones false, unless an outer literal holds. */
export interface Core {
  readonly given: readonly Inner[];
  readonly outer: readonly Outer[];
}

export interface Model {
  /** The true atoms. The first `implied` of them follow without any choice. */
  readonly atoms: readonly Inner[];
  readonly implied: number;
  /** The outer literals that it needs. */
  readonly relied: readonly Outer[];
}

/** A clause; the one atom of the body of a clause with one in its head; or nothing, for a choice or an assumption. */
type Reason = Clause | Inner | undefined;

const NONE: readonly never[] = [];
const MOST_CORES = 16;

/**
 * Clause learning that chains forwards. Every atom is false until a clause needs it, and a clause is looked at only
 * once its whole body is true. So a search costs what its model holds, however many clauses there are: the engine's
 * solver, which decides every variable, would pay for the whole ontology at each of its classes.
 */
export class Chainer {
  private values = new Int8Array(0);
  private levels = new Int32Array(0);
  private marks = new Uint8Array(0);
  private seen = new Uint8Array(0);
  /** How many conflicts each atom has taken part in. Of a head, the atom with the fewest is tried first. */
  private blame = new Int32Array(0);
  private readonly reasons: Reason[] = [];
  private readonly implications: (Inner[] | undefined)[] = [];
  /** Each other clause is under one atom of its body: one that is not true, if there is such. */
  private readonly watchers: (Clause[] | undefined)[] = [];
  private readonly trail: Inner[] = [];
  private propagated = 0;
  /** The clauses whose body is true, and which had several ways out when it became so. */
  private readonly choices: Clause[] = [];
  private readonly decisions: { readonly trail: number; readonly choices: number }[] = [];
  private readonly relied = new Set<Outer>();
  private assumptions: Assumptions | undefined;
  private cores: Core[] = [];

  /** @param onFirstTruth hears of each atom when it is first true, and may then add the clauses that it is part of */
  constructor(
    private readonly onFirstTruth: (atom: Inner) => void,
    private readonly checkpoint: () => void,
  ) {}

  /** Whether the atom is true in the model that was found last. */
  isTrue(atom: Inner): boolean {
    return this.values[atom] > 0;
  }

  /** Adds a clause with a body. During a search, that must have the atom that `onFirstTruth` was told of. */
  add(clause: Clause, watched: Inner = clause.body[0]): void {
    const { body, head, outer } = clause;
    for (const atom of body) this.reserve(atom);
    for (const atom of head) this.reserve(atom);
    if (body.length === 1 && head.length === 1 && outer.length === 0) {
      if (!this.implications[watched]?.push(head[0])) this.implications[watched] = [head[0]];
    } else this.watch(watched, clause);
  }

  solve(assumptions: Assumptions): Model | Core[] {
    this.undo(0);
    this.decisions.length = this.choices.length = 0;
    this.relied.clear();
    this.cores = [];
    this.assumptions = assumptions;
    for (const atom of [...assumptions.denied, ...assumptions.given]) this.reserve(atom);
    for (const atom of assumptions.denied) this.assign(atom, -1, undefined);
    for (const atom of assumptions.given) {
      if (this.values[atom] < 0) return [{ given: [atom], outer: NONE }];
      if (this.values[atom] === 0) this.assign(atom, 1, undefined);
    }

    for (let cursor = 0, conflict = this.propagate(); this.cores.length === 0; conflict ??= this.propagate()) {
      if (conflict) {
        this.checkpoint();
        conflict = this.resolve(conflict);
        cursor = 0;
        continue;
      }
      while (cursor < this.choices.length && this.choices[cursor].head.some((atom) => this.isTrue(atom))) cursor++;
      if (cursor === this.choices.length) return this.model();
      const open = this.choices[cursor].head.filter((atom) => this.values[atom] === 0);
      this.decisions.push({ trail: this.trail.length, choices: this.choices.length });
      this.assign(
        open.reduce((a, b) => (this.blame[b] < this.blame[a] ? b : a)),
        1,
        undefined,
      );
    }
    return this.cores;
  }

  private model(): Model {
    const atoms: Inner[] = [];
    const firstChoice = this.decisions[0]?.trail ?? this.trail.length;
    let implied = 0;
    for (let at = 0; at < this.trail.length; at++) {
      if (this.isTrue(this.trail[at])) atoms.push(this.trail[at]);
      if (at < firstChoice) implied = atoms.length;
    }
    return { atoms, implied, relied: this.relied.size > 0 ? [...this.relied] : NONE };
  }

  private reserve(atom: Inner): void {
    while (this.reasons.length <= atom) {
      this.reasons.push(undefined);
      this.implications.push(undefined);
      this.watchers.push(undefined);
    }
    if (atom < this.values.length) return;
    this.values = grown(this.values, atom + 1);
    this.levels = grown(this.levels, this.values.length);
    this.marks = grown(this.marks, this.values.length);
    this.seen = grown(this.seen, this.values.length);
    this.blame = grown(this.blame, this.values.length);
  }

  private watch(atom: Inner, clause: Clause): void {
    if (!this.watchers[atom]?.push(clause)) this.watchers[atom] = [clause];
  }

  private assign(atom: Inner, value: 1 | -1, reason: Reason): void {
    this.values[atom] = value;
    this.levels[atom] = this.decisions.length;
    this.reasons[atom] = reason;
    this.trail.push(atom);
  }

  private undo(length: number): void {
    while (this.trail.length > length) this.values[this.trail.pop() as Inner] = 0;
    this.propagated = length;
  }

  /** @returns a clause that a choice has made false. One that is false without any is a core, and the search for more goes on. */
  private propagate(): Clause | undefined {
    while (this.propagated < this.trail.length && this.cores.length < MOST_CORES) {
      const atom = this.trail[this.propagated++];
      if (this.values[atom] < 0) continue;
      if (!this.seen[atom]) {
        this.seen[atom] = 1;
        this.onFirstTruth(atom);
      }
      for (const head of this.implications[atom] ?? NONE) {
        if (this.values[head] === 0) this.assign(head, 1, atom);
        else if (this.values[head] < 0) {
          const conflict = this.clash({ body: [atom], head: [head], outer: NONE });
          if (conflict) return conflict;
        }
      }
      const conflict = this.visit(atom);
      if (conflict) return conflict;
    }
    return undefined;
  }

  private visit(atom: Inner): Clause | undefined {
    const clauses = this.watchers[atom];
    if (!clauses) return undefined;
    let conflict: Clause | undefined;
    let kept = 0;
    next: for (const clause of clauses) {
      for (const other of conflict ? NONE : clause.body) {
        if (this.values[other] > 0) continue;
        this.watch(other, clause);
        continue next;
      }
      clauses[kept++] = clause;
      conflict ??= this.fire(clause, true);
    }
    clauses.length = kept;
    return conflict;
  }

  /** Draws the conclusion of a clause whose body is true. */
  private fire(clause: Clause, isNew: boolean): Clause | undefined {
    let open = 0;
    let last = 0;
    for (const atom of clause.head) {
      if (this.values[atom] > 0) return undefined;
      if (this.values[atom] < 0) continue;
      open++;
      last = atom;
    }
    for (const literal of isNew ? clause.outer : NONE) {
      if (!this.relied.has(literal) && !this.assumptions?.holds(literal)) continue;
      this.relied.add(literal);
      return undefined;
    }
    if (open === 0) return this.clash(clause);
    if (open === 1) this.assign(last, 1, clause);
    else if (isNew) this.choices.push(clause);
    return undefined;
  }

  private clash(conflict: Clause): Clause | undefined {
    if (this.decisions.length > 0) return conflict;
    const { atoms, outer } = this.trace(conflict, (atom) => this.reasons[atom] !== undefined);
    this.cores.push({ given: atoms.filter((atom) => this.isTrue(atom)), outer });
    return undefined;
  }

  /** Learns the clause of the first unique implication point, and jumps back to where it decides that atom the other way. */
  private resolve(conflict: Clause): Clause | undefined {
    const { levels, decisions } = this;
    const level = decisions.length;
    const { atoms, outer, steps } = this.trace(conflict, (atom, others) => levels[atom] === level && others > 0);
    const [pivot, ...earlier] = atoms.sort((a, b) => levels[b] - levels[a]);
    const isTrue = this.isTrue(pivot);
    const body = atoms.filter((atom) => this.isTrue(atom));
    const learnt = steps === 0 ? conflict : { body, head: atoms.filter((atom) => !this.isTrue(atom)), outer };
    for (const atom of body) this.blame[atom]++;
    if (steps > 0 && body.length > 0) this.watch(body[0], learnt);

    const [{ trail, choices }] = decisions.splice(earlier.length > 0 ? levels[earlier[0]] : 0);
    this.undo(trail);
    this.choices.length = choices;
    this.assign(pivot, isTrue ? -1 : 1, learnt);
    for (const choice of isTrue ? this.choices : NONE) {
      const next = this.fire(choice, false);
      if (next) return next;
    }
    return undefined;
  }

  /**
   * Resolves a false clause with the reasons of its atoms, the latest first.
   *
   * @param isResolved is told how many other atoms of the latest level are left
   */
  private trace(
    conflict: Clause,
    isResolved: (atom: Inner, others: number) => boolean,
  ): { atoms: Inner[]; outer: Outer[]; steps: number } {
    const { marks, levels, trail } = this;
    const level = this.decisions.length;
    const atoms: Inner[] = [];
    const outer = new Set<Outer>();
    const marked: Inner[] = [];
    let latest = 0;
    const mark = (atom: Inner): void => {
      if (marks[atom]) return;
      marks[atom] = 1;
      marked.push(atom);
      if (levels[atom] === level) latest++;
      else atoms.push(atom);
    };
    const take = (reason: Clause | Inner): void => {
      if (typeof reason === "number") mark(reason);
      else {
        for (const atom of reason.body) mark(atom);
        for (const atom of reason.head) mark(atom);
        for (const literal of reason.outer) outer.add(literal);
      }
    };
    take(conflict);
    let steps = 0;
    for (let at = trail.length - 1; latest > 0; at--) {
      const atom = trail[at];
      if (!marks[atom]) continue;
      if (isResolved(atom, --latest)) {
        take(this.reasons[atom] as Clause | Inner);
        steps++;
      } else atoms.push(atom);
    }
    for (const atom of marked) marks[atom] = 0;
    return { atoms, outer: [...outer], steps };
  }
}
