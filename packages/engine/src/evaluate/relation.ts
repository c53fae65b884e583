import type { Id } from "@tyto/dlp";
import { grown } from "./columns.ts";
import { IdSet } from "./id-set.ts";

/** A tuple is passed as the places in an array where its values are, so that a join never has to build one. */
export type Slots = readonly number[];

export const FIRST: Slots = [0];
export const BOTH: Slots = [0, 1];

export const NO_ROW = -1;

const EMPTY = new Int32Array(0);
const NO_BUCKETS = new Int32Array(1);
/** Beyond this size a unary relation tests membership by a bit for each id. */
const BITSET_FROM = 512;

export const firstSlots = (count: number): Slots => Array.from({ length: count }, (_, slot) => slot);

/** The bits of an id, above its sort, that tell apart a run of 16 consecutive terms. */
const RUN = 0b1111_00;
/** From a taken bucket to the next to try. It clears a run, and is odd, so that it reaches them all. */
const STEP = 17;

/** Facts are met roughly in the order of their ids, so keys whose last values are of one run get adjacent buckets. */
function hash(values: Int32Array, base: number, slots: Slots): number {
  let code = 0;
  let last = 0;
  for (let i = 0; i < slots.length; i++) {
    const value = values[base + slots[i]];
    code = mix(code, last, value);
    last = value;
  }
  return finish(code, last);
}

const mix = (code: number, last: number, value: number): number =>
  Math.imul((code ^ (code >>> 15) ^ (value & ~RUN)) + Math.imul((last & RUN) >> 2, 0x2c1b3c6d), 0x9e3779b1);

const finish = (code: number, last: number): number => (code ^ (code >>> 16)) + ((last & RUN) >> 2);

/** An open-addressing table from some columns of a relation to a row that has those values. It stores rows plus one. */
class KeyTable {
  private buckets: Int32Array = NO_BUCKETS;
  private keys = 0;

  constructor(
    private readonly relation: Relation,
    private readonly columns: Slots,
  ) {}

  get(values: Int32Array, slots: Slots): number {
    const bucket = this.locate(values, 0, slots);
    return this.buckets[bucket] - 1;
  }

  get1(id: Id): number {
    return this.buckets[this.locate1(id)] - 1;
  }

  get2(first: Id, second: Id): number {
    return this.buckets[this.locate2(first, second)] - 1;
  }

  /** Files a row under its key. If the key has a row already, that is returned, and stays unless `replace` is set. */
  put(row: number, replace: boolean): number {
    if (3 * (this.keys + 1) > 2 * this.buckets.length)
      this.reserve(this.keys < 2048 ? 3 * this.keys + 8 : this.keys + 1);
    const { columns } = this;
    const { data, arity } = this.relation;
    const base = row * arity;
    const bucket =
      columns.length === 1
        ? this.locate1(data[base + columns[0]])
        : columns.length === 2
          ? this.locate2(data[base + columns[0]], data[base + columns[1]])
          : this.locate(data, base, columns);
    const earlier = this.buckets[bucket] - 1;
    if (earlier === NO_ROW) this.keys++;
    if (earlier === NO_ROW || replace) this.buckets[bucket] = row + 1;
    return earlier;
  }

  private locate(values: Int32Array, base: number, slots: Slots): number {
    const { buckets, columns } = this;
    const { data, arity } = this.relation;
    const mask = buckets.length - 1;
    probing: for (let bucket = hash(values, base, slots) & mask; ; bucket = (bucket + STEP) & mask) {
      if (buckets[bucket] === 0) return bucket;
      const start = (buckets[bucket] - 1) * arity;
      for (let i = 0; i < columns.length; i++)
        if (data[start + columns[i]] !== values[base + slots[i]]) continue probing;
      return bucket;
    }
  }

  private locate1(id: Id): number {
    const { buckets } = this;
    const { data, arity } = this.relation;
    const mask = buckets.length - 1;
    const column = this.columns[0];
    let bucket = finish(mix(0, 0, id), id) & mask;
    while (buckets[bucket] !== 0 && data[(buckets[bucket] - 1) * arity + column] !== id)
      bucket = (bucket + STEP) & mask;
    return bucket;
  }

  private locate2(first: Id, second: Id): number {
    const { buckets, columns } = this;
    const { data, arity } = this.relation;
    const mask = buckets.length - 1;
    for (let bucket = finish(mix(mix(0, 0, first), first, second), second) & mask; ; bucket = (bucket + STEP) & mask) {
      if (buckets[bucket] === 0) return bucket;
      const start = (buckets[bucket] - 1) * arity;
      if (data[start + columns[0]] === first && data[start + columns[1]] === second) return bucket;
    }
  }

  /** Makes room for this many keys in all. */
  reserve(keys: number): void {
    const { data, arity } = this.relation;
    const old = this.buckets;
    if (3 * keys <= 2 * old.length) return;
    const buckets = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * keys)));
    const mask = buckets.length - 1;
    for (let from = 0; from < old.length; from++) {
      if (old[from] === 0) continue;
      let bucket = hash(data, (old[from] - 1) * arity, this.columns) & mask;
      while (buckets[bucket] !== 0) bucket = (bucket + STEP) & mask;
      buckets[bucket] = old[from];
    }
    this.buckets = buckets;
  }
}

/** The rows with given values in some columns, newest first. It sees the rows that were there at the last `update`. */
export class Index {
  /** For each row, the one before it with the same key. */
  previous: Int32Array = EMPTY;
  private readonly latest: KeyTable;
  private indexed = 0;

