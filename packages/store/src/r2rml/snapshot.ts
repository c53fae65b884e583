import { decodeLiteral, isKnownDatatype, OWL, RDF, RDFS, XSD } from "@tyto/datatypes";
import type { Id, Node, Rows, StoredPredicate } from "@tyto/dlp";
import { InputError } from "@tyto/limits";
import type { IrregularLiterals, Snapshot } from "../model.ts";
import { predicateKey } from "../predicate-key.ts";
import { type Reader, type Statement, statementsOf } from "../sqlite/connection.ts";
import { codeOf, explainFault } from "../sqlite/faults.ts";
import type { Mapping, TermMap } from "./mapping/model.ts";
import type { Plan } from "./tables/plan.ts";
import type { Column } from "./tables/table.ts";
import { isNatural } from "./terms/generate.ts";
import { TermIds } from "./terms/ids.ts";
import { type Triple, triplesOf } from "./triples.ts";
import { ViewReader } from "./view-reader.ts";

/** What holds for as long as the rows stay as they are. */
export interface Revision {
  readonly name: string;
  readonly plan: Plan;
  readonly verdicts: Map<string, string>;
}

/** The reserved vocabulary that states facts. The rest of it states axioms, which rows cannot do. */
const FACTUAL = new Set([
  ...["label", "comment", "seeAlso", "isDefinedBy", "member"].map((name) => RDFS + name),
  ...["sameAs", "differentFrom", "deprecated", "versionInfo", "Nothing"].map((name) => OWL + name),
]);

/** One read transaction on the user's database. */
export class MappedSnapshot implements Snapshot {
  readonly revision: string;
  readonly durable = false;
  readonly #reader: Reader;
  readonly #file: string;
  readonly #mapping: Mapping;
  readonly #plan: Plan;
  readonly #verdicts: Map<string, string>;
  readonly #ids: TermIds;
  readonly #sql: (text: string) => Statement;
  readonly #readers = new Map<string, readonly ViewReader[]>();

  constructor(reader: Reader, file: string, mapping: Mapping, { name, plan, verdicts }: Revision) {
    this.revision = name;
    this.#reader = reader;
    this.#file = file;
    this.#mapping = mapping;
    this.#plan = plan;
    this.#verdicts = verdicts;
    this.#ids = new TermIds();
    this.#sql = statementsOf(reader.database);
  }

  predicates(): readonly StoredPredicate[] {
    return Array.from(this.#plan.values(), ({ name, arity, count }) => ({ name, arity, count }));
  }

  scan(predicate: StoredPredicate): Rows {
    return this.#gather(predicate, (reader) => reader.scan());
  }

  probe(predicate: StoredPredicate, column: 0 | 1, keys: Int32Array): Rows {
    return this.#gather(predicate, (reader) => reader.probe(column, keys));
  }

  /** Every fact as a triple, as it is written. No term is kept, so there may be any number of them. */
  *triples(): Generator<Triple[]> {
    for (const { name, views } of this.#plan.values()) {
      for (const view of views) yield* this.#guardedEach(triplesOf(name, view, this.#sql));
    }
  }

  idOf(node: Node): Id {
    return this.#ids.dictionary.intern(node);
  }

  nodesOf(ids: ArrayLike<Id>): Node[] {
    return Array.from(ids, (id) => this.#ids.dictionary.node(id));
  }

  spellings(predicate: string, subject: Id, value: Id): Node[] {
    const usual = [this.#ids.dictionary.node(value)];
    if (!this.#ids.respelled.has(value)) return usual;
    const properties = this.predicates().filter(({ arity }) => arity === 2);
    for (const candidates of [properties.filter(({ name }) => name === predicate), properties]) {
      const readers = candidates.flatMap((property) => this.#readersOf(property));
      const written = this.#guarded(() => readers.flatMap((reader) => reader.spellings(subject, value)));
      if (written.length > 0) return [...new Set(written)];
    }
    return usual;
  }

  /** By the mapping alone. An ill-typed literal is a data error, thrown when its row is read. */
  irregularLiterals(): IrregularLiterals[] {
    return [...this.#plan.values()].flatMap(({ name, views }) =>
      [...new Set(views.flatMap(({ terms }) => terms.slice(1).flatMap(statedDatatypes)))]
        .filter((datatype) => !isKnownDatatype(datatype))
        .map((datatype) => ({ predicate: name, kind: "unknownDatatype" as const, datatype })),
    );
  }

  notes(): [string, string][] {
    const isAxiomatic = (name: string): boolean =>
      name === `${RDF}type` || ([RDFS, OWL].some((namespace) => name.startsWith(namespace)) && !FACTUAL.has(name));
    const gaps = this.predicates().filter(({ name }) => isAxiomatic(name));
    return [
      ...Object.entries(this.#mapping.prefixes).map((pair): [string, string] => ["prefix", JSON.stringify(pair)]),
      ...gaps.map(({ name }): [string, string] => ["gap", JSON.stringify(["axiom made by a mapping", name])]),
    ];
  }

  recall(key: string): string | undefined {
    return this.#verdicts.get(key);
  }

  remember(key: string, value: string): void {
    this.#verdicts.set(key, value);
  }

  close(): void {
    this.#reader.database.close();
  }

  #readersOf(predicate: StoredPredicate): readonly ViewReader[] {
    const key = predicateKey(predicate);
    let readers = this.#readers.get(key);
    if (!readers) {
      readers = this.#plan.get(key)?.views.map((view) => new ViewReader(view, this.#ids, this.#sql)) ?? [];
      this.#readers.set(key, readers);
    }
    return readers;
  }

  *#gather(predicate: StoredPredicate, read: (reader: ViewReader) => Rows): Rows {
    for (const reader of this.#readersOf(predicate)) yield* this.#guardedEach(read(reader));
  }

  *#guardedEach<Batch extends ArrayLike<unknown>>(source: Iterable<Batch>): Generator<Batch> {
    const batches = source[Symbol.iterator]();
    for (let next = this.#guarded(() => batches.next()); !next.done; next = this.#guarded(() => batches.next())) {
      if (next.value.length > 0) yield next.value;
    }
  }

  #guarded<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      throw explainMappedFault(error, this.#file, this.#mapping);
    } finally {
      this.#reader.verify();
    }
  }
}

/** SQL of the user's can fail on a row although it compiled. */
export function explainMappedFault(error: unknown, database: string, { files }: Mapping): unknown {
  if (!/^SQLITE_(ERROR|TOOBIG|MISMATCH)/.test(codeOf(error))) return explainFault(error, database);
  return new InputError(`a logical table cannot be read: ${(error as Error).message}`, { file: files.join(", ") });
}

function statedDatatypes(map: TermMap<Column>): string[] {
  if (map.kind === "constant") return map.node[0] === '"' ? [decodeLiteral(map.node).datatype] : [];
  if (isNatural(map)) return map.columns[0].family === "time" ? [`${XSD}time`] : [];
  return map.datatype === undefined ? [] : [map.datatype];
}
