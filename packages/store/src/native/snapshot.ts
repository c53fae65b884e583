import { type DataRange, valueSet } from "@tyto/datatypes";
import { type Id, type IdRange, makeId, type Node, type Rows, Sort, type StoredPredicate, sortOf } from "@tyto/dlp";
import { Dictionary, indexOf } from "../dictionary.ts";
import { keyOf } from "../literals.ts";
import type { IrregularLiterals, Ledger, Snapshot } from "../model.ts";
import { chunksOf } from "../rows.ts";
import { type Reader, statementsOf } from "../sqlite/connection.ts";
import { explaining } from "../sqlite/faults.ts";
import { hashOf } from "../writing/batch.ts";
import { allFacts, countTerms, listPredicates, probeFacts, type Sql, scanFacts, selectNodes } from "./bulk.ts";
import { anySpelling } from "./facts.ts";
import { NativeLedger } from "./ledger.ts";
import { packed, selectRows } from "./packed.ts";
import type { Verdicts } from "./verdicts.ts";

const KEYS_AT_ONCE = 1 << 13;
/** The pages of a mapped file count as the memory of the process, so the map is renewed after this many rows. */
const ROWS_A_MAP = 1 << 18;
const ROWS_A_NODE = 8;
const RECENT_LITERALS = 1 << 16;

/** A connection inside a transaction. */
export interface View extends Reader {
  /** Not in a database of version 1. */
  readonly hasLedger: boolean;
  close(): void;
}

/** One read transaction. Opening it reads the list of predicates and nothing that grows with the facts. */
export class NativeSnapshot implements Snapshot {
  readonly revision: string;
  readonly durable = true;
  readonly ledger?: Ledger;
  readonly #reader: View;
  readonly #file: string;
  readonly #verdicts: Verdicts;
  readonly #sql: Sql;
  readonly #predicates: StoredPredicate[] = [];
  readonly #numbers = { 1: new Map<string, number>(), 2: new Map<string, number>() };
  readonly #terms: number;
  readonly #fresh: Dictionary;
  readonly #anyVariant: boolean;
  /** Whoever asks for the spellings of a value has mostly just asked for its node. */
  readonly #recentLiterals = new Map<Id, Node>();

  #rowsMapped = 0;

