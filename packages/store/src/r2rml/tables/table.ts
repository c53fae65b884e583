import { type Database, quoteName } from "../../sqlite/connection.ts";
import { codeOf } from "../../sqlite/faults.ts";
import type { LogicalTable } from "../mapping/model.ts";
import { type Family, familyOf } from "../terms/cells.ts";
import { asSubquery, uncollatedColumns } from "./collations.ts";

interface Named {
  readonly name: string;
  /** With the alias of its table. */
  readonly sql: string;
}

export interface Column extends Named {
  /** For messages. */
  readonly label: string;
  readonly family: Family;
  /** Whether it is a real table's, and so has the affinity that its type implies. */
  readonly coerces: boolean;
  /** Its collation is one that an application registers for itself. `sql` then compares bytes. */
  readonly lacksCollation: boolean;
  /** What tells its rows apart, if it is a real table's. */
  readonly key: readonly Named[];
}

/** A logical table that is known to exist. */
export interface Table {
  /** A quoted name, or a query in parentheses. */
  readonly sql: string;
  readonly label: string;
  readonly columns: readonly { readonly name: string; readonly family: Family; readonly lacksCollation: boolean }[];
  /** Of a real table: its name, and its primary key or else its rowid. */
  readonly name?: string;
  readonly key: readonly string[];
  /** The column by which a real table is stored. */
  readonly order: string | undefined;
  readonly estimatedRows: number;
}

export type Fail = (reason: string) => never;

const ROWID_NAMES = ["rowid", "_rowid_", "oid"];
const COUNTED_ROWS = 1000;
const SMALLEST_ROW_BYTES = 8;

/** SQLite ignores the case of ASCII letters in names, quoted or not. */
export const foldName = (name: string): string => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

export const rowidName = (columns: readonly { name: string }[]): string | undefined =>
  ROWID_NAMES.find((alias) => !columns.some(({ name }) => foldName(name) === alias));

export function columnOf(table: Table, alias: string, written: string, fail: Fail): Column {
  const name = unquote(written);
  const rowid =
    table.order !== undefined && table.order === rowidName(table.columns) && ROWID_NAMES.includes(foldName(name));
  const column =
    table.columns.find((other) => foldName(other.name) === foldName(name)) ??
    (rowid ? ({ name, family: "integer", lacksCollation: false } as const) : undefined) ??
    fail(
      `${table.label} has no column ${quoteName(name)}; it has ${table.columns.map((other) => quoteName(other.name)).join(", ")}`,
    );
  return {
    name: column.name,
    sql: `${alias}.${quoteName(column.name)}${column.lacksCollation ? " COLLATE BINARY" : ""}`,
    lacksCollation: column.lacksCollation,
    key: table.key.map((part) => ({ name: part, sql: `${alias}.${quoteName(part)}` })),
    label: `column ${quoteName(column.name)} of ${table.label}`,
    family: column.family,
    coerces: table.order !== undefined,
  };
}

/** Finds logical tables in a database. It runs no query of the mapping's, and reads few rows. */
export class Catalog {
  readonly #database: Database;
  readonly #listed: Map<string, { name: string; type: string; wr: number }>;
  readonly #tables = new Map<string, Table>();

  constructor(database: Database) {
    this.#database = database;
    const listed = database.prepare<[], { name: string; type: string; wr: number }>(
      "SELECT name, type, wr FROM pragma_table_list WHERE schema = 'main'",
    );
    this.#listed = new Map(listed.all().map((entry) => [foldName(entry.name), entry]));
  }

  find({ kind, text }: LogicalTable, fail: Fail): Table {
    const key = kind === "table" ? foldName(this.#tableName(text)) : ` ${text.trim()}`;
    let table = this.#tables.get(key);
    if (!table) {
      try {
        table = kind === "table" ? this.#named(this.#tableName(text), fail) : this.#query(text, fail);
      } catch (error) {
        // The driver itself refuses several statements, and a parameter with no value.
        if (!codeOf(error).startsWith("SQLITE_ERROR") && !(error instanceof RangeError || error instanceof TypeError))
          throw error;
        fail(`its logical table cannot be read: ${(error as Error).message}`);
      }
      this.#tables.set(key, table);
    }
    return table;
  }

  /** Whether a column is declared as a foreign key to a table. */
  refers({ name: child }: Table, { name }: Column, { name: parent }: Table): boolean {
    const query = `SELECT 1 FROM pragma_foreign_key_list(?) WHERE "from" = ? COLLATE NOCASE AND "table" = ? COLLATE NOCASE`;
    return child !== undefined && parent !== undefined && this.#value(query, child, name, parent) === 1;
  }

  #tableName(written: string): string {
    return this.#listed.has(foldName(written)) ? written : unquote(written.replace(/^(main|"main")\./i, ""));
  }

