import {
  type Clause,
  compared,
  equal,
  isFunctional,
  isNot,
  linked,
  notLinked,
  type Role,
  type Term,
  X,
  Y,
} from "../clause.ts";
import type { Group, Restriction } from "../skolemise/problem.ts";
import { type Prover, resolveAll } from "./inference.ts";
import { type Closure, merge, type Ranked } from "./literals.ts";

/* Hyperresolution with the main premises that have several neighbours. */

function premisesFor(prover: Prover, role: Role, term: Term): readonly Closure[] {
  return prover.literals.find(linked(role, term))?.maximalIn ?? [];
}

/**
 *     C₀ ∨ R(x, t₀)  …  Cₙ ∨ R(x, tₙ)     ¬G(x) ∨ ¬R(x, y₀) ∨ … ∨ ¬R(x, yₙ) ∨ ⋁ yᵢ ≈ yⱼ
 *     ────────────────────────────────────────────────────────────────────────────────
 *                         C₀ ∨ … ∨ Cₙ ∨ ¬G(x) ∨ ⋁ [tᵢ] ≈ [tⱼ]
 *
 * Some of the `tᵢ` may be neighbours that are there before the successors are. These stay variables, and keep their
 * `¬R(x, yᵢ)`:
 *
 * - An unnamed `x` has one, its parent. Writing `g(x)` for `x` and `x` for `y` gives the closures of type 6, which are
 *   thus derived once for all `g`.
 * - Under `eliminate` a named `x` has up to `n`. Each restriction has its own `n` variables, and inferences do not rename
 *   them apart: they stand for the same neighbours throughout, which keeps the set of closures finite.
 *
 * Between values the equalities are constraints, which concrete-domain resolution takes from there.
 */
export function resolveAtMost(prover: Prover, given: Closure, restriction: Restriction, eliminating: boolean): void {
  const { guard, limit, role, counted, firstNeighbour } = restriction;
  const { literals, problem } = prover;
  const term = given.literals[0].top;
  const { data } = prover.symbol(term);
  const others = counted.filter((other) => other !== term && premisesFor(prover, role, other).length > 0);

  const areSiblings = (a: Term, b: Term): boolean =>
    isFunctional(a) && isFunctional(b) && prover.symbol(a).family === prover.symbol(b).family;
  const equalities = (one: Term, chosen: readonly Term[]): Clause =>
    chosen
      .filter((other) => !areSiblings(one, other))
      .map((other) => (data ? compared(Math.max(one, other), "=", Math.min(one, other)) : equal(one, other)));

  const extend = (soFar: readonly Ranked[], chosen: readonly Term[], from: number): void => {
    const missing = limit + 1 - chosen.length;
    if (missing === 0) prover.conclude(soFar, term);
    if (missing <= 0 || from + missing > others.length || !prover.isPromising(soFar, term)) return;
    for (let index = from; index + missing <= others.length; index++) {
      const next = others[index];
      const withNext = merge(soFar, literals.order(equalities(next, chosen)) ?? []);
      for (const premise of premisesFor(prover, role, next)) {
        if (!premise.dead) extend(merge(withNext, premise.literals, 1), [...chosen, next], index + 1);
      }
    }
  };

  const neighbours = data ? [] : eliminating ? Array.from({ length: limit }, (_, i) => firstNeighbour + i) : [Y];
  const self = problem.countsItself ? problem.selves.get(role & ~1) : undefined;
  for (let size = 0; size <= neighbours.length; size++) {
    const present = neighbours.slice(0, size);
    for (const chosen of self === undefined
      ? [[...present, term]]
      : [
          [...present, term],
          [X, ...present, term],
        ]) {
      const start = literals.order([
        ...(guard === undefined ? [] : [isNot(guard, X)]),
        ...(self !== undefined && chosen[0] === X ? [isNot(self, X)] : []),
        ...present.map((neighbour) => notLinked(role, neighbour)),
        ...chosen.flatMap((one, index) => equalities(one, chosen.slice(0, index))),
      ]);
      if (start) extend(merge(start, given.literals, 1), chosen, 0);
    }
  }
}

/**
 *     C ∨ T(x, s)    D ∨ U(x, t)    E ∨ ¬T(x, y₁) ∨ ¬U(x, y₂) ∨ d(y₁, y₂)
 *     ───────────────────────────────────────────────────────────────────
 *                          C ∨ D ∨ E ∨ d(s, t)
 */
export function resolvePairwise(prover: Prover, given: Closure, group: Group): void {
  const { symbol: role, top: term } = given.literals[0];
  for (const { rest, left, comparison, right } of prover.problem.pairwise) {
    if (role !== left && role !== right) continue;
    for (const { term: other } of group.symbols) {
      const resolve = (otherRole: Role, s: Term, t: Term): void => {
        const start = prover.literals.order([...rest, compared(s, comparison, t)]);
        if (start) resolveAll(prover, term, start, [[given], premisesFor(prover, otherRole, other)]);
      };
      if (role === left) resolve(right, term, other);
      if (role === right) resolve(left, other, term);
    }
  }
}
