/** More than this are not kept apart pair by pair. */
const MOST_IN_PAIRS = 16;
const GROUP_SIZE = 4;

export function* pairs<T>(items: readonly T[]): Generator<[T, T]> {
  for (const [index, one] of items.entries()) for (const other of items.slice(index + 1)) yield [one, other];
}

/**
 * Keeps every two of the classes apart. Many are made the leaves of a tree in which only siblings are kept apart. That
 * takes a few Horn clauses for each class, and a member of one is in logarithmically many helpers.
 *
 * @param parentOf gives a new class that holds all of these
 */
export function keepApart<T>(
  classes: readonly T[],
  separate: (one: T, other: T) => void,
  parentOf: (siblings: readonly T[]) => T,
): void {
  let level = classes;
  while (level.length > MOST_IN_PAIRS) {
    const above: T[] = [];
    for (let start = 0; start < level.length; start += GROUP_SIZE) {
      const siblings = level.slice(start, start + GROUP_SIZE);
      for (const [one, other] of pairs(siblings)) separate(one, other);
      above.push(parentOf(siblings));
    }
    level = above;
  }
  for (const [one, other] of pairs(level)) separate(one, other);
}