  constructor(reader: View, file: string, verdicts: Verdicts) {
    this.#reader = reader;
    this.#file = file;
    this.#verdicts = verdicts;
    this.#sql = statementsOf(reader.database);
    try {
      this.revision = this.#read((sql) => sql("SELECT name FROM revision").pluck().get() as string);
      this.#terms = this.#read(countTerms);
      this.#anyVariant = this.#read(anySpelling);
      for (const [id, name, arity, count] of this.#read(listPredicates)) {
        this.#predicates.push({ name, arity, count });
        this.#numbers[arity].set(name, id);
      }
    } catch (error) {
      this.close();
      throw error;
    }
    this.#fresh = new Dictionary(this.#terms);
    if (reader.hasLedger) {
      this.ledger = new NativeLedger(this.revision, this.idLimit, (query) => this.#read(query), verdicts.write);
    }
  }

  predicates(): readonly StoredPredicate[] {
    return this.#predicates;
  }

  get idLimit(): Id {
    return makeId(this.#terms, Sort.iri);
  }

  scan(predicate: StoredPredicate): Rows {
    return this.scanIds(predicate, 0);
  }

  *scanIds(predicate: StoredPredicate, column: 0 | 1, ids?: IdRange): Rows {
    const number = this.#numbers[predicate.arity].get(predicate.name);
    if (number === undefined) return;
    if (!ids && predicate.count <= KEYS_AT_ONCE) {
      yield this.#read((sql) => allFacts(sql, number, predicate.arity));
      return;
    }
    const batches = scanFacts(this.#sql, number, predicate.arity, column, ids);
    for (let next = this.#read(() => batches.next()); !next.done; next = this.#read(() => batches.next())) {
      this.#count(next.value.length / predicate.arity);
      yield next.value;
    }
  }

  *probe(predicate: StoredPredicate, column: 0 | 1, keys: Int32Array): Rows {
    const number = this.#numbers[predicate.arity].get(predicate.name);
    if (number === undefined) return;
    for (const chunk of chunksOf(keys, KEYS_AT_ONCE)) {
      const rows = this.#read((sql) => probeFacts(sql, number, predicate.arity, column, chunk));
      this.#count(chunk.length + rows.length / predicate.arity);
      if (rows.length > 0) yield rows;
    }
  }

  /** The values of all predicates share one index, which pays unless the range has more than this one has facts. */
  scanRange(predicate: StoredPredicate, range: DataRange): Rows | undefined {
    const bounds = valueSet(range).orderBounds();
    if (!bounds || predicate.arity !== 2) return undefined;
    const query = `SELECT ${packed("id")} FROM (SELECT id FROM term_order WHERE key BETWEEN ? AND ? LIMIT ?)`;
    const values = this.#read((sql) => selectRows(sql(query), 1, ...bounds, predicate.count + 1));
    return values.length > predicate.count ? undefined : this.probe(predicate, 1, values.sort());
  }

  idOf(node: Node): Id {
    const key = keyOf(node);
    const query = "SELECT id, node FROM term_hash CROSS JOIN term USING (id) WHERE hash = ?";
    const candidates = this.#read((sql) => sql(query).raw().all(hashOf(key)) as [Id, Node][]);
    return candidates.find(([, stored]) => keyOf(stored) === key)?.[0] ?? this.#fresh.intern(node, key);
  }

  nodesOf(ids: ArrayLike<Id>): Node[] {
    const isStored = (id: Id): boolean => indexOf(id) < this.#terms;
    const stored = this.#read((sql) => selectNodes(sql, new Int32Array(ids).filter(isStored)));
    this.#count(ids.length * ROWS_A_NODE);
    if (this.#recentLiterals.size >= RECENT_LITERALS) this.#recentLiterals.clear();
    const nodes: Node[] = [];
    for (let at = 0, next = 0; at < ids.length; at++) {
      const id = ids[at];
      const node = isStored(id) ? stored[next++] : this.#fresh.node(id);
      if (sortOf(id) === Sort.literal) this.#recentLiterals.set(id, node);
      nodes.push(node);
    }
    return nodes;
  }

  spellings(predicate: string, subject: Id, value: Id): Node[] {
    const usual = this.#recentLiterals.get(value) ?? this.nodesOf([value])[0];
    if (!this.#anyVariant) return [usual];
    return this.#read((sql) => {
      if (!sql("SELECT 1 FROM spelling WHERE object = ? AND subject = ?").get(value, subject)) return [usual];
      const written = sql(`SELECT name, node FROM predicate
        CROSS JOIN binary ON binary.predicate = predicate.id AND binary.subject = ? AND binary.object = ?
        LEFT JOIN spelling USING (predicate, subject, object) WHERE arity = 2`).all(subject, value) as Written[];
      const named = written.filter(({ name }) => name === predicate);
      return [...new Set((named.length > 0 ? named : written).map(({ node }) => node ?? usual))];
    });
  }

  irregularLiterals(): IrregularLiterals[] {
    const query = "SELECT name AS predicate, kind, datatype FROM irregular JOIN predicate ON id = irregular.predicate";
    return this.#read((sql) => sql(query).all() as IrregularLiterals[]);
  }

  notes(): [string, string][] {
    return this.#read((sql) => sql("SELECT key, value FROM note ORDER BY rowid").raw().all() as [string, string][]);
  }

  recall(key: string): string | undefined {
    const query = "SELECT value FROM verdict WHERE key = ?";
    const recent = this.#verdicts.recent(this.revision, key);
    return recent ?? this.#read((sql) => sql(query).pluck().get(key) as string | undefined);
  }

  remember(key: string, value: string): void {
    this.#verdicts.remember(this.revision, key, value);
  }

  close(): void {
    this.#reader.close();
  }

  #count(rows: number): void {
    this.#rowsMapped += rows;
    if (this.#rowsMapped < ROWS_A_MAP) return;
    this.#rowsMapped = 0;
    const { database } = this.#reader;
    this.#read(() => {
      const size = database.pragma("mmap_size", { simple: true });
      if (size) database.exec(`PRAGMA mmap_size = 0; PRAGMA mmap_size = ${size}`);
    });
  }

  #read<T>(query: (sql: Sql) => T): T {
    try {
      return explaining(this.#file, () => query(this.#sql));
    } finally {
      this.#reader.verify();
    }
  }
}

interface Written {
  readonly name: string;
  readonly node: Node | null;
}
