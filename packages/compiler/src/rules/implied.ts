import { type Checkpoint, sparing } from "../checkpoint.ts";
import { type Clause, is, isNot, type Predicate, X } from "../clause.ts";
import { MultiMap } from "../multimap.ts";
import { type Closure, isImplication, Literals, type Ranked } from "../saturate/literals.ts";
import { Redundancy } from "../saturate/redundancy.ts";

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

/** The implications that do not follow from a chain of others. */
function transitiveReduction(implications: readonly Clause[], tick: Checkpoint): Clause[] {
  const heads = new MultiMap<Predicate, Predicate>();
  for (const [one, other] of implications) {
    if (one.positive) heads.add(other.symbol, one.symbol);
    else heads.add(one.symbol, other.symbol);
  }
  const reachedIn = new Map<Predicate, number>();
  let search = 0;
  /** Keeps each class that those before it do not lead to, other than by way of the premise. */
  const sift = (premise: Predicate, classes: readonly Predicate[]): Predicate[] => {
    reachedIn.set(premise, ++search);
    return classes.filter((head, place) => {
      if (reachedIn.get(head) === search) return false;
      reachedIn.set(head, search);
      const open = place < classes.length - 1 ? [head] : [];
      for (let from = open.pop(); from !== undefined; from = open.pop()) {
        tick();
        for (const to of heads.all(from)) {
          if (reachedIn.get(to) !== search) open.push(to);
          reachedIn.set(to, search);
        }
      }
      return true;
    });
  };
  return [...heads.keys()]
    .sort((a, b) => a - b)
    .flatMap((premise) => {
      const all = heads.all(premise).toSorted((a, b) => b - a);
      const needed = all.length > 1 ? sift(premise, sift(premise, all).reverse()) : all;
      heads.set(premise, needed);
      return needed.map((head) => [isNot(premise, X), is(head, X)]);
    });
}
