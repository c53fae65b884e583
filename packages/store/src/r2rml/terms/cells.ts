import { type Literal, parseValue, XSD } from "@tyto/datatypes";

/** What a column's declared type says of its values. SQLite holds no value to it, so it is only a hint. */
export type Family = "integer" | "text" | "real" | "decimal" | "boolean" | "date" | "time" | "dateTime" | "other";

/** A value that is not NULL. A `number` is an integer, and a `bigint` one too large for that. */
export type Cell = string | number | bigint | Uint8Array | { readonly real: number };

/** A value as the driver binds it and, with safe integers on, returns it. A `number` is a real. */
export type SqlValue = string | number | bigint | Uint8Array;

/** The first three are SQLite's own rules of affinity, in its order. */
const FAMILIES: readonly (readonly [RegExp, Family])[] = [
  [/INT/i, "integer"],
  [/CHAR|CLOB|TEXT/i, "text"],
  [/REAL|FLOA|DOUB/i, "real"],
  [/^(DEC|NUMERIC)/i, "decimal"],
  [/^BOOL/i, "boolean"],
  [/^(TIMESTAMP|DATETIME)/i, "dateTime"],
  [/^DATE/i, "date"],
  [/^TIME/i, "time"],
];

const INTEGER = /^-?\d{1,19}$/;
const REAL = /^-?(\d+\.\d+(E-?\d+)?|INF)$/;
const HEX = /^([0-9A-F]{2})*$/;
const TIME = /^\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?$/;
const SQL_TIME = /^(?:(\d{4}-\d\d-\d\d)[ T])?(\d\d:\d\d)(:\d\d(?:\.\d+)?)? ?(Z|[+-]\d\d:\d\d)?$/;

export function familyOf(declaredType: string | null): Family {
  return FAMILIES.find(([pattern]) => pattern.test(declaredType ?? ""))?.[1] ?? "other";
}

export function cellOf(value: SqlValue): Cell {
  if (typeof value === "number") return { real: value };
  return typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

export function sqlValueOf(cell: Cell): SqlValue {
  if (typeof cell === "number") return BigInt(cell);
  return typeof cell === "object" && "real" in cell ? cell.real : cell;
}

/** A time as SQLite's functions take it, in the form of XSD: with a `T` and with seconds. Other text stays as it is. */
export function withIsoTime(text: string): string {
  const [, date, minute, seconds = ":00", zone = ""] = SQL_TIME.exec(text) ?? [];
  return minute ? `${date ? `${date}T` : ""}${minute}${seconds}${zone}` : text;
}

/** R2RML's natural RDF literal, in canonical form. A value that does not fit its column's type keeps its own. */
export function naturalLiteral(cell: Cell, family: Family): Literal {
  const typed = (lexical: string, type: string): Literal => ({ lexical, datatype: XSD + type });
  if (typeof cell === "string") {
    if (family === "boolean" && (cell === "true" || cell === "false")) return typed(cell, family);
    if (family === "time" && TIME.test(cell)) return typed(cell, family);
    if (family === "date" || family === "dateTime") {
      const literal = typed(cell.replace(" ", "T"), family);
      if (parseValue(literal) !== undefined) return literal;
    }
    return typed(cell, "string");
  }
  if (typeof cell !== "object") {
    if (family === "boolean" && (cell === 0 || cell === 1)) return typed(String(cell === 1), family);
    return typed(String(cell), family === "decimal" ? family : "integer");
  }
  if (cell instanceof Uint8Array) return typed(Buffer.from(cell).toString("hex").toUpperCase(), "hexBinary");
  if (family === "decimal" && Number.isFinite(cell.real)) return typed(decimalForm(cell.real), family);
  return typed(doubleForm(cell.real), "double");
}

export function naturalText(cell: Cell, family: Family): string {
  if (typeof cell === "string" && family !== "dateTime") return cell;
  return typeof cell === "number" && family !== "boolean" ? String(cell) : naturalLiteral(cell, family).lexical;
}

/**
 * At least the values whose natural text is `text`. Where `coerces`, SQLite applied the column's affinity to each
 * value that it stored, and will to each that it is asked for, so fewer need be tried.
 */
export function valuesWithText(text: string, family: Family, coerces: boolean): SqlValue[] {
  if (coerces && family === "text") return [text];
  const values: SqlValue[] = [];
  const integer = INTEGER.test(text) ? BigInt(text) : undefined;
  if (integer !== undefined && BigInt.asIntN(64, integer) === integer) {
    if (coerces && family === "integer") return [integer];
    values.push(integer);
  }
  values.push(text);
  if (REAL.test(text) || (family === "decimal" && /^-?\d+$/.test(text)))
    values.push(Number(text.replace("INF", "Infinity")));
  if (family === "boolean" && (text === "true" || text === "false")) values.push(text === "true" ? 1n : 0n);
  if (family === "dateTime") values.push(text.replace("T", " "));
  if (mayHoldBytes(family) && HEX.test(text)) values.push(Buffer.from(text, "hex"));
  return values;
}

/** Were it so of all, each key that looks like hexadecimal would cost two look-ups. */
export const mayHoldBytes = (family: Family): boolean => family !== "integer" && family !== "text";

function doubleForm(real: number): string {
  if (!Number.isFinite(real)) return real > 0 ? "INF" : "-INF";
  const [digits, exponent] = real.toExponential().split("e");
  return `${Object.is(real, -0) ? "-" : ""}${digits}${digits.includes(".") ? "" : ".0"}E${Number(exponent)}`;
}

/** The shortest digits that give the number back, with no exponent. */
function decimalForm(real: number): string {
  const [mantissa, exponent] = Math.abs(real).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const point = Number(exponent) + 1;
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, "0") : "0";
  const fraction = point > 0 ? digits.slice(point) : "0".repeat(-point) + digits;
  return `${real < 0 ? "-" : ""}${whole}${fraction && `.${fraction}`}`;
}
