import { DURATION_TYPES, type Duration, type DurationType } from "../calendar/duration.ts";
import { fieldsOf, MOMENT_TYPES, type Moment, type MomentType, momentOf } from "../calendar/moment.ts";
import type { Literal } from "../model.ts";
import {
  type Atomic,
  type AtomicType,
  boolean,
  decimal,
  integer,
  isDuration,
  isMoment,
  isNumeric,
  isText,
  type Numeric,
  string,
} from "./atomic.ts";
import { fromLiteral, parse, stringOf, toLiteral, typeNamed } from "./literals.ts";
import { exactOf, toDecimal, toNumber, truncate } from "./numbers.ts";

/** Undefined if XPath has no such cast, or the value does not fit. */
export function cast(a: Atomic, type: AtomicType): Atomic | undefined {
  if (a.type === type) return a;
  if (type === "string") return string(stringOf(a));
  if (a.type === "string") return parse(type, a.value.trim());
  if (a.type === "boolean") return castNumber(integer(Number(a.value)), type);
  if (isNumeric(a)) return castNumber(a, type);
  if (isMoment(a) && MOMENT_TYPES.includes(type as MomentType)) return castMoment(a, type as MomentType);
  if (isDuration(a) && DURATION_TYPES.includes(type as DurationType)) return castDuration(a, type as DurationType);
  return undefined;
}

/** One of XPath's types, or one that is derived from `xsd:integer`. */
export const isCastTarget = (datatype: string): boolean => typeNamed(datatype) !== undefined || isInteger(datatype);

export function isNumberOrBoolean(datatype: string): boolean {
  return isInteger(datatype) || ["decimal", "float", "double", "boolean"].includes(typeNamed(datatype) ?? "");
}

const isInteger = (datatype: string): boolean =>
  ["0", "1", "-1"].some((lexical) => fromLiteral({ lexical, datatype })?.type === "integer");

/** The constructor function of a type that `isCastTarget` accepts, such as `xsd:int(3.5)`. */
export function construct(a: Atomic, datatype: string): Literal | undefined {
  const type = typeNamed(datatype);
  const value = cast(a, type ?? "integer");
  const literal = value && { ...toLiteral(value), datatype };
  return type || (literal && fromLiteral(literal)) ? literal : undefined;
}

/** The effective boolean value; undefined for dates, times and durations. */
export function truthOf(a: Atomic): boolean | undefined {
  return a.type === "boolean" || isNumeric(a) || isText(a) ? Boolean(a.value) : undefined;
}

function castNumber(a: Numeric, type: AtomicType): Atomic | undefined {
  if (type === "boolean") return boolean(Boolean(a.value));
  if (type === "float" || type === "double") return { type, value: toNumber(a, type) };
  if (type === "integer") return truncate(a);
  const value = type === "decimal" || type === "rational" ? exactOf(a) : undefined;
  if (value === undefined) return undefined;
  return type === "decimal" ? decimal(toDecimal(value)) : { type: "rational", value };
}

function castMoment(a: Moment, type: MomentType): Moment | undefined {
  return a.type === "dateTime" || (a.type === "date" && type !== "time") ? momentOf(type, fieldsOf(a)) : undefined;
}

const castDuration = ({ months, seconds }: Duration, type: DurationType): Duration => ({
  type,
  months: type === "dayTimeDuration" ? 0 : months,
  seconds: type === "yearMonthDuration" ? 0 : seconds,
});
