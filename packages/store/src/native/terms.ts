import type { Node } from "@tyto/dlp";
import { newId } from "../dictionary.ts";
import { keyOf } from "../literals.ts";
import type { WriteMode } from "../model.ts";
import { columnOf, concatenate, IntList, sortDistinct } from "../rows.ts";
import { type BatchTerms, nodeAt } from "../writing/batch.ts";
import type { Resolution } from "../writing/transaction.ts";
import { countTerms, insertRows, jsonOf, type Sql, selectNodes } from "./bulk.ts";
import { HashIndex } from "./hash-index.ts";
import { packed, selectRows } from "./packed.ts";

/** With this many new terms, their hashes move from memory to the database. */
const HELD_HASHES = 4_000_000;

/**
 * The dictionary during a write. The text of a new term goes to the database at once, at the end of its table. Only
 * its hash stays in memory, and a hash that matches is always confirmed against the text.
 */
export class TermWriter {
  readonly #sql: Sql;
  #held = new HashIndex();
  #end: number;

  constructor(sql: Sql) {
    this.#sql = sql;
    this.#end = countTerms(sql);
  }

  resolve(terms: BatchTerms, mode: WriteMode): Resolution {
    const ids = new Int32Array(terms.hashes.length).fill(-1);
    const usualSpellings = new Map<number, Node>();
    const candidates = this.#candidates(terms.hashes);
    selectNodes(this.#sql, columnOf(candidates, 1)).forEach((stored, row) => {
      const term = candidates[2 * row];
      const node = nodeAt(terms, term);
      if (stored !== node) {
        if (keyOf(stored) !== (terms.keys.get(term) ?? node)) return;
        usualSpellings.set(term, stored);
      }
      ids[term] = candidates[2 * row + 1];
    });
    if (mode === "add") this.#insertMissing(terms, ids, usualSpellings);
    return { ids, usualSpellings };
  }

  flush(): void {
    insertRows(this.#sql, "term_hash", 2, sortDistinct(this.#held.drain(), 2));
    this.#held = new HashIndex();
  }

  /** Pairs of a term of the batch and a stored term with the same hash. */
  #candidates(hashes: Int32Array): Int32Array {
    const held = new IntList();
    for (let term = 0; term < hashes.length; term++) this.#held.collect(hashes[term], term, held);
    if (this.#held.size === this.#end) return held.view();
    const statement = this.#sql(`SELECT ${packed("wanted.key", "term_hash.id")}
      FROM json_each(?) AS wanted CROSS JOIN term_hash ON hash = wanted.value`);
    return concatenate([held.view(), selectRows(statement, 2, jsonOf(hashes))]);
  }

  #insertMissing(terms: BatchTerms, ids: Int32Array, usualSpellings: Map<number, Node>): void {
    const rows: (number | Node)[] = [];
    const ordered: number[] = [];
    for (let term = 0; term < ids.length; term++) {
      if (ids[term] >= 0) continue;
      const first = terms.synonyms.get(term);
      if (first !== undefined) {
        ids[term] = ids[first];
        usualSpellings.set(term, nodeAt(terms, first));
        continue;
      }
      const node = nodeAt(terms, term);
      const id = newId(this.#end++, node);
      ids[term] = id;
      rows.push(id, node);
      this.#held.add(terms.hashes[term], id);
      if (!Number.isNaN(terms.orderKeys[term])) ordered.push(terms.orderKeys[term], id);
    }
    insertRows(this.#sql, "term", 2, rows);
    insertRows(this.#sql, "term_order", 2, ordered);
    if (this.#held.size > HELD_HASHES) this.flush();
  }
}
