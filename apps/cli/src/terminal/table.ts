import { isBlank, isLiteral, type Row, type Table } from "@tyto/results";
import { counted, escapeControls } from "./text.ts";

/** The columns are as wide as the rows up to here need. Later rows are not held back. */
const ROWS_MEASURED = 1000;
const MAX_WIDTH = 60;

/** Answers for a person to read, with IRIs as `shorten` writes them. */
export async function* writeTable(table: Table, shorten: (iri: string) => string): AsyncIterable<string> {
  const cellsOf = (row: Row): string[] => row.map((node) => (node ? escapeControls(cellOf(node, shorten)) : ""));
  let held = [table.variables.map((name) => `?${name}`)];
  let widths: number[] | undefined;
  let count = 0;
  const release = (): string => {
    if (!widths) {
      widths = held[0].map((_, at) =>
        held.reduce((most, row) => Math.max(most, Math.min(row[at].length, MAX_WIDTH)), 0),
      );
      held.splice(
        1,
        0,
        widths.map((width) => "─".repeat(width)),
      );
    }
    const lines = held.map(
      (row) =>
        `${row
          .map((cell, at) => cell.padEnd(widths?.[at] ?? 0))
          .join("  ")
          .trimEnd()}\n`,
    );
    held = [];
    return lines.join("");
  };
  for await (const batch of table.rows) {
    for (const row of batch) held.push(cellsOf(row));
    count += batch.length;
    if (count >= ROWS_MEASURED) yield release();
  }
  yield `${release()}(${counted(count, "row")})\n`;
}

function cellOf(node: string, shorten: (iri: string) => string): string {
  if (!isLiteral(node)) return isBlank(node) ? node : shorten(node);
  const end = node.lastIndexOf('"') + 1;
  return node.startsWith("^^", end) ? `${node.slice(0, end)}^^${shorten(node.slice(end + 2))}` : node;
}
