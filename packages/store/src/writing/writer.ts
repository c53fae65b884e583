import type { Node } from "@tyto/dlp";
import { Irregularities } from "../literals.ts";
import type { IllTypedFact, WriteMode, WriteReport } from "../model.ts";
import { predicateKey } from "../predicate-key.ts";
import { type Arity, IntList } from "../rows.ts";
import { type Batch, Batcher, nodeAt } from "./batch.ts";
import type { Transaction, Variant } from "./transaction.ts";

/** All or nothing: no reader sees any of it before `commit`, and any error aborts it. */
export interface Writer {
  fact(predicate: string, subject: Node, object?: Node): void;
  /** Takes facts that a `Batcher` has interned, perhaps in another thread. */
  batch(batch: Batch): void;
  /** Says that there is time to spare, in which to write what would otherwise be held back until the end. */
  catchUp(): void;
  /** Notes are a set of pairs, which is added to or removed from like the facts. */
  note(key: string, value: string): void;
  commit(): WriteReport;
  /** Does nothing once the writer has ended. */
  abort(): void;
}

interface Pending {
  readonly name: string;
  readonly arity: Arity;
  readonly rows: IntList;
  readonly variants: Variant[];
  readonly irregularities: Irregularities;
}

/** Facts are held back up to this many bytes, so that they reach the B-trees in long sorted runs. */
const PENDING_BYTES = 96 << 20;
/** A run that is short, beside what is there already, touches too many pages for the rows that it brings. */
const [SHORTEST_RUN_BYTES, SHORTEST_RUN_SHARE] = [1 << 19, 1 / 16];
const ROW_BYTES = 8;
const VARIANT_BYTES = 512;
const ILL_TYPED_SHOWN = 5;

export class BufferedWriter implements Writer {
  readonly #mode: WriteMode;
  readonly #batcher = new Batcher((batch) => this.batch(batch));
  readonly #pending = new Map<string, Pending>();
  readonly #illTyped = { count: 0, first: [] as IllTypedFact[] };
  #transaction: Transaction | undefined;
  #pendingBytes = 0;
  #facts = 0;
  #changed = 0;

  constructor(transaction: Transaction, mode: WriteMode) {
    this.#transaction = transaction;
    this.#mode = mode;
  }

  get ended(): boolean {
    return this.#transaction === undefined;
  }

  fact(predicate: string, subject: Node, object?: Node): void {
    if (this.ended) throw new Error("the writer has ended");
    try {
      this.#batcher.fact(predicate, subject, object);
    } catch (error) {
      this.abort();
      throw error;
    }
  }

  batch(batch: Batch): void {
    this.#step((transaction) => {
      this.#hold(batch, transaction);
      if (this.#pendingBytes > PENDING_BYTES) this.#apply(transaction);
    });
  }

  catchUp(): void {
    this.#step((transaction) => {
      const shortest = Math.max(SHORTEST_RUN_BYTES, this.#facts * ROW_BYTES * SHORTEST_RUN_SHARE);
      if (transaction.gainsByEarlyWrites && this.#pendingBytes >= shortest) this.#apply(transaction);
    });
  }

  note(key: string, value: string): void {
    this.#step((transaction) => transaction.note(key, value, this.#mode));
  }

  commit(): WriteReport {
    return this.finish((transaction) => transaction.commit());
  }

  /** Writes what is held back, and leaves the transaction to `then`. */
  finish(then?: (transaction: Transaction) => void): WriteReport {
    this.#step((transaction) => {
      this.#batcher.flush();
      this.#apply(transaction);
      then?.(transaction);
    });
    this.#transaction = undefined;
    return { facts: this.#facts, changed: this.#changed, illTyped: this.#illTyped };
  }

  abort(): void {
    const transaction = this.#transaction;
    this.#transaction = undefined;
    this.#pending.clear();
    transaction?.abort();
  }

  #step(step: (transaction: Transaction) => void): void {
    const transaction = this.#transaction;
    if (!transaction) throw new Error("the writer has ended");
    try {
      step(transaction);
    } catch (error) {
      this.abort();
      throw transaction.explain(error);
    }
  }

  #hold({ terms, predicates, facts }: Batch, transaction: Transaction): void {
    const { ids, usualSpellings } = transaction.resolve(terms, this.#mode);
    const targets = predicates.map(({ name, arity }) => this.#pendingFor(name, arity));
    const anyVariant = this.#mode === "add" && usualSpellings.size > 0;
    const anyIrregular = terms.irregularities.size > 0;
    for (let at = 0; at < facts.length; at += 3) {
      const target = targets[facts[at]];
      const subject = ids[facts[at + 1]];
      const term = facts[at + 2];
      if (subject < 0 || (term >= 0 && ids[term] < 0)) continue;
      const irregularity = anyIrregular && terms.irregularities.get(term);
      if (irregularity) {
        target.irregularities.add(irregularity);
        if (irregularity.kind === "illTyped" && this.#illTyped.count++ < ILL_TYPED_SHOWN) {
          const literal = nodeAt(terms, term);
          this.#illTyped.first.push({ subject: nodeAt(terms, facts[at + 1]), property: target.name, literal });
        }
      }
      const usual = anyVariant && usualSpellings.get(term);
      if (usual) {
        target.variants.push({ subject, object: ids[term], spelling: nodeAt(terms, term), usual });
        this.#pendingBytes += VARIANT_BYTES;
      } else {
        target.rows.push(subject);
        if (term >= 0) target.rows.push(ids[term]);
      }
    }
    this.#facts += facts.length / 3;
    // A variant is a slice of the batch's text, and keeps all of it alive.
    this.#pendingBytes += (facts.length / 3) * ROW_BYTES + (anyVariant ? terms.text.length : 0);
  }

  #pendingFor(name: string, arity: Arity): Pending {
    const key = predicateKey({ name, arity });
    let pending = this.#pending.get(key);
    if (!pending) {
      pending = { name, arity, rows: new IntList(), variants: [], irregularities: new Irregularities() };
      this.#pending.set(key, pending);
    }
    return pending;
  }

  #apply(transaction: Transaction): void {
    for (const [key, { rows, irregularities, ...rest }] of this.#pending) {
      this.#changed += transaction.apply(
        { ...rest, rows: rows.view(), irregularities: irregularities.list() },
        this.#mode,
      );
      this.#pending.delete(key);
    }
    this.#pendingBytes = 0;
  }
}
