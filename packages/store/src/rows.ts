import { endianness } from "node:os";

/** Rows of one or two non-negative integers, flat in an `Int32Array`. */
export type Arity = 1 | 2;

export const NO_ROWS: Int32Array = new Int32Array(0);

/** A list of 32-bit integers that grows at its end. */
export class IntList {
  #values = new Int32Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.#values.length) {
      const grown = new Int32Array(this.length * 2);
      grown.set(this.#values);
      this.#values = grown;
    }
    this.#values[this.length++] = value;
  }

  view(): Int32Array {
    return this.#values.subarray(0, this.length);
  }
}

export function swapColumns(pairs: Int32Array): Int32Array {
  for (let at = 0; at < pairs.length; at += 2) {
    const first = pairs[at];
    pairs[at] = pairs[at + 1];
    pairs[at + 1] = first;
  }
  return pairs;
}

export function columnOf(pairs: Int32Array, column: 0 | 1): Int32Array {
  const values = new Int32Array(pairs.length / 2);
  for (let row = 0; row < values.length; row++) values[row] = pairs[2 * row + column];
  return values;
}

/** Sorts in place and drops repeats. A pair is sorted as one 64-bit number, which needs no comparison function. */
export function sortDistinct(rows: Int32Array, arity: Arity): Int32Array {
  if (arity === 1) rows.sort();
  else {
    const lowWordFirst = endianness() === "LE";
    if (lowWordFirst) swapColumns(rows);
    new BigUint64Array(rows.buffer, rows.byteOffset, rows.length / 2).sort();
    if (lowWordFirst) swapColumns(rows);
  }
  const last = arity - 1;
  let end = 0;
  for (let at = 0; at < rows.length; at += arity) {
    if (end > 0 && rows[at] === rows[end - arity] && rows[at + last] === rows[end - 1]) continue;
    rows[end] = rows[at];
    rows[end + last] = rows[at + last];
    end += arity;
  }
  return rows.subarray(0, end);
}

export function concatenate(parts: readonly Int32Array[]): Int32Array {
  const whole = new Int32Array(parts.reduce((length, part) => length + part.length, 0));
  let end = 0;
  for (const part of parts) {
    whole.set(part, end);
    end += part.length;
  }
  return whole;
}

export function* chunksOf(values: Int32Array, size: number): Generator<Int32Array> {
  for (let at = 0; at < values.length; at += size) yield values.subarray(at, at + size);
}
