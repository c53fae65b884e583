import type { Clause } from "../clause.ts";
import { type Closure, Literals, type Ranked } from "../saturate/literals.ts";
import { Redundancy } from "../saturate/redundancy.ts";

function compare(one: readonly Ranked[], other: readonly Ranked[]): number {
  if (one.length !== other.length) return one.length - other.length;
  const at = one.findIndex((literal, index) => literal !== other[index]);
  return at < 0 ? 0 : one[at].rank - other[at].rank;
}

/** Drops the clauses that the others imply by unit propagation, longest first. The rest come in a fixed order. */
export function dropImplied(clauses: readonly Clause[], precedence: readonly number[]): Clause[] {
  const literals = new Literals(precedence);
  const redundancy = new Redundancy(literals);
  const closures = clauses
    .map((clause) => literals.order(clause))
    .filter((ordered) => ordered !== undefined)
    .sort(compare)
    .map((ordered): Closure => ({ literals: ordered, dead: false }));
  for (const closure of closures) redundancy.add(closure);
  const needed = closures.toReversed().filter((closure) => !redundancy.retire(closure));
  return needed.reverse().map((closure) => closure.literals.toReversed());
}
