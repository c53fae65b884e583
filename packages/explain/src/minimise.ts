export type Suffices<Item> = (items: readonly Item[]) => boolean | Promise<boolean>;

/**
 * Junker's QuickXplain. Given items that suffice, it finds a part that does so too and from which none can go, in about
 * 2k·log(n/k) tests for k of n. Earlier items are preferred, and the order is kept.
 */
export async function minimise<Item>(items: readonly Item[], suffices: Suffices<Item>): Promise<Item[]> {
  /** `kept` and `open` together suffice. `kept` alone can only if it has grown since it was last tried. */
  async function needed(kept: readonly Item[], open: readonly Item[], hasGrown: boolean): Promise<Item[]> {
    if (hasGrown && (await suffices(kept))) return [];
    if (open.length <= 1) return [...open];
    const [early, late] = [open.slice(0, open.length >> 1), open.slice(open.length >> 1)];
    const ofLate = await needed(kept.concat(early), late, true);
    return (await needed(kept.concat(ofLate), early, ofLate.length > 0)).concat(ofLate);
  }
  return needed([], items, true);
}

/** The same by n tests, one item at a time, which is fewer where most of them are needed. */
export async function prune<Item>(items: readonly Item[], suffices: Suffices<Item>): Promise<readonly Item[]> {
  let kept = items;
  for (const item of items.toReversed()) {
    const rest = kept.filter((other) => other !== item);
    if (await suffices(rest)) kept = rest;
  }
  return kept;
}

/** A start of the list that suffices, if a short one does. The tests together take fewer items than the list has. */
export async function shortPrefix<Item>(items: readonly Item[], suffices: Suffices<Item>): Promise<Item[] | undefined> {
  for (let size = 8; 2 * size <= items.length; size *= 2) {
    if (await suffices(items.slice(0, size))) return items.slice(0, size);
  }
  return undefined;
}
