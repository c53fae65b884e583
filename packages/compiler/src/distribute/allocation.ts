import { MultiMap } from "../multimap.ts";
import { bitsOf } from "../skolemise/family-sets.ts";
import type { Group } from "../skolemise/problem.ts";

/** How far above the mean load a worker may go for the sake of less traffic. */
const SLACK = 1.1;
const PASSES = 3;
const MOST_NEIGHBOURS = 32;

/**
 * Divides the groups among at most `workers`, evenly and with few edges of the symbol graph cut. It is linear
 * deterministic greedy partitioning: each group in turn goes where most of its neighbours are, discounted by how full
 * that worker is. Later passes know where all the neighbours went in the one before.
 *
 * @returns the indices of each worker's groups; no worker is without one
 */
export function allocate(groups: readonly Group[], workers: number): number[][] {
  const weights = groups.map(weightOf);
  const neighbours = symbolGraph(groups);
  const capacity = (SLACK * weights.reduce((sum, weight) => sum + weight, 0)) / workers;
  const heaviestFirst = [...groups.keys()].sort((a, b) => weights[b] - weights[a]);
  const homes: number[] = [];

  for (let pass = 0; pass < PASSES; pass++) {
    const loads = new Array<number>(workers).fill(0);
    for (const group of heaviestFirst) {
      const ties = new Array<number>(workers).fill(0);
      for (const other of neighbours.all(group)) if (other in homes) ties[homes[other]]++;
      const scores = loads.map((load, worker) => ties[worker] * Math.max(0, 1 - (load + weights[group]) / capacity));
      [homes[group]] = [...loads.keys()].sort((a, b) => scores[b] - scores[a] || loads[a] - loads[b]);
      loads[homes[group]] += weights[group];
    }
  }
  const slices = new MultiMap<number, number>();
  for (const [group, home] of homes.entries()) slices.add(home, group);
  return [...slices.values()];
}

/** A guess at the work: it grows with the seeds, and with the pairs of symbols that can be made equal. */
function weightOf({ symbols, restrictions }: Group): number {
  const seeds = symbols.reduce((sum, symbol) => sum + symbol.seeds.length, 0);
  return restrictions.reduce((sum, { counted }) => sum + counted.length ** 2, seeds);
}

/** What a group concludes is about the parents of its successors, so it matters to the groups that make those. */
function symbolGraph(groups: readonly Group[]): MultiMap<number, number> {
  const owners = new Map(groups.flatMap(({ families }, index) => bitsOf(families).map((bit) => [bit, index])));
  const edges = new MultiMap<number, number>();
  for (const [child, { parents }] of groups.entries()) {
    for (const parent of new Set(
      bitsOf(parents)
        .slice(0, MOST_NEIGHBOURS)
        .map((bit) => owners.get(bit)),
    )) {
      if (parent === undefined || parent === child) continue;
      edges.add(child, parent);
      edges.add(parent, child);
    }
  }
  return edges;
}
