import type { Id, Node, Rows } from "@tyto/dlp";
import { Relation } from "../relation.ts";
import { type Arity, chunksOf, IntList } from "../rows.ts";
import type { Statement } from "../sqlite/connection.ts";
import type { View } from "./tables/plan.ts";
import { type Filter, ViewQueries } from "./tables/select.ts";
import type { SqlValue } from "./terms/cells.ts";
import { generatorFor } from "./terms/generate.ts";
import type { Identify, TermIds } from "./terms/ids.ts";
import { invert } from "./terms/invert.ts";

const KEYS_AT_ONCE = 1 << 13;

/** The facts of one view, as ids. */
export class ViewReader {
  readonly #view: View;
  readonly #ids: TermIds;
  readonly #queries: ViewQueries;
  readonly #identifiers: readonly Identify[];
  readonly #indexed: (boolean | undefined)[] = [];
  /** All the facts, once a probe has had to read them all, so that the next need not. */
  #relation: Relation | undefined;

  constructor(view: View, ids: TermIds, sql: (text: string) => Statement) {
    this.#view = view;
    this.#ids = ids;
    this.#queries = new ViewQueries(sql, view);
    this.#identifiers = view.terms.map((map) => ids.identifierFor(map));
  }

  *scan(): Rows {
    if (this.#relation) yield* this.#relation.scan();
    else for (const range of this.#queries.ranges()) yield this.#read([range]);
  }

  *probe(column: 0 | 1, keys: Int32Array): Rows {
    if (this.#view.terms[column].columns.length === 0) {
      if (keys.includes(this.#identifiers[column]([], 0))) yield* this.scan();
      return;
    }
    for (const chunk of chunksOf(keys, KEYS_AT_ONCE)) {
      const lookups = this.#relation ? undefined : this.#lookups(column, chunk);
      if (lookups) {
        // Inversion may select too much: SQLite compares more loosely than RDF does.
        const wanted = new Set(chunk);
        yield this.#read(lookups, column, wanted);
      } else {
        this.#relation ??= new Relation(this.#view.terms.length as Arity, [...this.scan()]);
        yield* this.#relation.probe(column, chunk);
      }
    }
  }

  /** The literals of one value that the rows of a subject make. */
  spellings(subject: Id, value: Id): Node[] {
    const [subjectMap, objectMap] = this.#view.terms;
    const generate = generatorFor(objectMap);
    const lookups = subjectMap.columns.length > 0 ? this.#lookups(0, Int32Array.of(subject)) : undefined;
    const found: Node[] = [];
    for (const filter of lookups ?? this.#queries.ranges()) {
      this.#queries.read(filter, ({ rows, cells }) => {
        for (let row = 0; row < rows; row++) {
          if (this.#identifiers[0](cells[0], row) !== subject || this.#identifiers[1](cells[1], row) !== value)
            continue;
          found.push(generate(cells[1].map((column) => column[row])));
        }
      });
    }
    return found;
  }

  /** Returns nothing if no index can find the keys. */
  #lookups(column: 0 | 1, keys: Int32Array): Iterable<Filter> | undefined {
    const map = this.#view.terms[column];
    if (map.kind === "constant") return undefined;
    const tuples: SqlValue[][] = [];
    for (const key of keys) {
      const found = invert(map, this.#ids.dictionary.node(key));
      if (!found) return undefined;
      tuples.push(...found);
    }
    if (tuples.length === 0) return [];
    this.#indexed[column] ??= this.#queries.isIndexed(column);
    return this.#indexed[column] ? this.#queries.lookups(column, tuples) : undefined;
  }

  #read(filters: Iterable<Filter>, column = 0, wanted?: ReadonlySet<Id>): Int32Array {
    const identifiers = this.#identifiers;
    const facts = new IntList();
    for (const filter of filters) {
      this.#queries.read(filter, ({ rows, cells }) => {
        for (let row = 0; row < rows; row++) {
          if (wanted && !wanted.has(identifiers[column](cells[column], row))) continue;
          for (let term = 0; term < identifiers.length; term++) facts.push(identifiers[term](cells[term], row));
        }
      });
    }
    return facts.view();
  }
}
