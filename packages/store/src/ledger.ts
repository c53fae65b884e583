import { type Difference, type FactRows, grouped } from "@tyto/dlp";
import type { WriteMode } from "./model.ts";
import { predicateKey } from "./predicate-key.ts";
import { Relation } from "./relation.ts";
import { concatenate, sortDistinct } from "./rows.ts";
import type { Change } from "./writing/transaction.ts";

/** A verdict is dropped once this many facts have changed since: a whole check is then about as quick. */
export const MOST_LOGGED = 50_000;
/** How many verdicts a store keeps, the most recent. Each is for another program or other settings. */
export const MOST_STANDINGS = 8;

/** Facts that were in fact added, or removed. */
export interface Entry extends FactRows {
  readonly added: boolean;
}

export const sizeOf = (entries: readonly Entry[]): number =>
  entries.reduce((sum, { rows, arity }) => sum + rows.length / arity, 0);

/** What one transaction changes. */
export class Log {
  /** Nothing once the changes are too many. */
  entries: Entry[] | undefined = [];
  #size = 0;

  /** @param isWanted whether any verdict is kept */
  constructor(readonly isWanted: boolean) {}

  /** To be called before the change is applied. */
  note({ name, arity, rows, variants }: Change, mode: WriteMode, storedAmong: (rows: Int32Array) => Int32Array): void {
    if (!this.isWanted || !this.entries) return;
    const spelt = Int32Array.from(variants.flatMap(({ subject, object }) => [subject, object]));
    const given = sortDistinct(concatenate([rows, spelt]), arity);
    const stored = storedAmong(given);
    const changed = mode === "add" ? new Relation(arity, [stored]).among(given, false) : stored;
    if (changed.length > 0) this.entries.push({ name, arity, rows: changed, added: mode === "add" });
    this.#size += changed.length / arity;
    if (this.#size > MOST_LOGGED) this.entries = undefined;
  }
}

/** The net effect of entries. Those of one fact alternate, so they cancel in pairs. */
export function differenceOf(entries: readonly Entry[]): Difference {
  const [added, removed]: FactRows[][] = [[], []];
  for (const some of grouped(entries, predicateKey).values()) {
    const [{ name, arity }] = some;
    const net = new Map<string, { readonly row: Int32Array; readonly added: boolean }>();
    for (const entry of some) {
      for (let at = 0; at < entry.rows.length; at += arity) {
        const row = entry.rows.subarray(at, at + arity);
        if (!net.delete(row.join())) net.set(row.join(), { row, added: entry.added });
      }
    }
    for (const [isAdded, facts] of grouped(net.values(), (fact) => fact.added)) {
      (isAdded ? added : removed).push({ name, arity, rows: concatenate(facts.map(({ row }) => row)) });
    }
  }
  return { added, removed };
}
