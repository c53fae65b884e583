import type { Predicate } from "../clause.ts";
import { MultiMap, reachable } from "../multimap.ts";
import type { NormalForm } from "../normalise/normal-form.ts";

/** What a successor or a merge counts for, against one clause. */
const STRUCTURAL_COST = 8;

/**
 * Ranks the classes. Of a disjunction only the greatest literal is resolved on, and the rest are reached only if it
 * leads to a clash. So the classes with the fewest consequences rank highest: most disjunctions then end right there.
 */
export function precedenceOf(form: NormalForm, classCount: number): number[] {
  const consequences = new MultiMap<Predicate, Predicate>();
  const cost = new Array<number>(classCount).fill(0);
  for (const clause of form.clauses) {
    const classes = clause.filter(({ kind }) => kind === "class");
    for (const premise of classes.filter(({ positive }) => !positive)) {
      cost[premise.symbol]++;
      for (const { positive, symbol } of classes) if (positive) consequences.add(premise.symbol, symbol);
    }
  }
  for (const { trigger, count } of form.existentials) cost[trigger] += STRUCTURAL_COST * count;
  for (const { guard, limit } of form.atMost) if (guard !== undefined) cost[guard] += STRUCTURAL_COST * (limit + 1);

  const total = cost.map((_, predicate) => {
    let sum = 0;
    for (const other of reachable([predicate], (from) => consequences.all(from))) sum += cost[other];
    return sum;
  });
  const precedence = new Array<number>(classCount);
  const ascending = total.map((_, predicate) => predicate).sort((a, b) => total[b] - total[a] || a - b);
  for (const [rank, predicate] of ascending.entries()) precedence[predicate] = rank;
  return precedence;
}
