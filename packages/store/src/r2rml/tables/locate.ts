import type { Statement } from "../../sqlite/connection.ts";
import { sqlValueOf } from "../terms/cells.ts";
import { DataError } from "../terms/generate.ts";
import { type Selection, whereOf } from "./selection.ts";
import type { Column } from "./table.ts";

/**
 * A data error with its row named, or any other error as it is. Rows are read without their keys, so this looks for
 * the cells again.
 *
 * @param subject The columns that name a row of a view or a query, which has no key.
 */
export function withRow(
  error: unknown,
  prepare: (sql: string) => Statement,
  selection: Selection,
  subject: readonly Column[],
): unknown {
  if (!(error instanceof DataError) || error.map.columns.length === 0) return error;
  const { map, cells, fault } = error;
  const key = map.columns[0].key.length > 0 ? map.columns[0].key : subject;
  if (key.length === 0) return error;
  const where = whereOf([...selection.conditions, ...map.columns.map(({ sql }) => `${sql} COLLATE BINARY = ?`)]);
  const query = `SELECT ${key.map(({ sql }) => `quote(${sql})`).join()} FROM ${selection.from} ${where} LIMIT 1`;
  const row = prepare(query)
    .raw()
    .get([...selection.parameters, ...cells.map(sqlValueOf)]) as string[] | undefined;
  if (!row) return error;
  return new DataError(map, cells, fault, key.map(({ name }, at) => `${name} = ${row[at]}`).join(" and "));
}
