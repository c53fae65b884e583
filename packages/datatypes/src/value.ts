import { DATATYPES, OPAQUE } from "./datatype-map.ts";
import { compareDurations, isDuration } from "./families/duration.ts";
import { STRING, TAGGED } from "./families/text.ts";
import type { Datatype, Value } from "./family.ts";
import { encodeLiteral, XSD_STRING } from "./literal.ts";
import type { Comparison, Literal } from "./model.ts";
import { isOrdered } from "./ordered/axis.ts";
import { axisOrder } from "./ordered/order.ts";

/** Undefined if the literal is ill-typed. One of an opaque datatype is known only by its spelling. */
export function parseValue(literal: Literal): Value | undefined {
  const { lexical, datatype, language } = literal;
  if (language) return TAGGED.word(lexical, language.toLowerCase());
  if (datatype === XSD_STRING) return STRING.word(lexical);
  const known = DATATYPES.get(datatype);
  if (!known) return OPAQUE.word(encodeLiteral(literal));
  return known.parse(lexical) ?? parsePadded(known, lexical);
}

/** XML Schema strips the white space around a number or a date, and RDF/XML files rely on it. In a text it counts. */
function parsePadded(datatype: Datatype, lexical: string): Value | undefined {
  const value = datatype.parse(lexical.trim());
  return value?.family === STRING || value?.family === TAGGED ? undefined : value;
}

/** The encoded canonical literal: two keys are equal exactly if the values are identical. */
export const valueKey = (value: Value): string => encodeLiteral(value.family.literal(value));

/** Infinite keys would not survive JSON. */
export const finiteKey = (key: number): number => Math.max(-Number.MAX_VALUE, Math.min(key, Number.MAX_VALUE));

/** A finite number for an index: if `a <= b` holds, then `orderKey(a) <= orderKey(b)`. */
export function orderKey(value: Value): number | undefined {
  return isOrdered(value) ? finiteKey(value.family.geometry.approximate(value.position)) : undefined;
}

/** The sign of `a - b`; undefined if they cannot be compared. */
export const order = (a: Value, b: Value): number | undefined =>
  isDuration(a) && isDuration(b) ? compareDurations(a, b) : axisOrder(a, b);

export function identical(a: Value, b: Value): boolean {
  if (a.family !== b.family) return false;
  return isOrdered(a) && isOrdered(b) ? a.variant === b.variant && order(a, b) === 0 : valueKey(a) === valueKey(b);
}

export function holds(comparison: Comparison, a: Value, b: Value): boolean {
  switch (comparison) {
    case "=":
      return identical(a, b);
    case "<":
      return (order(a, b) ?? 1) < 0;
    case "<=":
      return (order(a, b) ?? 1) <= 0;
    default:
      return !holds(negate(comparison), a, b);
  }
}

const NEGATIONS: Record<Comparison, Comparison> = {
  "=": "!=",
  "!=": "=",
  "<": "!<",
  "!<": "<",
  "<=": "!<=",
  "!<=": "<=",
};

export const negate = (comparison: Comparison): Comparison => NEGATIONS[comparison];
