import type { IdRange, Node } from "@tyto/dlp";
import { type Arity, chunksOf } from "../rows.ts";
import type { Statement } from "../sqlite/connection.ts";
import { packed, selectRows } from "./packed.ts";

/** Crossing into SQLite costs more than a row does, so rows cross many at a time: out packed, in as long VALUES. */
export type Sql = (text: string) => Statement;

const INSERT_ROWS = 256;
const NODES_AT_ONCE = 2048;
const SCAN_ROWS = 1 << 15;

export const FACT_TABLES = { 1: "unary", 2: "binary" } as const;
const FACT_COLUMNS = { 1: packed("subject"), 2: packed("subject", "object") };

/** A long node is replaced by the separator, so that the result is never longer than a string can be. */
const JOINED_NODES = "group_concat(iif(octet_length(node) > 4096, char(31), node), char(31))";

const probeBy = (arity: Arity, column: string): string => `SELECT ${FACT_COLUMNS[arity]} FROM json_each(?) AS wanted
  CROSS JOIN ${FACT_TABLES[arity]} ON predicate = ? AND ${column} = wanted.value`;
const PROBES = [probeBy(1, "subject"), probeBy(2, "subject"), probeBy(2, "object")];

const ALL_FACTS = {
  1: `SELECT ${FACT_COLUMNS[1]} FROM unary WHERE predicate = ?`,
  2: `SELECT ${FACT_COLUMNS[2]} FROM binary WHERE predicate = ?`,
};

export const jsonOf = (values: Int32Array): string => `[${values.join()}]`;

/** Inserts rows of `width` values, each after `lead` if that is given. Returns how many were new. */
export function insertRows(sql: Sql, table: string, width: number, values: ArrayLike<unknown>, lead?: number): number {
  const row = `(${lead === undefined ? "" : "@lead,"}${Array(width).fill("?").join()})`;
  const named = lead === undefined ? [] : [{ lead }];
  let inserted = 0;
  let at = 0;
  for (const rows of [INSERT_ROWS, 1]) {
    const size = rows * width;
    if (at + size > values.length) continue;
    const statement = sql(`INSERT OR IGNORE INTO ${table} VALUES ${Array(rows).fill(row).join()}`);
    const parameters: unknown[] = [...Array(size).fill(0), ...named];
    for (; at + size <= values.length; at += size) {
      for (let offset = 0; offset < size; offset++) parameters[offset] = values[at + offset];
      inserted += statement.run(...parameters).changes;
    }
  }
  return inserted;
}

/** Each batch is a query of its own over a range of keys, so no cursor stays open between them. */
export function* scanFacts(
  sql: Sql,
  predicate: number,
  arity: Arity,
  column: 0 | 1 = 0,
  ids?: IdRange,
): Generator<Int32Array> {
  const key = column === 0 ? "subject" : "object";
  const from = `FROM ${FACT_TABLES[arity]} WHERE predicate = ? AND ${key} > ? AND ${key} <= ?`;
  const bound = sql(`SELECT ${key} ${from} ORDER BY ${key} LIMIT 1 OFFSET ${SCAN_ROWS}`).pluck();
  const batch = sql(`SELECT ${FACT_COLUMNS[arity]} ${from}`);
  const end = ids ? ids.to - 1 : Infinity;
  for (let after = (ids?.from ?? 0) - 1; after < end; ) {
    const last = (bound.get(predicate, after, end) as number | undefined) ?? end;
    const rows = selectRows(batch, arity, predicate, after, last);
    if (rows.length > 0) yield rows;
    after = last;
  }
}

/** For a small predicate. */
export function allFacts(sql: Sql, predicate: number, arity: Arity): Int32Array {
  return selectRows(sql(ALL_FACTS[arity]), arity, predicate);
}

/** Those that have facts. */
export function listPredicates(sql: Sql): [id: number, name: string, arity: Arity, count: number][] {
  const query = sql("SELECT id, name, arity, count FROM predicate WHERE count > 0");
  return query.raw().all() as [number, string, Arity, number][];
}

export function probeFacts(sql: Sql, predicate: number, arity: Arity, column: 0 | 1, keys: Int32Array): Int32Array {
  return selectRows(sql(PROBES[arity - 1 + column]), arity, jsonOf(keys), predicate);
}

export function selectNodes(sql: Sql, ids: Int32Array): Node[] {
  const from = "FROM json_each(?) AS wanted CROSS JOIN term ON term.id = wanted.value";
  const nodes: Node[] = [];
  for (const chunk of chunksOf(ids, NODES_AT_ONCE)) {
    // One string crosses sooner than many. If some node has the separator in it, they are asked for one by one.
    const [count, text] = sql(`SELECT count(*), ${JOINED_NODES} ${from}`).raw().get(jsonOf(chunk)) as [number, string?];
    const parts = text?.split("\x1f") ?? [];
    nodes.push(...(parts.length === count ? parts : (sql(`SELECT node ${from}`).pluck().all(jsonOf(chunk)) as Node[])));
  }
  if (nodes.length !== ids.length) throw new RangeError("an id is not in the dictionary");
  return nodes;
}

/** The index of the first id that no stored term has. */
export function countTerms(sql: Sql): number {
  return sql("SELECT coalesce((max(id) >> 2) + 1, 0) FROM term").pluck().get() as number;
}
