import type { Id, Rows } from "@tyto/dlp";
import { type Arity, chunksOf, concatenate, IntList, sortDistinct, swapColumns } from "./rows.ts";

const BATCH_INTEGERS = 1 << 16;
/** A change is spliced in if the relation is this many times its size. */
const FEW = 64;

/** An unchanging set of rows in memory, sorted by the first column and, once that is asked for, by the second. */
export class Relation {
  readonly arity: Arity;
  #rows: Int32Array;
  #swapped: Int32Array | undefined;

  constructor(arity: Arity, parts: readonly Int32Array[] = []) {
    this.arity = arity;
    this.#rows = sortDistinct(concatenate(parts), arity);
  }

  get count(): number {
    return this.#rows.length / this.arity;
  }

  *scan(): Rows {
    for (const chunk of chunksOf(this.#rows, BATCH_INTEGERS)) yield chunk.slice();
  }

  *probe(column: 0 | 1, keys: Int32Array): Rows {
    const { arity } = this;
    if (column === 1) this.#swapped ??= sortDistinct(swapColumns(this.#rows.slice()), 2);
    const rows = (column === 1 && this.#swapped) || this.#rows;
    const found = new IntList();
    for (const key of keys) {
      for (let at = seek(rows, arity, key, 0); rows[at] === key; at += arity) {
        found.push(rows[at + column]);
        if (arity === 2) found.push(rows[at + 1 - column]);
      }
    }
    if (found.length > 0) yield found.view();
  }

  has(first: Id, second: Id = 0): boolean {
    const at = seek(this.#rows, this.arity, first, second);
    return this.#rows[at] === first && (this.arity === 1 || this.#rows[at + 1] === second);
  }

  with(rows: Int32Array): Relation {
    if (rows.length * FEW > this.#rows.length) return new Relation(this.arity, [this.#rows, rows]);
    return this.#spliced(this.among(rows, false), true);
  }

  without(rows: Int32Array): Relation {
    return this.#spliced(this.among(rows, true), false);
  }

  /** Those of some rows that it has, or that it lacks: in order, and each once. */
  among(rows: Int32Array, present: boolean): Int32Array {
    const { arity } = this;
    return sortDistinct(rows.slice(), arity).filter((_, at, all) => {
      const start = at - (at % arity);
      return this.has(all[start], all[start + arity - 1]) === present;
    });
  }

  /** Copies the rows between the changes in blocks, in both orders, so that a small change sorts nothing again. */
  #spliced(changes: Int32Array, adding: boolean): Relation {
    const { arity } = this;
    const splice = (rows: Int32Array, some: Int32Array): Int32Array => {
      const parts: Int32Array[] = [];
      let from = 0;
      for (let at = 0; at < some.length; at += arity) {
        const to = seek(rows, arity, some[at], some[at + arity - 1]);
        parts.push(rows.subarray(from, to));
        if (adding) parts.push(some.subarray(at, at + arity));
        from = adding ? to : to + arity;
      }
      return concatenate([...parts, rows.subarray(from)]);
    };
    const next = new Relation(arity);
    next.#rows = splice(this.#rows, changes);
    next.#swapped = this.#swapped && splice(this.#swapped, sortDistinct(swapColumns(changes.slice()), 2));
    return next;
  }
}

/** Where the first row not below `(first, second)` starts. */
function seek(rows: Int32Array, arity: Arity, first: Id, second: Id): number {
  let low = 0;
  let high = rows.length / arity;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const at = middle * arity;
    if (rows[at] < first || (arity === 2 && rows[at] === first && rows[at + 1] < second)) low = middle + 1;
    else high = middle;
  }
  return low * arity;
}
