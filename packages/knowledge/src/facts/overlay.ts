import type { FactSource, Id, Rows, StoredPredicate } from "@tyto/dlp";
import { derive } from "./filtered.ts";
import type { Fact } from "./predicates.ts";

interface Layers {
  readonly name: string;
  readonly arity: 1 | 2;
  readonly below?: StoredPredicate;
  readonly above: Id[][];
}

const keyOf = ({ name, arity }: Pick<StoredPredicate, "name" | "arity">): string => `${arity}${name}`;

/** A source with a few more facts, in the same space of ids. The source itself is not changed. */
export function overlay(source: FactSource, facts: readonly Fact[]): FactSource {
  if (facts.length === 0) return source;
  const layers = new Map<string, Layers>();
  for (const below of source.predicates()) layers.set(keyOf(below), { ...below, below, above: [] });
  for (const [name, subject, object] of facts) {
    const row = object === undefined ? [subject] : [subject, object];
    const predicate = { name, arity: row.length as 1 | 2 };
    const entry = layers.get(keyOf(predicate)) ?? { ...predicate, above: [] };
    entry.above.push(row.map((node) => source.idOf(node)));
    layers.set(keyOf(predicate), entry);
  }
  const predicates = [...layers.values()].map(({ name, arity, below, above }) => ({
    name,
    arity,
    count: (below?.count ?? 0) + above.length,
  }));

  return derive(source, {
    predicates: () => predicates,
    *scan(predicate): Rows {
      const { below, above = [] } = layers.get(keyOf(predicate)) ?? {};
      if (below) yield* source.scan(below);
      if (above.length > 0) yield Int32Array.from(above.flat());
    },
    *probe(predicate, column, keys): Rows {
      const { below, above = [] } = layers.get(keyOf(predicate)) ?? {};
      if (below) yield* source.probe(below, column, keys);
      if (above.length === 0) return;
      const wanted = new Set(keys);
      yield Int32Array.from(above.filter((row) => wanted.has(row[column])).flat());
    },
    scanIds:
      source.scanIds &&
      function* (predicate, column, ids): Rows {
        const { below, above = [] } = layers.get(keyOf(predicate)) ?? {};
        if (below) yield* source.scanIds?.(below, column, ids) ?? [];
        yield Int32Array.from(above.filter((row) => row[column] >= ids.from && row[column] < ids.to).flat());
      },
    scanRange(predicate, range): Rows | undefined {
      const { below, above } = layers.get(keyOf(predicate)) ?? {};
      return below && above?.length === 0 ? source.scanRange?.(below, range) : undefined;
    },
  });
}
