import { type Checkpoint, sparing } from "../checkpoint.ts";
import type { Clause } from "../clause.ts";
import { type Closure, isImplication, Literals, type Ranked } from "../saturate/literals.ts";
import { Redundancy } from "../saturate/redundancy.ts";
import { transitiveReduction } from "./transitive-reduction.ts";

/** Beyond this many clauses, only those with a choice are tried by unit propagation. */
const FEW = 20_000;

function compare(one: readonly Ranked[], other: readonly Ranked[]): number {
  if (one.length !== other.length) return one.length - other.length;
  const at = one.findIndex((literal, index) => literal !== other[index]);
  return at < 0 ? 0 : one[at].rank - other[at].rank;
}

/** Drops the clauses that the others imply by unit propagation, longest first. The rest come in a fixed order. */
export function dropImplied(
  clauses: readonly Clause[],
  precedence: readonly number[],
  checkpoint?: Checkpoint,
): Clause[] {
  const tick = sparing(checkpoint);
  const implications = transitiveReduction(clauses.filter(isImplication), tick);
  const literals = new Literals(precedence);
  const redundancy = new Redundancy(literals);
  const closuresOf = (some: readonly Clause[]): Closure[] =>
    some
      .map((clause) => literals.order(clause))
      .filter((ordered) => ordered !== undefined)
      .sort(compare)
      .map((ordered) => ({ literals: ordered, dead: false }));
  const others = closuresOf(clauses.filter((clause) => !isImplication(clause)));
  const isThorough = ({ literals: some }: Closure): boolean =>
    clauses.length <= FEW || some.filter(({ positive }) => positive).length > 1;
  if (others.some(isThorough)) for (const closure of closuresOf(implications)) redundancy.add(closure);
  for (const closure of others) redundancy.add(closure);
  const needed = others.toReversed().filter((closure) => {
    tick();
    return !redundancy.retire(closure, isThorough(closure));
  });
  return implications.concat(needed.reverse().map((closure) => closure.literals.toReversed()));
}
