import { type Clause, is, isFunctional, type Literal, Mark, type Term, unequal, X } from "../clause.ts";
import { MultiMap } from "../multimap.ts";
import type { Prover } from "./inference.ts";
import { alive, type Closure, merge } from "./literals.ts";

/**
 * Basic superposition never rewrites a marked term, so an equation `[f(x)] ≈ t` reaches only the seeds of `f` and its
 * inequalities. Whatever else was derived about `f(x)` is derived again about `t`.
 */
export class Superposition {
  private readonly equations = new MultiMap<Term, Closure>();
  private readonly inequalities = new MultiMap<Term, Closure>();

  constructor(private readonly prover: Prover) {}

  /** Takes a closure whose maximal literal is an equation or an inequality on a function term. */
  onClosure(closure: Closure): void {
    const { positive, top } = closure.literals[0];
    (positive ? this.equations : this.inequalities).add(top, closure);
    if (!positive) {
      for (const equation of alive(this.equations.all(top))) this.intoInequality(equation, closure);
      return;
    }
    for (const seed of this.prover.symbol(top).seeds) this.intoSeed(closure, seed);
    for (const inequality of alive(this.inequalities.all(top))) this.intoInequality(closure, inequality);
    this.factor(closure);
  }

  /**
   *     C ∨ [f(x)] ≈ [t]    D ∨ A(f(x))
   *     ───────────────────────────────   positive superposition
   *            C ∨ D ∨ A([t])
   */
  private intoSeed(equation: Closure, seed: Clause): void {
    const { left: from, right: to } = equation.literals[0];
    const rewrite = (literal: Literal): Literal => {
      if (literal.left !== from) return literal;
      if (literal.kind !== "role" || to !== X) return { ...literal, left: to };
      return is(this.prover.problem.selves.get(literal.symbol & ~1) as number, X);
    };
    this.conclude(seed.map(rewrite), equation);
  }

  /**
   *     C ∨ [f(x)] ≈ [t]    D ∨ f(x) ≉ s
   *     ────────────────────────────────   negative superposition
   *            C ∨ D ∨ [t] ≉ s
   *
   * A marked term is in normal form, so it differs from every smaller term. A conclusion whose larger side is a marked
   * function term is therefore true, and is not drawn.
   */
  private intoInequality(equation: Closure, inequality: Closure): void {
    const to = equation.literals[0].right;
    const [{ right: other, symbol: mark }, ...rest] = inequality.literals;
    const open = isFunctional(other) && other > to;
    if (to !== other && isFunctional(Math.max(to, other)) && !(open && mark === Mark.none)) return;
    this.conclude([...rest, unequal(to, other, open ? Mark.smallerSide : Mark.none)], equation);
  }

  /**
   *     C ∨ [f(x)] ≈ [s] ∨ [f(x)] ≈ [t]
   *     ───────────────────────────────   equality factoring
   *      C ∨ [s] ≉ [t] ∨ [f(x)] ≈ [t]
   *
   * For the same reason, only where `s` is a variable.
   */
  private factor(equation: Closure): void {
    const [{ left, right }, ...rest] = equation.literals;
    if (isFunctional(right)) return;
    for (const other of rest) if (other.left === left) this.conclude([unequal(right, other.right)], equation);
  }

  private conclude(clause: Clause, equation: Closure): void {
    const literals = this.prover.literals.order(clause);
    if (literals) this.prover.conclude(merge(literals, equation.literals, 1), equation.literals[0].top);
  }
}
