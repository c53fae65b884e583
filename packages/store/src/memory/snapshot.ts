import type { Id, Node, Rows, StoredPredicate } from "@tyto/dlp";
import { Dictionary, indexOf } from "../dictionary.ts";
import { keyOf } from "../literals.ts";
import type { IrregularLiterals, Ledger, Snapshot } from "../model.ts";
import { predicateKey } from "../predicate-key.ts";
import { type Contents, type Extension, factKey } from "./contents.ts";
import { memoryLedger } from "./ledger.ts";

export class MemorySnapshot implements Snapshot {
  readonly revision: string;
  readonly durable = false;
  readonly ledger: Ledger;
  readonly #predicates: readonly StoredPredicate[];
  readonly #contents: Contents;
  readonly #stored: Dictionary;
  readonly #fresh: Dictionary;
  readonly #extensions: readonly Extension[];
  readonly #anyVariant: boolean;

  constructor(contents: Contents, dictionary: Dictionary) {
    this.revision = contents.revision;
    this.#contents = contents;
    this.#stored = dictionary;
    this.#fresh = new Dictionary(contents.terms);
    this.#extensions = [...contents.extensions.values()];
    this.#predicates = this.#extensions.map(({ name, relation: { arity, count } }) => ({ name, arity, count }));
    this.ledger = memoryLedger(contents);
    this.#anyVariant = this.#extensions.some(({ spellings }) => spellings.size > 0);
  }

  predicates(): readonly StoredPredicate[] {
    return this.#predicates;
  }

  scan(predicate: StoredPredicate): Rows {
    return this.#contents.extensions.get(predicateKey(predicate))?.relation.scan() ?? [];
  }

  probe(predicate: StoredPredicate, column: 0 | 1, keys: Int32Array): Rows {
    return this.#contents.extensions.get(predicateKey(predicate))?.relation.probe(column, keys) ?? [];
  }

  idOf(node: Node): Id {
    const key = keyOf(node);
    const id = this.#stored.find(key);
    return id !== undefined && indexOf(id) < this.#contents.terms ? id : this.#fresh.intern(node, key);
  }

  nodesOf(ids: ArrayLike<Id>): Node[] {
    return Array.from(ids, (id) => this.#node(id));
  }

  spellings(predicate: string, subject: Id, value: Id): Node[] {
    const usual = [this.#node(value)];
    if (!this.#anyVariant) return usual;
    const holders = this.#extensions.filter(({ relation }) => relation.arity === 2 && relation.has(subject, value));
    const named = holders.filter(({ name }) => name === predicate);
    const key = factKey(subject, value);
    const written = (named.length > 0 ? named : holders).flatMap(({ spellings }) => spellings.get(key) ?? usual);
    return written.length > 0 ? [...new Set(written)] : usual;
  }

  irregularLiterals(): IrregularLiterals[] {
    return this.#extensions.flatMap(({ name, irregularities }) =>
      irregularities.map((irregularity) => ({ predicate: name, ...irregularity })),
    );
  }

  notes(): [string, string][] {
    return Array.from(this.#contents.notes, (pair) => JSON.parse(pair));
  }

  recall(key: string): string | undefined {
    return this.#contents.verdicts.get(key);
  }

  remember(key: string, value: string): void {
    this.#contents.verdicts.set(key, value);
  }

  close(): void {}

  #node(id: Id): Node {
    return (indexOf(id) < this.#contents.terms ? this.#stored : this.#fresh).node(id);
  }
}
