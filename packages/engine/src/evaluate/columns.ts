type Column = Int8Array | Uint8Array | Int32Array | Float64Array;

/** The same array if it has room for `length` entries, or else a copy that has, padded with zeros. */
export function grown<A extends Column>(array: A, length: number): A {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => A)(Math.max(length, 2 * array.length + 8));
  larger.set(array);
  return larger;
}

/** A growing list of 32-bit integers, outside the JavaScript heap. */
export class IntList {
  items = new Int32Array(0);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) this.items = grown(this.items, this.length + 1);
    this.items[this.length++] = value;
  }

  /** Valid until the next push. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
