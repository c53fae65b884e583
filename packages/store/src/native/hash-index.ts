import type { Id } from "@tyto/dlp";
import type { IntList } from "../rows.ts";

const EMPTY = -1;

/** A multimap from hashes to ids, by open addressing: 16 to 32 bytes a term, however long the term is. */
export class HashIndex {
  /** Pairs of hash and id. */
  #slots = new Int32Array(2 << 10).fill(EMPTY);
  size = 0;

  add(hash: number, id: Id): void {
    if (4 * ++this.size > this.#slots.length) {
      const old = this.#slots;
      this.#slots = new Int32Array(2 * old.length).fill(EMPTY);
      for (let at = 0; at < old.length; at += 2) if (old[at] !== EMPTY) this.#place(old[at], old[at + 1]);
    }
    this.#place(hash, id);
  }

  /** Appends `(tag, id)` for each id that has the hash. */
  collect(hash: number, tag: number, found: IntList): void {
    const slots = this.#slots;
    const mask = slots.length - 1;
    for (let at = (hash << 1) & mask; slots[at] !== EMPTY; at = (at + 2) & mask) {
      if (slots[at] !== hash) continue;
      found.push(tag);
      found.push(slots[at + 1]);
    }
  }

  /** All the pairs, in the index's own memory, which ends its use. */
  drain(): Int32Array {
    const slots = this.#slots;
    let end = 0;
    for (let at = 0; at < slots.length; at += 2) {
      if (slots[at] === EMPTY) continue;
      slots[end++] = slots[at];
      slots[end++] = slots[at + 1];
    }
    return slots.subarray(0, end);
  }

  #place(hash: number, id: Id): void {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let at = (hash << 1) & mask;
    while (slots[at] !== EMPTY) at = (at + 2) & mask;
    slots[at] = hash;
    slots[at + 1] = id;
  }
}
