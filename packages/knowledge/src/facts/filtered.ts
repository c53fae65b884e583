import type { FactSource, Node, Rows, StoredPredicate } from "@tyto/dlp";

/** A source that does as another does, but for the methods given. */
export function derive(source: FactSource, changes: Partial<FactSource>): FactSource {
  return {
    predicates: () => source.predicates(),
    scan: (predicate) => source.scan(predicate),
    probe: (predicate, column, keys) => source.probe(predicate, column, keys),
    scanRange: (predicate, range) => source.scanRange?.(predicate, range),
    scanIds: changes.scan ? undefined : source.scanIds?.bind(source),
    idLimit: source.idLimit,
    idOf: (node) => source.idOf(node),
    nodesOf: (ids) => source.nodesOf(ids),
    ...changes,
  };
}

export function withPredicates(source: FactSource, keep: (predicate: StoredPredicate) => boolean): FactSource {
  const kept = source.predicates().filter(keep);
  return derive(source, { predicates: () => kept });
}

/** Leaves out the facts of some binary predicates by their second term. */
export function withoutRows(
  source: FactSource,
  names: ReadonlySet<string>,
  drop: (object: Node) => boolean,
): FactSource {
  function* sift(batches: Rows): Rows {
    for (const rows of batches) {
      const dropped = source.nodesOf(rows.filter((_, at) => at % 2 === 1)).map(drop);
      yield rows.filter((_, at) => !dropped[at >> 1]);
    }
  }
  const affected = ({ name, arity }: StoredPredicate): boolean => arity === 2 && names.has(name);
  const screen = (predicate: StoredPredicate, rows: Rows): Rows => (affected(predicate) ? sift(rows) : rows);
  return derive(source, {
    scan: (predicate) => screen(predicate, source.scan(predicate)),
    probe: (predicate, column, keys) => screen(predicate, source.probe(predicate, column, keys)),
    scanIds:
      source.scanIds && ((predicate, column, ids) => screen(predicate, source.scanIds?.(predicate, column, ids) ?? [])),
    scanRange: (predicate, range) => (affected(predicate) ? undefined : source.scanRange?.(predicate, range)),
  });
}
