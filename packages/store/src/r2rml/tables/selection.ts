import type { SqlValue } from "../terms/cells.ts";
import type { Table } from "./table.ts";

/** Rows of a table, or of two joined, whose aliases are `child` and `parent`. */
export interface Selection {
  readonly table: Table;
  readonly from: string;
  readonly conditions: readonly string[];
  readonly parameters: readonly SqlValue[];
  readonly estimatedRows: number;
}

export function whereOf(conditions: readonly string[]): string {
  return conditions.length > 0 ? `WHERE ${conditions.join(" AND ")}` : "";
}
