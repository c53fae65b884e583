// An application may register collations of its own, as Android does. SQLite refuses any statement in which a column
// that has one is compared, or only passes through a subquery.

import { type Database, quoteName } from "../../sqlite/connection.ts";
import { codeOf } from "../../sqlite/faults.ts";

/** A column of a query, and the column of a table that it is, if any. */
interface Selected {
  readonly name: string;
  readonly table: string | null;
  readonly column: string | null;
}

/** The columns of a table whose collation is not known here. */
export function uncollatedColumns(database: Database, table: string): string[] {
  const lacks = (selected: string): boolean =>
    lacksCollation(database, `(SELECT ${selected} FROM ${quoteName(table)})`);
  return lacks("*") ? columnsOf(database, table).filter((name) => lacks(quoteName(name))) : [];
}

/**
 * A query that compiles, in parentheses, and those of its columns whose collation is not known. As it compiles, it
 * compares none of them. So it means the same over tables in which they are BINARY.
 */
export function asSubquery(
  database: Database,
  query: string,
  selected: readonly Selected[],
): { sql: string; uncollated: string[] } {
  const sql = `(${query}\n)`;
  if (!lacksCollation(database, sql)) return { sql, uncollated: [] };
  const tables = new Map(
    selected.flatMap(({ table }) => (table === null ? [] : [[table, uncollatedColumns(database, table)]])),
  );
  const shadows = Array.from(tables, ([table, uncollated]) => {
    const columns = columnsOf(database, table).map((name) =>
      uncollated.includes(name) ? `${quoteName(name)} COLLATE BINARY AS ${quoteName(name)}` : quoteName(name),
    );
    return `${quoteName(table)} AS NOT MATERIALIZED (SELECT ${columns.join()} FROM main.${quoteName(table)})`;
  });
  const shadowed = shadows.length > 0 ? `(WITH ${shadows.join()} SELECT * FROM ${sql})` : sql;
  database.prepare(`SELECT 1 FROM ${shadowed}`);
  const uncollated = selected.filter(({ table, column }) => table && column && tables.get(table)?.includes(column));
  return { sql: shadowed, uncollated: uncollated.map(({ name }) => name) };
}

function columnsOf(database: Database, table: string): string[] {
  return database
    .prepare(`SELECT * FROM ${quoteName(table)}`)
    .columns()
    .map(({ name }) => name);
}

function lacksCollation(database: Database, subquery: string): boolean {
  try {
    database.prepare(`SELECT 1 FROM ${subquery}`);
    return false;
  } catch (error) {
    if (codeOf(error) === "SQLITE_ERROR_MISSING_COLLSEQ") return true;
    throw error;
  }
}
