import { decodeLiteral, parseValue, valueKey } from "@tyto/datatypes";
import type { Node } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import { isLiteral } from "@tyto/results";

/** Nodes by variable, `?` included. An unbound variable has no key. */
export type Solution = Readonly<Record<string, Node>>;

/**
 * A bag of solutions, a batch at a time. An operator that has to read on before it has any gives empty batches
 * meanwhile, so that whoever reads the query can let other events in.
 */
export type Solutions = Iterable<readonly Solution[]>;

/** The solutions that extend one solution. */
export type Matcher = (solution: Solution) => Iterable<Solution>;

/** A matcher that may try very many in vain, and then gives `undefined` now and again as a sign of life. */
export type Search = (solution: Solution) => Iterable<Solution | undefined>;

const BATCH_SIZE = 2048;
const PAUSE_INTERVAL_MS = 20;

/** Equal for two nodes just when a pattern or a join takes them for one: literals compare by value. */
export function identityOf(node: Node): string {
  if (!isLiteral(node) || node.endsWith('"')) return node;
  const value = parseValue(decodeLiteral(node));
  return value === undefined ? node : valueKey(value);
}

export const areSame = (one: Node, other: Node): boolean => one === other || identityOf(one) === identityOf(other);

/** Equal for two solutions just when each variable has the same term in both, or is unbound in both. */
export function rowKey(solution: Solution, variables: readonly string[]): string {
  if (variables.length === 1) return solution[variables[0]] ?? "";
  return JSON.stringify(variables.map((name) => solution[name]));
}

/** The same by value, for variables that are bound. */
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
  if (Object.keys(given).length === 0) return yield* others;
  for (const other of others) yield Object.assign({}, other, given);
}

export function pick(solution: Solution, variables: readonly string[]): Record<string, Node> {
  const picked: Record<string, Node> = {};
  for (const name of variables) if (name in solution) picked[name] = solution[name];
  return picked;
}

/**
 * Every match of every given solution. One of them may have millions, so these are cut into batches anew. The first
 * are small, since ASK, EXISTS and LIMIT may want no more.
 */
export function* matchAll(given: readonly Solution[], search: Search, limits: Limits): Solutions {
  let batch: Solution[] = [];
  let size = given.length;
  for (const each of given) {
    limits.checkpoint();
    for (const solution of search(each)) {
      if (solution && batch.push(solution) < Math.min(size, BATCH_SIZE)) continue;
      yield batch;
      batch = [];
      size *= solution ? 2 : 1;
      limits.checkpoint();
    }
  }
  yield batch;
}

export function* inBatches<Item>(items: Iterable<Item>): Generator<Item[]> {
  let batch: Item[] = [];
  for (const item of items) {
    if (batch.push(item) < BATCH_SIZE) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

/** Reads all of its input, and gives only empty batches. */
export function* drain(solutions: Solutions, take: (solution: Solution) => void): Generator<never[]> {
  for (const batch of solutions) {
    for (const solution of batch) take(solution);
    yield [];
  }
}

export function* collect(solutions: Solutions): Generator<never[], Solution[]> {
  const all: Solution[] = [];
  yield* drain(solutions, (solution) => all.push(solution));
  return all;
}

export function* mapBatches<From, To>(batches: Iterable<From>, change: (batch: From) => To): Iterable<To> {
  for (const batch of batches) yield change(batch);
}

/** The batches that hold anything. Timers and events get their turn in between, so that an abort is seen. */
export async function* paced<Item>(batches: Iterable<readonly Item[]>, limits: Limits): AsyncIterable<readonly Item[]> {
  let nextPause = performance.now() + PAUSE_INTERVAL_MS;
  for (const batch of batches) {
    if (batch.length > 0) yield batch;
    if (performance.now() < nextPause) continue;
    await limits.pause();
    nextPause = performance.now() + PAUSE_INTERVAL_MS;
  }
}

/** OFFSET and LIMIT. Nothing is read past the last item that is wanted. */
export function* slice<Item>(batches: Iterable<readonly Item[]>, offset: number, limit: number): Iterable<Item[]> {
  let position = 0;
  for (const batch of limit > 0 ? batches : []) {
    yield batch.slice(Math.max(0, offset - position), offset + limit - position);
    position += batch.length;
    if (position >= offset + limit) return;
  }
}
