import { type FactSource, grouped as groupBy, type Id, type Rows, type StoredPredicate } from "@tyto/dlp";
import { derive } from "./filtered.ts";

export { groupBy };

/** A fact in the ids of some source. */
export interface Tuple {
  readonly predicate: string;
  readonly terms: readonly Id[];
}

export function* tuplesIn({ name, arity }: StoredPredicate, batches: Rows): Iterable<Tuple> {
  for (const rows of batches) {
    for (let at = 0; at < rows.length; at += arity) {
      yield { predicate: name, terms: arity === 1 ? [rows[at]] : [rows[at], rows[at + 1]] };
    }
  }
}

/** A source with the ids of another, and only the facts given. */
export function excerpt(source: FactSource, tuples: readonly Tuple[]): FactSource {
  const tables = groupBy(tuples, ({ predicate, terms }) => terms.length + predicate);
  const predicates = [...tables.values()].map((table) => ({
    name: table[0].predicate,
    arity: table[0].terms.length as 1 | 2,
    count: table.length,
  }));
  const indexes = [new Map<string, Map<Id, Tuple[]>>(), new Map<string, Map<Id, Tuple[]>>()];
  const rowsOf = (found: readonly Tuple[]): Rows => [Int32Array.from(found.flatMap(({ terms }) => terms))];
  return derive(source, {
    predicates: () => predicates,
    scan: ({ name, arity }) => rowsOf(tables.get(arity + name) ?? []),
    scanRange: undefined,
    probe({ name, arity }, column, keys): Rows {
      const table = arity + name;
      const index = indexes[column].get(table) ?? groupBy(tables.get(table) ?? [], ({ terms }) => terms[column]);
      indexes[column].set(table, index);
      return rowsOf([...keys].flatMap((key) => index.get(key) ?? []));
    },
  });
}
