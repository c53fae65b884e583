import type { Id, MergeTable, Rows } from "@tyto/dlp";
import { differenceOf, type Entry, type Log, MOST_LOGGED, MOST_STANDINGS } from "../ledger.ts";
import type { Ledger, MergeUpdate, Standing } from "../model.ts";
import { type Arity, chunksOf, sortDistinct } from "../rows.ts";
import { insertRows, jsonOf, type Sql } from "./bulk.ts";
import { findPredicate } from "./facts.ts";
import { packed, selectRows } from "./packed.ts";
import type { Write } from "./verdicts.ts";

const KEYS_AT_ONCE = 1 << 13;
const IDS_AT_ONCE = 1 << 19;

type Read = <Result>(query: (sql: Sql) => Result) => Result;

interface Row {
  readonly id: number;
  readonly value: string;
  readonly revision: string;
  /** That of the last change before it. */
  readonly position: number;
  readonly merges: number;
}

const rowOf = (sql: Sql, key: string): Row | undefined =>
  sql("SELECT id, value, revision, position, merges FROM standing WHERE key = ?").get(key) as Row | undefined;

/** The log is never emptied while a verdict stands, so positions only grow. */
const lastPosition = (sql: Sql): number => sql("SELECT coalesce(max(position), 0) FROM change").pluck().get() as number;

/** The tables `standing`, `merged` and `change`, as one snapshot sees them. */
export class NativeLedger implements Ledger {
  readonly #recalled = new Map<string, Row>();

  constructor(
    private readonly revision: string,
    readonly idLimit: Id,
    private readonly read: Read,
    private readonly write: Write,
  ) {}

  recall(key: string): Standing | undefined {
    const row = this.read((sql) => rowOf(sql, key));
    if (!row) return undefined;
    this.#recalled.set(key, row);
    const since = differenceOf(this.read((sql) => entriesAfter(sql, row.position)));
    return { value: row.value, merges: this.#tableOf(row), since };
  }

  record(key: string, value: string, { pairs, superseded }: MergeUpdate): boolean {
    const { revision } = this;
    return this.write((sql) => {
      if (sql("SELECT name FROM revision").pluck().get() !== revision) return false;
      const old = rowOf(sql, key);
      // Another process may have been quicker, and its merges are then not those that were built upon.
      if (old?.revision === revision) return true;
      if (superseded && (!old || old.revision !== this.#recalled.get(key)?.revision)) return false;
      if (!superseded) drop(sql, "key = ?", key);
      const id = sql(`INSERT INTO standing (key, value, revision, position, merges) VALUES (?, ?, ?, ?, 0)
        ON CONFLICT (key) DO UPDATE SET value = excluded.value, revision = excluded.revision, position = excluded.position
        RETURNING id`)
        .pluck()
        .get(key, value, revision, lastPosition(sql)) as number;
      const clearing = sql("DELETE FROM merged WHERE standing = ? AND member IN (SELECT value FROM json_each(?))");
      const cleared = superseded?.length ? clearing.run(id, JSON.stringify(superseded)).changes : 0;
      const added = insertRows(sql, "merged", 2, sortDistinct(pairs.slice(), 2), id);
      if (added !== cleared) sql("UPDATE standing SET merges = merges + ? WHERE id = ?").run(added - cleared, id);
      const newest = `SELECT id FROM standing ORDER BY position DESC, id DESC LIMIT ${MOST_STANDINGS}`;
      if (!old) drop(sql, `id NOT IN (${newest})`);
      return true;
    });
  }

  #tableOf({ id, merges }: Row): MergeTable {
    const { read, idLimit } = this;
    const by = (columns: string, key: string, ids: Int32Array, arity: Arity): Int32Array => {
      const query = `SELECT ${columns} FROM json_each(?) AS wanted CROSS JOIN merged ON standing = ? AND ${key} = wanted.value`;
      return read((sql) => selectRows(sql(query), arity, jsonOf(ids), id));
    };
    return {
      size: merges,
      *classesOf(ids): Rows {
        for (const chunk of chunksOf(ids, KEYS_AT_ONCE)) {
          const leaders = sortDistinct(by(packed("leader"), "member", chunk, 1), 1);
          if (leaders.length > 0) yield by(packed("member", "leader"), "leader", leaders, 2);
        }
      },
      *all(): Rows {
        const query = `SELECT ${packed("member", "leader")} FROM merged WHERE standing = ? AND member >= ? AND member < ?`;
        for (let from = 0; from < idLimit; from += IDS_AT_ONCE) {
          yield read((sql) => selectRows(sql(query), 2, id, from, from + IDS_AT_ONCE));
        }
      },
    };
  }
}

export function anyStanding(sql: Sql): boolean {
  return sql("SELECT 1 FROM standing LIMIT 1").get() !== undefined;
}

/** Appends the changes of a transaction, and drops the verdicts that are too far behind. */
export function writeLog(sql: Sql, { isWanted, entries }: Log): void {
  if (!isWanted || entries?.length === 0) return;
  for (const { rows, added, ...predicate } of entries ?? []) {
    const { arity } = predicate;
    const number = findPredicate(sql, predicate);
    const insert = sql("INSERT INTO change (added, predicate, subject, object) VALUES (?, ?, ?, ?)");
    for (let at = 0; at < rows.length; at += arity)
      insert.run(Number(added), number, rows[at], arity === 2 ? rows[at + 1] : null);
  }
  drop(sql, "position < ?", entries ? lastPosition(sql) - MOST_LOGGED : Number.MAX_SAFE_INTEGER);
  sql("DELETE FROM change WHERE position < coalesce((SELECT min(position) FROM standing), 1e18)").run();
}

function drop(sql: Sql, condition: string, ...parameters: unknown[]): void {
  const ids = sql(`DELETE FROM standing WHERE ${condition} RETURNING id`)
    .pluck()
    .all(...parameters);
  for (const id of ids) sql("DELETE FROM merged WHERE standing = ?").run(id);
}

function entriesAfter(sql: Sql, position: number): Entry[] {
  const query = sql(`SELECT name, added, subject, object FROM change CROSS JOIN predicate ON id = change.predicate
    WHERE position > ? ORDER BY position`);
  return (query.raw().all(position) as [string, number, Id, Id | null][]).map(([name, added, subject, object]) =>
    object === null
      ? { name, arity: 1, rows: Int32Array.of(subject), added: added === 1 }
      : { name, arity: 2, rows: Int32Array.of(subject, object), added: added === 1 },
  );
}
