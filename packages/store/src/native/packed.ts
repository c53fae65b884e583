import type { Arity } from "../rows.ts";
import type { Statement } from "../sqlite/connection.ts";

/*
 * Crossing out of SQLite costs more than a row does, and so does each call of an aggregate. So rows of ids come as one
 * blob of decimal numbers with commas between them, and a pair as a single 64-bit number.
 */

const [ZERO, COMMA] = [0x30, 0x2c];

/** The SQL of an aggregate that packs one or two columns of non-negative 32-bit integers. */
export function packed(first: string, second?: string): string {
  return `count(*), CAST(group_concat(${second ? `${first} << 32 | ${second}` : first}) AS BLOB)`;
}

/** Runs a query that selects `packed` columns, and lays them out row after row. */
export function selectRows(statement: Statement, arity: Arity, ...parameters: unknown[]): Int32Array {
  const [count, digits] = statement.raw().get(...parameters) as [number, Buffer];
  const rows = new Int32Array(count * arity);
  for (let end = 0, at = 0; end < rows.length; at++) {
    // A double has the high word nearly right, and 32-bit arithmetic has the low word exactly.
    let roughly = 0;
    let low = 0;
    for (; at < digits.length && digits[at] !== COMMA; at++) {
      roughly = roughly * 10 + (digits[at] - ZERO);
      low = (Math.imul(low, 10) + (digits[at] - ZERO)) | 0;
    }
    if (arity === 2) rows[end++] = Math.round((roughly - low) / 2 ** 32);
    rows[end++] = low;
  }
  return rows;
}
