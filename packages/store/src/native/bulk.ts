import type { Node } from "@tyto/dlp";
import { chunksOf } from "../rows.ts";
import type { Statement } from "../sqlite/connection.ts";

/** Crossing into SQLite costs more than a row does, so rows cross many at a time: out as JSON, in as long VALUES. */
export type Sql = (text: string) => Statement;

const INSERT_ROWS = 256;
const NODES_AT_ONCE = 2048;
const SCAN_ROWS = 1 << 15;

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

/** Runs a query whose one row holds a JSON array of integers for each column, and lays them out row after row. */
export function selectRows(statement: Statement, ...parameters: unknown[]): Int32Array {
  const columns = (statement.raw().get(...parameters) as string[]).map((json): number[] => JSON.parse(json));
  if (columns.length === 1) return new Int32Array(columns[0]);
  const [first, second] = columns;
  const rows = new Int32Array(2 * first.length);
  for (let row = 0; row < first.length; row++) {
    rows[2 * row] = first[row];
    rows[2 * row + 1] = second[row];
  }
  return rows;
}

/** Each batch is a query of its own that starts after the last, so no cursor stays open between them. */
export function* scanFacts(sql: Sql, predicate: number, arity: 1 | 2): Generator<Int32Array> {
  const statement = sql(
    arity === 1
      ? `SELECT json_group_array(subject) FROM (SELECT subject FROM unary
           WHERE predicate = ? AND subject > ? ORDER BY subject LIMIT ${SCAN_ROWS})`
      : `SELECT json_group_array(subject), json_group_array(object) FROM (SELECT subject, object FROM binary
           WHERE predicate = ? AND (subject, object) > (?, ?) ORDER BY subject, object LIMIT ${SCAN_ROWS})`,
  );
  let last: number[] = Array(arity).fill(-1);
  for (let more = true; more; ) {
    const rows = selectRows(statement, predicate, ...last);
    more = rows.length === SCAN_ROWS * arity;
    last = [...rows.subarray(-arity)];
    if (rows.length > 0) yield rows;
  }
}

export function selectNodes(sql: Sql, ids: Int32Array): Node[] {
  const statement = sql("SELECT node FROM json_each(?) AS wanted CROSS JOIN term ON term.id = wanted.value").pluck();
  const nodes: Node[] = [];
  for (const chunk of chunksOf(ids, NODES_AT_ONCE)) nodes.push(...(statement.all(jsonOf(chunk)) as Node[]));
  if (nodes.length !== ids.length) throw new RangeError("an id is not in the dictionary");
  return nodes;
}

/** The index of the first id that no stored term has. */
export function countTerms(sql: Sql): number {
  return sql("SELECT coalesce((max(id) >> 2) + 1, 0) FROM term").pluck().get() as number;
}
