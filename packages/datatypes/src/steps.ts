/** A step function: `values[i]` holds from `cuts[i - 1]` up to but excluding `cuts[i]`. Neighbouring values differ. */
export interface Steps<K, T> {
  readonly cuts: readonly K[];
  readonly values: readonly T[];
}

export type Order<K> = (a: K, b: K) => number;

export const ascending: Order<number> = (a, b) => a - b;

export const constant = <K, T>(value: T): Steps<K, T> => ({ cuts: [], values: [value] });

/** The index of the step that holds `key`. */
export function stepAt<K>({ cuts }: Steps<K, unknown>, key: K, order: Order<K>): number {
  let low = 0;
  for (let high = cuts.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (order(cuts[middle], key) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Combines two functions point by point. */
export function zip<K, A, B, T>(a: Steps<K, A>, b: Steps<K, B>, order: Order<K>, f: (a: A, b: B) => T): Steps<K, T> {
  const cuts: K[] = [];
  const values = [f(a.values[0], b.values[0])];
  for (let i = 0, j = 0; i < a.cuts.length || j < b.cuts.length; ) {
    const first = i === a.cuts.length ? 1 : j === b.cuts.length ? -1 : order(a.cuts[i], b.cuts[j]);
    const cut = first <= 0 ? a.cuts[i] : b.cuts[j];
    if (first <= 0) i++;
    if (first >= 0) j++;
    const value = f(a.values[i], b.values[j]);
    if (value === values[cuts.length]) continue;
    cuts.push(cut);
    values.push(value);
  }
  return { cuts, values };
}

export function mapSteps<K, A, T>(steps: Steps<K, A>, f: (a: A) => T): Steps<K, T> {
  return zip(steps, constant<K, null>(null), () => 0, f);
}

/** Merges one or more items as a balanced tree, which keeps a long union from being quadratic. */
export function mergeAll<T>(items: readonly T[], merge: (a: T, b: T) => T): T {
  if (items.length === 1) return items[0];
  const half = items.length >> 1;
  return merge(mergeAll(items.slice(0, half), merge), mergeAll(items.slice(half), merge));
}
