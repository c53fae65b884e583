import { quoteName, type Statement } from "../../sqlite/connection.ts";
import { codeOf } from "../../sqlite/faults.ts";
import { type Cell, cellOf, type SqlValue } from "../terms/cells.ts";
import { withRow } from "./locate.ts";
import type { View } from "./plan.ts";
import { whereOf } from "./selection.ts";
import type { Column } from "./table.ts";

/** Rows of a view: for each term map, for each of its columns, the cells. */
export interface Page {
  readonly rows: number;
  readonly cells: readonly (readonly (readonly Cell[])[])[];
}

/** A further condition on the rows of a view. Values from outside are only ever its parameters. */
export interface Filter {
  readonly condition: string;
  readonly parameters: readonly (SqlValue | null)[];
}

const EVERY_ROW: Filter = { condition: "1", parameters: [] };
const PAGE_ROWS = 1 << 16;
const MAX_PACKED_ROWS = 1 << 20;

/** Look-ups have one of a few sizes, padded with NULLs, so that their statements can be kept. */
const LOOKUP_SIZES = [2, 16, 256];

/** The SQL that reads one view. */
export class ViewQueries {
  readonly #sql: (text: string) => Statement;
  readonly #view: View;
  readonly #columns: readonly string[];
  readonly #lookups = new Map<string, string>();
  readonly #packedQueries = new Map<string, Statement>();
  #packs: boolean;

  constructor(sql: (text: string) => Statement, view: View) {
    this.#sql = sql;
    this.#view = view;
    this.#columns = view.terms.flatMap(({ columns }) => columns.map((column) => column.sql));
    this.#packs = view.table.order !== undefined || view.estimatedRows <= MAX_PACKED_ROWS;
  }

  /** Filters that together select each row once: ranges of the key by which a real table is stored. */
  *ranges(): Generator<Filter> {
    const { table, estimatedRows } = this.#view;
    if (table.order === undefined || estimatedRows <= PAGE_ROWS) return yield EVERY_ROW;
    const key = `child.${quoteName(table.order)}`;
    for (let rest = EVERY_ROW; ; ) {
      const query = `SELECT ${key} FROM ${table.sql} AS child WHERE ${rest.condition} ORDER BY ${key} LIMIT 1 OFFSET ${PAGE_ROWS}`;
      const last = this.#sql(query).pluck().safeIntegers().get(rest.parameters) as SqlValue | undefined;
      if (last === undefined) return yield rest;
      yield { condition: `${rest.condition} AND ${key} <= ?`, parameters: [...rest.parameters, last] };
      rest = { condition: `${key} > ?`, parameters: [last] };
    }
  }

  /** Filters for the rows that have one of `tuples` in the columns of a term map. */
  *lookups(term: number, tuples: readonly SqlValue[][]): Generator<Filter> {
    const width = this.#view.terms[term].columns.length;
    const size = LOOKUP_SIZES.find((enough) => enough >= tuples.length) ?? Math.max(...LOOKUP_SIZES);
    for (let at = 0; at < tuples.length; at += size) {
      const parameters: (SqlValue | null)[] = [];
      for (const tuple of tuples.slice(at, at + size)) parameters.push(...tuple);
      while (parameters.length < size * width) parameters.push(null);
      yield { condition: this.#lookup(term, size), parameters };
    }
  }

  /** Whether SQLite answers a look-up from an index on the term map's columns, and passes over no table for it. */
  isIndexed(term: number): boolean {
    const steps = ({ condition, parameters }: Filter): string[] => {
      const plan = this.#sql(`EXPLAIN QUERY PLAN ${this.#query(this.#columns, condition)}`);
      return (plan.all(this.#view.parameters, parameters) as { detail: string }[]).map(({ detail }) => detail);
    };
    const [filter] = this.lookups(term, [[]]);
    const [filtered, plain] = [steps(filter), steps(EVERY_ROW)];
    const passes = filtered.some((step) =>
      /AUTOMATIC|^SCAN (?!wanted$|(\d+ )?CONSTANT ROWS?$|\d+-ROW VALUES)/.test(step),
    );
    return !passes && filtered.some((step) => step.startsWith("SEARCH") && !plain.includes(step));
  }

  /** Hands over all the rows before it returns, so that no cursor is left open. */
  read(filter: Filter, take: (page: Page) => void): void {
    try {
      const page = this.#packs ? this.#readPacked(filter) : undefined;
      if (page) take(page);
      else {
        this.#packs = false;
        this.#readRowByRow(filter, take);
      }
    } catch (error) {
      throw withRow(error, this.#sql, this.#view, this.#view.terms[0].columns);
    }
  }

  /** A JSON array for each column is the quick way out of SQLite, but is exact only for text and modest integers. */
  #readPacked({ condition, parameters }: Filter): Page | undefined {
    let statement = this.#packedQueries.get(condition);
    if (!statement) {
      const arrays = this.#view.terms.flatMap(({ columns }) =>
        columns.map((column) => `json_group_array(${packable(column)})`),
      );
      statement = this.#sql(this.#query(["count(*)", ...arrays], condition)).raw();
      this.#packedQueries.set(condition, statement);
    }
    try {
      const [rows, ...arrays] = statement.get(this.#view.parameters, parameters) as [number, ...string[]];
      const columns = arrays.map((json): Cell[] => JSON.parse(json));
      const isExact = (cell: Cell): boolean => typeof cell === "string" || Number.isSafeInteger(cell);
      return columns.every((cells) => cells.every(isExact)) ? this.#page(rows, columns) : undefined;
    } catch (error) {
      if (codeOf(error) === "SQLITE_TOOBIG") return undefined;
      throw error;
    }
  }

  #readRowByRow({ condition, parameters }: Filter, take: (page: Page) => void): void {
    const statement = this.#sql(this.#query(this.#columns, condition)).raw().safeIntegers();
    let rows: SqlValue[][] = [];
    const flush = (): void => {
      take(
        this.#page(
          rows.length,
          this.#columns.map((_, at) => rows.map((row) => cellOf(row[at]))),
        ),
      );
      rows = [];
    };
    for (const row of statement.iterate(this.#view.parameters, parameters)) {
      if (rows.push(row as SqlValue[]) === PAGE_ROWS) flush();
    }
    flush();
  }

  #page(rows: number, columns: Cell[][]): Page {
    return { rows, cells: this.#view.terms.map((map) => columns.splice(0, map.columns.length)) };
  }

  #query(selected: readonly string[], condition: string): string {
    const { from, conditions } = this.#view;
    return `SELECT ${selected.join() || "1"} FROM ${from} ${whereOf([...conditions, condition])}`;
  }

  #lookup(term: number, size: number): string {
    let condition = this.#lookups.get(`${term} ${size}`);
    if (!condition) {
      const columns: readonly Column[] = this.#view.terms[term].columns;
      const marks = Array(size).fill(columns.map(() => "?").join());
      const values = columns.length === 1 ? marks.join() : `SELECT * FROM (VALUES (${marks.join("),(")})) AS wanted`;
      condition = `(${columns.map(({ sql }) => sql).join()}) IN (${values})`;
      this.#lookups.set(`${term} ${size}`, condition);
    }
    return condition;
  }
}

/** A column's value if JSON can carry it, else NULL. Appending nothing keeps text that is JSON from being embedded. */
function packable({ sql }: Column): string {
  return `CASE typeof(${sql}) WHEN 'integer' THEN ${sql} WHEN 'text' THEN ${sql} || '' END`;
}
