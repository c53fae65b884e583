import type { Id } from "@tyto/dlp";
import type { Merges } from "./equality/merges.ts";
import { Relation } from "./evaluate/relation.ts";
import type { Table } from "./session.ts";

export interface Answers {
  readonly count: number;
  /** `count` different rows, each with an id for each variable of the query. */
  readonly rows: Int32Array;
}

export const NO_ANSWERS: Answers = { count: 0, rows: new Int32Array(0) };

export function keepRows({ columns, count, rows }: Table, keep: (row: number) => boolean): Table {
  const width = columns.length;
  const kept = new Int32Array(count * width);
  let size = 0;
  for (let row = 0; row < count; row++) {
    if (!keep(row)) continue;
    for (let at = 0; at < width; at++) kept[size * width + at] = rows[row * width + at];
    size++;
  }
  return { columns, count: size, rows: kept.subarray(0, size * width) };
}

export function columnOf({ columns, count, rows }: Table, name: string): Int32Array {
  const column = columns.indexOf(name);
  const ids = new Int32Array(count);
  for (let row = 0; row < count; row++) ids[row] = rows[row * columns.length + column];
  return ids;
}

/** Projects a table, with every name of each merged individual, and without the rows that mention something hidden. */
export function project(
  table: Table,
  variables: readonly string[],
  merges: Merges,
  isHidden: ((id: Id) => boolean) | undefined,
): Answers {
  const { columns } = table;
  const whole = variables.length === columns.length && variables.every((name, at) => name === columns[at]);
  const isShown = (id: Id): boolean => !isHidden?.(id) || merges.members(id).some((name) => !isHidden(name));
  const { count, rows } = isHidden
    ? keepRows(table, (row) => columns.every((_, at) => isShown(table.rows[row * columns.length + at])))
    : table;
  if (whole && merges.isEmpty) return { count, rows };

  const picked = variables.map((name) => columns.indexOf(name));
  const result = new Relation(picked.length);
  const tuple = new Int32Array(picked.length);
  const expand = (start: number, at: number): void => {
    if (at === picked.length) {
      result.add(tuple);
      return;
    }
    for (const name of merges.members(rows[start + picked[at]])) {
      tuple[at] = name;
      if (!isHidden?.(name)) expand(start, at + 1);
    }
  };
  for (let row = 0; row < count; row++) expand(row * columns.length, 0);
  return { count: result.size, rows: result.data.subarray(0, result.size * picked.length) };
}
