import { type Constraint, satisfiable } from "@tyto/datatypes";
import { COMPARISONS, isBinary, type Term } from "../clause.ts";
import { MultiMap, reachable } from "../multimap.ts";
import { dataRange } from "../vocabulary.ts";
import { type Prover, resolveAll } from "./inference.ts";
import type { Closure, Ranked } from "./literals.ts";

const termsOf = (literal: Ranked): Term[] => (isBinary(literal) ? [literal.left, literal.right] : [literal.left]);

/**
 *     C₁ ∨ d₁  …  Cₙ ∨ dₙ
 *     ───────────────────   each dᵢ maximal; {d₁, …, dₙ} a minimal unsatisfiable set of constraints
 *        C₁ ∨ … ∨ Cₙ
 */
export class ConcreteDomain {
  private readonly constraints = new Map<Ranked, Constraint>();
  private readonly byTerm = new MultiMap<Term, Ranked>();
  private readonly conflicts = new MultiMap<Ranked, readonly Ranked[]>();
  private readonly unexamined = new Set<Ranked>();

  constructor(private readonly prover: Prover) {}

  /** Takes a closure whose maximal literal is a constraint. */
  onClosure(closure: Closure): void {
    const [maximal] = closure.literals;
    if (!this.constraints.has(maximal)) {
      const { kind, symbol, left, right } = maximal;
      this.constraints.set(
        maximal,
        kind === "range"
          ? { kind, unknown: left, range: dataRange(this.prover.problem.ranges, symbol) }
          : { kind: "compare", comparison: COMPARISONS[symbol], left, right },
      );
      for (const term of termsOf(maximal)) this.byTerm.add(term, maximal);
      this.unexamined.add(maximal);
    }
    for (const conflict of this.conflicts.all(maximal)) this.resolve(conflict, closure);
  }

  /**
   * Finds the minimal sets that new constraints are part of. It is put off until nothing else is left to do.
   *
   * @returns whether there were any new constraints
   */
  examine(): boolean {
    const any = this.unexamined.size > 0;
    for (const fresh of this.unexamined) {
      // A minimal set is connected.
      const terms = reachable(termsOf(fresh), (term) => this.byTerm.all(term).flatMap(termsOf));
      const connected = [...new Set([...terms].flatMap((term) => this.byTerm.all(term)))];
      for (const literal of connected) this.unexamined.delete(literal);
      const known = [...new Set(connected.flatMap((literal) => this.conflicts.all(literal)))];
      this.explore(new Set(connected), new Set(), known);
    }
    return any;
  }

  /**
   * Finds every minimal set within `present` that includes `required`. Any such set other than a given one lacks one
   * of its members, so the search branches on the first member that it lacks.
   */
  private explore(present: Set<Ranked>, required: ReadonlySet<Ranked>, known: (readonly Ranked[])[]): void {
    const [first] = present;
    if (!first || !this.prover.spend(first.top, present.size + known.length)) return;
    const optional = (set: readonly Ranked[]): Ranked[] => set.filter((literal) => !required.has(literal));
    let conflict: readonly Ranked[] | undefined;
    for (const set of known) {
      if (!set.every((literal) => present.has(literal))) continue;
      if (!conflict || optional(set).length < optional(conflict).length) conflict = set;
    }
    if (!conflict) {
      if (this.canHold([...present])) return;
      conflict = this.minimise([...required, ...optional([...present])]);
      known.push(conflict);
      for (const literal of conflict) this.conflicts.add(literal, conflict);
      this.resolve(conflict);
    }
    const kept = new Set(required);
    for (const literal of optional(conflict)) {
      present.delete(literal);
      this.explore(present, new Set(kept), known);
      present.add(literal);
      kept.add(literal);
    }
  }

  private canHold(literals: readonly Ranked[]): boolean {
    // Comparisons make it a search, which takes as long as many inferences do.
    const comparisons = literals.filter(({ kind }) => kind === "compare").length;
    if (comparisons > 0) this.prover.spend(literals[0].top, comparisons ** 2);
    return satisfiable(literals.map((literal) => this.constraints.get(literal) as Constraint));
  }

  /** Drops literals, the last first, while the rest stay unsatisfiable. */
  private minimise(literals: readonly Ranked[]): readonly Ranked[] {
    return literals.reduceRight((set, literal) => {
      this.prover.checkpoint();
      const without = set.filter((other) => other !== literal);
      return this.canHold(without) ? set : without;
    }, literals);
  }

  private resolve(conflict: readonly Ranked[], given?: Closure): void {
    const premises = conflict.map((literal) => (literal === given?.literals[0] ? [given] : literal.maximalIn));
    resolveAll(this.prover, conflict[0].top, [], premises);
  }
}
