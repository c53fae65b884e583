import type { FactRows, FactSource, Rows, StoredPredicate } from "@tyto/dlp";
import { catalogueOf } from "../catalogue.ts";
import { Relation } from "../evaluate/relation.ts";

const keyOf = ({ name, arity }: Pick<FactRows, "name" | "arity">): string => arity + name;

export const countOf = ({ rows, arity }: FactRows): number => rows.length / arity;

function keepRows(rows: Int32Array, arity: number, keep: (row: Int32Array) => boolean): Int32Array {
  const kept: number[] = [];
  for (let at = 0; at < rows.length; at += arity) {
    const row = rows.subarray(at, at + arity);
    if (keep(row)) kept.push(...row);
  }
  return Int32Array.from(kept);
}

/** The source as it was before some facts were added, and others removed. */
export function earlierSource(
  source: FactSource,
  added: readonly FactRows[],
  removed: readonly FactRows[] = [],
): FactSource {
  const catalogue = catalogueOf(source);
  const restored = new Map(removed.map((facts) => [keyOf(facts), facts]));
  const withheld = new Map(added.map((facts) => [keyOf(facts), new Relation(facts.arity)]));
  for (const facts of added) withheld.get(keyOf(facts))?.addAll(facts.rows);

  const gone = removed.filter(({ name, arity }) => !catalogue.find(name, arity));
  const predicates = [...source.predicates(), ...gone.map(({ name, arity }) => ({ name, arity, count: 0 }))]
    .map((predicate) => {
      const [more, fewer] = [restored.get(keyOf(predicate)), withheld.get(keyOf(predicate))];
      return { ...predicate, count: predicate.count + (more ? countOf(more) : 0) - (fewer?.size ?? 0) };
    })
    .filter(({ count }) => count > 0);

  function* read(predicate: StoredPredicate, stored: () => Rows, isWanted: (row: Int32Array) => boolean): Rows {
    const { name, arity } = predicate;
    const [more, fewer] = [restored.get(keyOf(predicate)), withheld.get(keyOf(predicate))];
    for (const rows of catalogue.find(name, arity) ? stored() : []) {
      yield fewer ? keepRows(rows, arity, (row) => !fewer.has(row)) : rows;
    }
    if (more) yield keepRows(more.rows, arity, isWanted);
  }
  return {
    predicates: () => predicates,
    scan: (predicate) =>
      read(
        predicate,
        () => source.scan(predicate),
        () => true,
      ),
    probe(predicate, column, keys): Rows {
      const wanted = new Set(restored.has(keyOf(predicate)) ? keys : []);
      return read(
        predicate,
        () => source.probe(predicate, column, keys),
        (row) => wanted.has(row[column]),
      );
    },
    idOf: (node) => source.idOf(node),
    nodesOf: (ids) => source.nodesOf(ids),
  };
}
