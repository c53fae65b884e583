import type { Node } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import type { Accumulator, Aggregator } from "../expressions/aggregates.ts";
import { order, type SortKey, sortKeyOf } from "../expressions/comparison.ts";
import type { Evaluate } from "../expressions/compile.ts";
import { nodeOf } from "../expressions/values.ts";
import { drain, inBatches, mapBatches, pick, rowKey, type Solution, type Solutions } from "../solutions.ts";

/* The operators that look at all the solutions of their input. */

const COMPARISONS_A_CHECKPOINT = 1 << 16;
const LEAST_SORTED = 4096;

export function project(solutions: Solutions, variables: readonly string[]): Solutions {
  return mapBatches(solutions, (batch) => batch.map((solution) => pick(solution, variables)));
}

export function distinct(solutions: Solutions, variables: readonly string[]): Solutions {
  const seen = new Set<string>();
  const isNew = (solution: Solution): boolean => seen.size < seen.add(rowKey(solution, variables)).size;
  return mapBatches(solutions, (batch) => batch.filter(isNew));
}

interface Group {
  readonly key: Record<string, Node>;
  readonly accumulators: readonly Accumulator[];
}

/** Without keys there is one group, even of no solutions. */
export function* group(solutions: Solutions, keys: readonly string[], aggregators: readonly Aggregator[]): Solutions {
  const groups = new Map<string, Group>();
  const groupOf = (solution: Solution): Group => {
    const key = rowKey(solution, keys);
    let found = groups.get(key);
    if (!found) {
      found = { key: pick(solution, keys), accumulators: aggregators.map((aggregator) => aggregator.start()) };
      groups.set(key, found);
    }
    return found;
  };
  if (keys.length === 0) groupOf({});
  yield* drain(solutions, (solution) => {
    const { accumulators } = groupOf(solution);
    for (let at = 0; at < aggregators.length; at++) aggregators[at].feed(accumulators[at], solution);
  });
  const solutionOf = ({ key: solution, accumulators }: Group): Solution => {
    for (const [at, { variable }] of aggregators.entries()) {
      const result = accumulators[at].result();
      if (result !== undefined) solution[variable] = nodeOf(result);
    }
    return solution;
  };
  yield* mapBatches(inBatches(groups.values()), (batch) => batch.map(solutionOf));
}

export interface Sorter {
  readonly evaluate: Evaluate;
  readonly descending: boolean;
}

interface Keyed {
  readonly solution: Solution;
  readonly keys: readonly SortKey[];
}

/** The first `wanted` solutions in order. It holds about twice that many, and ties keep the order of their coming. */
export function* sort(solutions: Solutions, sorters: readonly Sorter[], wanted: number, limits: Limits): Solutions {
  let comparisons = 0;
  const compare = (one: Keyed, other: Keyed): number => {
    if (++comparisons % COMPARISONS_A_CHECKPOINT === 0) limits.checkpoint();
    for (let at = 0; at < sorters.length; at++) {
      const sign = order(one.keys[at], other.keys[at]);
      if (sign !== 0) return sorters[at].descending ? -sign : sign;
    }
    return 0;
  };
  let held: Keyed[] = [];
  let last: Keyed | undefined;
  yield* drain(solutions, (solution) => {
    const keyed = { solution, keys: sorters.map(({ evaluate }) => sortKeyOf(evaluate(solution))) };
    if (last && compare(keyed, last) >= 0) return;
    if (held.push(keyed) < Math.max(2 * wanted, LEAST_SORTED)) return;
    held = held.sort(compare).slice(0, wanted);
    last = held.at(-1);
  });
  yield* mapBatches(inBatches(held.sort(compare)), (batch) => batch.map(({ solution }) => solution));
}
