const NONE: readonly never[] = [];

/** A map to lists, in the order of insertion. */
export class MultiMap<K, V> extends Map<K, V[]> {
  add(key: K, value: V): void {
    const values = this.get(key);
    if (values) values.push(value);
    else this.set(key, [value]);
  }

  all(key: K): readonly V[] {
    return this.get(key) ?? NONE;
  }
}

/** Everything that `next` leads to from `start`, `start` included. */
export function reachable<T>(start: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const found = new Set(start);
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}
