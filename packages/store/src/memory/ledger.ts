import { type MergeTable, makeId, Sort } from "@tyto/dlp";
import { differenceOf, Log, MOST_LOGGED, MOST_STANDINGS, sizeOf } from "../ledger.ts";
import type { Ledger } from "../model.ts";
import { Relation } from "../relation.ts";
import { columnOf, concatenate, sortDistinct } from "../rows.ts";
import type { Contents, KeptVerdict } from "./contents.ts";

export function memoryLedger({ standings, terms }: Contents): Ledger {
  const recalled = new Map<string, KeptVerdict>();
  return {
    idLimit: makeId(terms, Sort.iri),
    recall(key) {
      const kept = standings.get(key);
      if (!kept) return undefined;
      recalled.set(key, kept);
      return { value: kept.value, merges: tableOf(kept.merges), since: differenceOf(kept.log) };
    },
    record(key, value, { pairs, superseded }) {
      const base = (superseded && recalled.get(key)?.merges) || new Relation(2);
      const stale = concatenate([...base.probe(0, Int32Array.from(superseded ?? []))]);
      const merges = stale.length + pairs.length > 0 ? base.without(stale).with(pairs) : base;
      standings.delete(key);
      standings.set(key, { value, merges, log: [] });
      if (standings.size > MOST_STANDINGS) standings.delete([...standings.keys()][0]);
      return true;
    },
  };
}

/** The verdicts of a revision, for the next. */
export function carried({ standings }: Contents, { isWanted, entries }: Log = new Log(true)): Map<string, KeptVerdict> {
  const next = new Map<string, KeptVerdict>();
  if (!isWanted || !entries) return next;
  for (const [key, kept] of standings) {
    const log = [...kept.log, ...entries];
    if (sizeOf(log) <= MOST_LOGGED) next.set(key, { ...kept, log });
  }
  return next;
}

function tableOf(merges: Relation): MergeTable {
  const leadersOf = (ids: Int32Array): Int32Array =>
    sortDistinct(columnOf(concatenate([...merges.probe(0, ids)]), 1), 1);
  return { size: merges.count, classesOf: (ids) => merges.probe(1, leadersOf(ids)), all: () => merges.scan() };
}