  #named(wanted: string, fail: Fail): Table {
    const { name, type, wr } =
      this.#listed.get(foldName(wanted)) ?? fail(`the database has no table ${quoteName(wanted)}`);
    const sql = quoteName(name);
    const label = `table ${sql}`;
    if (type !== "table") return { ...this.#query(`SELECT * FROM ${sql}`, fail), sql, label };
    const columns = this.#database.prepare(`SELECT * FROM ${sql}`).columns();
    const primary = this.#database
      .prepare("SELECT name FROM pragma_table_info(?) WHERE pk ORDER BY pk")
      .pluck()
      .all(name) as string[];
    const order = wr ? primary[0] : rowidName(columns);
    const uncollated = uncollatedColumns(this.#database, name);
    return {
      name,
      sql,
      label,
      columns: columns.map(({ name, type }) => ({
        name,
        family: familyOf(type),
        lacksCollation: uncollated.includes(name),
      })),
      key: primary.length > 0 || order === undefined ? primary : [order],
      order,
      estimatedRows: this.#estimate(sql, wr ? undefined : order),
    };
  }

  /** A query is taken to be as large as the largest table that it selects from. */
  #query(text: string, fail: Fail): Table {
    const statement = this.#database.prepare(text).bind();
    if (!statement.reader || !statement.readonly) fail("its rr:sqlQuery is not a SELECT");
    const selected = statement.columns();
    const { sql, uncollated } = asSubquery(this.#database, text.replace(/;\s*(--[^\n']*\s*)*$/, ""), selected);
    const twice = selected.find(
      ({ name }, at) => selected.findIndex((other) => foldName(other.name) === foldName(name)) < at,
    );
    if (twice) fail(`its rr:sqlQuery has two columns called ${quoteName(twice.name)}`);
    const sizes = selected.flatMap(({ table }) =>
      table !== null && this.#listed.get(foldName(table))?.type === "table"
        ? [this.find({ kind: "table", text: quoteName(table) }, fail).estimatedRows]
        : [],
    );
    const columns = selected.map(({ name, type }) => ({
      name,
      family: familyOf(type),
      lacksCollation: uncollated.includes(name),
    }));
    const estimatedRows = sizes.length > 0 ? Math.max(1, ...sizes) : COUNTED_ROWS;
    return { sql, label: "an rr:sqlQuery", columns, key: [], order: undefined, estimatedRows };
  }

  /** Counting visits every page, so the span of the rowids stands in for it, unless they are plainly sparse. */
  #estimate(sql: string, rowid: string | undefined): number {
    if (rowid) {
      const edge = (order: string): string => `(SELECT ${rowid} FROM ${sql} ORDER BY ${rowid} ${order})`;
      const span = this.#value(`SELECT coalesce(1.0 + ${edge("DESC LIMIT 1")} - ${edge("LIMIT 1")}, 0)`) as number;
      const sample = this.#value(`SELECT 1.0 + ${edge(`LIMIT 1 OFFSET ${COUNTED_ROWS}`)} - ${edge("LIMIT 1")}`) as
        | number
        | null;
      const bytes = this.#value("SELECT page_count * page_size FROM pragma_page_count, pragma_page_size") as number;
      if (sample !== null && sample < 2 * COUNTED_ROWS && span * SMALLEST_ROW_BYTES < bytes)
        return Math.max(span, COUNTED_ROWS);
    }
    // With no condition, SQLite would count the smallest index, and fail if it lacks that one's collation.
    return this.#value(`SELECT count(*) FROM ${sql} WHERE 1`) as number;
  }

  #value(query: string, ...parameters: string[]): unknown {
    return this.#database.prepare(query).pluck().get(parameters);
  }
}

function unquote(written: string): string {
  const delimited = /^"((?:[^"]|"")*)"$/s.exec(written);
  return delimited ? delimited[1].replaceAll('""', '"') : written;
}