  constructor(
    readonly relation: Relation,
    private readonly columns: Slots,
  ) {
    this.latest = new KeyTable(relation, columns);
  }

  update(): this {
    const { size } = this.relation;
    if (size === this.indexed) return this;
    this.previous = grown(this.previous, size);
    const { columns, previous } = this;
    const { data, arity } = this.relation;
    const sameKey = (row: number): boolean =>
      columns.length === 1 && data[row * arity + columns[0]] === data[(row - 1) * arity + columns[0]];
    // Rows tend to come in runs with one key, and only the last of a run needs a place in the table.
    for (let first = this.indexed, row = first + 1; first < size; row++) {
      if (row < size && sameKey(row)) {
        previous[row] = row - 1;
      } else {
        previous[first] = this.latest.put(row - 1, true);
        first = row;
      }
    }
    this.indexed = size;
    return this;
  }

  first(values: Int32Array, slots: Slots): number {
    return slots.length === 1 ? this.latest.get1(values[slots[0]]) : this.latest.get(values, slots);
  }
}

/** A set of tuples of ids that only grows, so the delta since any moment is a range of rows. */
export class Relation {
  data: Int32Array = EMPTY;
  size = 0;
  /** The slots of a tuple that is given on its own. */
  readonly columns: Slots;
  private readonly rows: KeyTable;
  /** How many rows at the end are not in `rows` yet. */
  private unfiled = 0;
  /** Takes over from `rows` in a large unary relation. */
  private ids: IdSet | undefined = undefined;
  private indexes: Map<number, Index> | undefined;

  /** @param numbered whether `intern` is needed */
  constructor(
    readonly arity: number,
    private readonly numbered = false,
  ) {
    this.columns = firstSlots(arity);
    this.rows = new KeyTable(this, this.columns);
  }

  has(values: Int32Array, slots: Slots = this.columns): boolean {
    if (this.unfiled > 0) this.fileRows();
    return this.arity === 1 ? this.has1(values[slots[0]]) : this.rows.get(values, slots) !== NO_ROW;
  }

  has1(id: Id): boolean {
    return this.ids ? this.ids.has(id) : this.rows.get1(id) !== NO_ROW;
  }

  has2(first: Id, second: Id): boolean {
    if (this.unfiled > 0) this.fileRows();
    return this.rows.get2(first, second) !== NO_ROW;
  }

  /** The row of a tuple, which is added if it is new. */
  intern(values: Int32Array, slots: Slots = this.columns): number {
    this.stage(values, slots, 0);
    const earlier = this.rows.put(this.size, false);
    return earlier === NO_ROW ? this.size++ : earlier;
  }

  /** @returns whether the tuple is new */
  add(values: Int32Array, slots: Slots = this.columns, base = 0): boolean {
    if (this.arity === 1) return this.add1(values[base + slots[0]]);
    this.stage(values, slots, base);
    return this.keepStaged();
  }

  add1(id: Id): boolean {
    const { size, ids } = this;
    if (ids && !ids.add(id)) return false;
    if (size === this.data.length) this.data = grown(this.data, size + 1);
    this.data[size] = id;
    if (!ids && this.rows.put(size, false) !== NO_ROW) return false;
    if (++this.size === BITSET_FROM && !this.numbered) {
      this.ids = new IdSet();
      for (let row = 0; row < this.size; row++) this.ids.add(this.data[row]);
    }
    return true;
  }

  add2(first: Id, second: Id): boolean {
    if (this.unfiled > 0) this.fileRows();
    const end = 2 * this.size;
    if (end + 2 > this.data.length) this.data = grown(this.data, end + 2);
    this.data[end] = first;
    this.data[end + 1] = second;
    return this.keepStaged();
  }

  /**
   * Many relations are only ever read from end to end, so rows that come in bulk are not hashed until the relation is
   * next asked about a tuple. They may then repeat, which does a join no harm.
   */
  addAll(rows: Int32Array): void {
    const { arity, size } = this;
    if (arity === 1) {
      for (let row = 0; row < rows.length; row++) this.add1(rows[row]);
      return;
    }
    this.data = grown(this.data, size * arity + rows.length);
    this.data.set(rows, size * arity);
    this.size += rows.length / arity;
    this.unfiled += rows.length / arity;
  }

  /** Valid until the next `add`. */
  row(index: number): Int32Array {
    return this.data.subarray(index * this.arity, (index + 1) * this.arity);
  }

  index(columns: Slots): Index {
    const key = columns.reduce((bits, column) => bits + 2 ** column, 0);
    this.indexes ??= new Map();
    const index = this.indexes.get(key) ?? new Index(this, columns);
    this.indexes.set(key, index);
    return index;
  }

  /** Writes a tuple after the last row, where it stays if it turns out to be new. */
  private stage(values: Int32Array, slots: Slots, base: number): void {
    if (this.unfiled > 0) this.fileRows();
    const { arity, size } = this;
    if ((size + 1) * arity > this.data.length) this.data = grown(this.data, (size + 1) * arity);
    for (let i = 0; i < arity; i++) this.data[size * arity + i] = values[base + slots[i]];
  }

  private keepStaged(): boolean {
    if (this.rows.put(this.size, false) !== NO_ROW) return false;
    this.size++;
    return true;
  }

  private fileRows(): void {
    const { rows } = this;
    rows.reserve(this.size);
    for (let row = this.size - this.unfiled; row < this.size; row++) rows.put(row, false);
    this.unfiled = 0;
  }
}
