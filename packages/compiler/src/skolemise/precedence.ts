import { type Checkpoint, sparing } from "../checkpoint.ts";
import type { Predicate } from "../clause.ts";
import { MultiMap, reachable } from "../multimap.ts";
import type { NormalForm } from "../normalise/normal-form.ts";

/** What a successor or a merge counts for, against one clause. */
const STRUCTURAL_COST = 8;
/** Consequences are counted no further than this. */
const MOST_CONSEQUENCES = 200;

/**
 * Ranks the classes. Of a disjunction only the greatest literal is resolved on, and the rest are reached only if it
 * leads to a clash. So the classes with the fewest consequences rank highest: most disjunctions then end right there.
 */
export function precedenceOf(form: NormalForm, classCount: number, checkpoint?: Checkpoint): number[] {
  const tick = sparing(checkpoint);
  const consequences = new MultiMap<Predicate, Predicate>();
  const cost = new Array<number>(classCount).fill(0);
  const choices: Predicate[] = [];
  for (const clause of form.clauses) {
    const heads = clause.filter(({ kind, positive }) => kind === "class" && positive).map(({ symbol }) => symbol);
    if (clause.filter(({ positive }) => positive).length > 1) for (const head of heads) choices.push(head);
    for (const { kind, positive, symbol } of clause) {
      if (kind !== "class" || positive) continue;
      cost[symbol]++;
      for (const head of heads) consequences.add(symbol, head);
    }
  }
  for (const { trigger, count } of form.existentials) cost[trigger] += STRUCTURAL_COST * count;
  for (const { guard, limit } of form.atMost) if (guard !== undefined) cost[guard] += STRUCTURAL_COST * (limit + 1);

  // Only what follows from a choice can stand beside another class of the same term.
  const total = [...cost];
  for (const predicate of reachable(choices, (from) => consequences.all(from))) {
    tick();
    const found = new Set([predicate]);
    for (const from of found) {
      for (const other of consequences.all(from)) if (found.add(other).size >= MOST_CONSEQUENCES) break;
      if (found.size >= MOST_CONSEQUENCES) break;
    }
    total[predicate] = [...found].reduce((sum, other) => sum + cost[other], 0);
  }
  const precedence = new Array<number>(classCount);
  const ascending = [...total.keys()].sort((a, b) => total[b] - total[a] || a - b);
  for (const [rank, predicate] of ascending.entries()) precedence[predicate] = rank;
  return precedence;
}
