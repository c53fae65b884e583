import type { FactSource, Id, IdRange, Rows, StoredPredicate } from "@tyto/dlp";
import { IntList } from "../evaluate/columns.ts";
import type { Merges } from "./merges.ts";

/** The source with every individual replaced by the leader of its class. */
export function mergedSource(source: FactSource, merges: Merges): FactSource {
  if (merges.isEmpty) return source;
  const { scanIds } = source;
  const rewritten = (batches: Rows): Rows => leadersIn(batches, merges);
  const namesOf = (leaders: Iterable<Id>): Int32Array => {
    const names = new IntList();
    for (const leader of leaders) for (const name of merges.members(leader)) names.push(name);
    return names.view().sort();
  };

  /** For a range of leaders, their members outside it. A slice asks for the same range of many predicates. */
  const strays = new Map<string, Int32Array>();
  function* scanLeaders(predicate: StoredPredicate, column: 0 | 1, ids: IdRange): Rows {
    const { arity } = predicate;
    const isInside = (id: Id): boolean => id >= ids.from && id < ids.to;
    const key = `${ids.from} ${ids.to}`;
    const outside = strays.get(key) ?? merges.straysOf(ids);
    strays.set(key, outside);
    for (const rows of rewritten(scanIds?.call(source, predicate, column, ids) ?? [])) {
      let end = 0;
      for (let at = 0; at < rows.length; at += arity) {
        if (isInside(rows[at + column])) for (let i = 0; i < arity; i++) rows[end++] = rows[at + i];
      }
      yield rows.subarray(0, end);
    }
    yield* rewritten(source.probe(predicate, column, outside));
  }

  return {
    predicates: () => source.predicates(),
    scan: (predicate) => {
      merges.expect(predicate.count);
      return rewritten(source.scan(predicate));
    },
    probe: (predicate, column, keys) => {
      merges.prefetch(keys);
      return rewritten(source.probe(predicate, column, namesOf(keys)));
    },
    scanRange: (predicate, range) => {
      const rows = source.scanRange?.(predicate, range);
      return rows && rewritten(rows);
    },
    scanIds: scanIds && scanLeaders,
    idLimit: source.idLimit,
    idOf: (node) => merges.find(source.idOf(node)),
    nodesOf: (ids) => source.nodesOf(ids),
  };
}

export function* leadersIn(batches: Rows, merges: Merges): Generator<Int32Array> {
  for (const rows of batches) {
    merges.prefetch(rows);
    const leaders = new Int32Array(rows.length);
    for (let at = 0; at < rows.length; at++) leaders[at] = merges.find(rows[at]);
    yield leaders;
  }
}
