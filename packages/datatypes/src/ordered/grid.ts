/** Whole positions, numbered in ascending order. */
export interface Grid {
  at(index: bigint): bigint;
  /** The number of the first position that is not below this one. */
  indexFrom(position: bigint): bigint;
  /** No two neighbours are further apart. */
  readonly widest: bigint;
}

export const floorDivide = (n: bigint, d: bigint): bigint => (n < 0n ? (n - d + 1n) / d : n / d);

export const evenGrid = (step: bigint): Grid => ({
  at: (index) => index * step,
  indexFrom: (position) => -floorDivide(-position, step),
  widest: step,
});
