/** By binary search. In a list that is not in ascending order it may miss an item. */
export function includesSorted<Item extends string | number>(sorted: ArrayLike<Item>, item: Item): boolean {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < item) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === item;
}
