import { decodeLiteral, parseValue, valueKey } from "@tyto/datatypes";
import type { Node } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import { isLiteral } from "@tyto/results";

/** Nodes by variable, `?` included. An unbound variable has no key. */
export type Solution = Readonly<Record<string, Node>>;

/** A bag of solutions, a batch at a time. */
export type Solutions = AsyncIterable<readonly Solution[]>;

/** The solutions that extend one solution. */
export type Matcher = (solution: Solution) => Iterable<Solution>;

const BATCH_SIZE = 2048;

/** Equal for two nodes just when a pattern or a join takes them for one: literals compare by value. */
export function identityOf(node: Node): string {
  if (!isLiteral(node) || node.endsWith('"')) return node;
  const value = parseValue(decodeLiteral(node));
  return value === undefined ? node : valueKey(value);
}

export const areSame = (one: Node, other: Node): boolean => one === other || identityOf(one) === identityOf(other);

export function keyOf(solution: Solution, variables: readonly string[]): string {
  if (variables.length === 1) return identityOf(solution[variables[0]]);
  return JSON.stringify(variables.map((name) => identityOf(solution[name])));
}

/** Solutions that are held for joining. Each set of variables that they are asked by gets a hash index. */
export class SolutionTable {
  /** Bound in every solution, and so fit for an index. */
  private readonly certain: string[];
  private readonly uncertain: string[];
  private readonly indexes = new Map<string, Map<string, Solution[]>>();

  constructor(private readonly solutions: readonly Solution[]) {
    const counts = new Map<string, number>();
    for (const solution of solutions) for (const name in solution) counts.set(name, (counts.get(name) ?? 0) + 1);
    this.certain = [...counts.keys()].filter((name) => counts.get(name) === solutions.length);
    this.uncertain = [...counts.keys()].filter((name) => !this.certain.includes(name));
  }

  /** Those that agree with `given` wherever both are bound. */
  compatibleWith(given: Solution): readonly Solution[] {
    const keys = this.certain.filter((name) => name in given);
    const found = keys.length === 0 ? this.solutions : (this.indexOn(keys).get(keyOf(given, keys)) ?? []);
    const rest = this.uncertain.filter((name) => name in given);
    if (rest.length === 0) return found;
    return found.filter((each) => rest.every((name) => !(name in each) || areSame(each[name], given[name])));
  }

  private indexOn(keys: readonly string[]): Map<string, Solution[]> {
    let index = this.indexes.get(keys.join());
    if (index) return index;
    index = new Map();
    for (const solution of this.solutions) {
      const key = keyOf(solution, keys);
      const bucket = index.get(key);
      if (bucket) bucket.push(solution);
      else index.set(key, [solution]);
    }
    this.indexes.set(keys.join(), index);
    return index;
  }
}

/** `given` merged with each of some compatible solutions. Of two spellings of a value, its own is kept. */
export function* merged(given: Solution, others: Iterable<Solution>): Iterable<Solution> {
  for (const other of others) yield Object.assign({}, other, given);
}

export function pick(solution: Solution, variables: readonly string[]): Solution {
  const picked: Record<string, Node> = {};
  for (const name of variables) if (name in solution) picked[name] = solution[name];
  return picked;
}

/** Every match of every given solution. One of them may have millions, so these are cut into batches anew. */
export async function* matchAll(given: readonly Solution[], matcher: Matcher, limits: Limits): Solutions {
  let batch: Solution[] = [];
  for (const each of given) {
    for (const solution of matcher(each)) {
      if (batch.push(solution) < BATCH_SIZE) continue;
      yield batch;
      batch = [];
      await limits.pause();
    }
    limits.checkpoint();
  }
  if (batch.length > 0) yield batch;
}

export async function collect(solutions: Solutions): Promise<Solution[]> {
  const all: Solution[] = [];
  for await (const batch of solutions) for (const solution of batch) all.push(solution);
  return all;
}

export async function* mapBatches<From, To>(
  batches: AsyncIterable<From>,
  change: (batch: From) => To | Promise<To>,
): AsyncIterable<To> {
  for await (const batch of batches) yield change(batch);
}
