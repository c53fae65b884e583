import { DURATION_TYPES, parseDuration, writeDuration } from "../calendar/duration.ts";
import { MOMENT_TYPES, parseMoment, writeMoment } from "../calendar/moment.ts";
import { DATATYPES } from "../datatype-map.ts";
import * as E from "../exact.ts";
import { parseFloating, shortest } from "../families/floating.ts";
import { DECIMAL, INTEGER, isReal } from "../families/real.ts";
import { STRING } from "../families/text.ts";
import type { Literal } from "../model.ts";
import { OWL, XSD } from "../vocabulary.ts";
import {
  type Atomic,
  type AtomicType,
  decimal,
  FALSE,
  type FloatingNumber,
  integer,
  isDuration,
  isFloating,
  isMoment,
  string,
  TRUE,
} from "./atomic.ts";

type Reader = (lexical: string) => Atomic | undefined;

const readFloating =
  (type: FloatingNumber["type"]): Reader =>
  (lexical) => {
    const value = parseFloating(type, lexical);
    return value === undefined ? undefined : { type, value };
  };

const READERS = new Map<AtomicType, Reader>([
  ["string", string],
  ["anyURI", (value) => ({ type: "anyURI", value })],
  [
    "boolean",
    (text) => (text === "true" || text === "1" ? TRUE : text === "false" || text === "0" ? FALSE : undefined),
  ],
  ["integer", (lexical) => (INTEGER.test(lexical) ? integer(E.parse(lexical)) : undefined)],
  ["decimal", (lexical) => (DECIMAL.test(lexical) ? decimal(E.parse(lexical)) : undefined)],
  ["rational", (lexical) => readDerived(`${OWL}rational`, lexical)],
  ["float", readFloating("float")],
  ["double", readFloating("double")],
  ...MOMENT_TYPES.map((type): [AtomicType, Reader] => [type, (lexical) => parseMoment(type, lexical)]),
  ...DURATION_TYPES.map((type): [AtomicType, Reader] => [type, (lexical) => parseDuration(type, lexical)]),
]);

const IRIS = new Map([...READERS.keys()].map((type) => [type, (type === "rational" ? OWL : XSD) + type]));
const TYPES = new Map([...IRIS].map(([type, iri]) => [iri, type]));

export const datatypeOf = ({ type }: Atomic): string => IRIS.get(type) as string;

/** Undefined for a type that is derived from one of XPath's, such as `xsd:int`, and for any other IRI. */
export const typeNamed = (datatype: string): AtomicType | undefined => TYPES.get(datatype);

/** White space may surround anything but a text. */
export function parse(type: AtomicType, lexical: string): Atomic | undefined {
  const read = READERS.get(type) as Reader;
  return read(lexical) ?? read(lexical.trim());
}

function readDerived(datatype: string, lexical: string): Atomic | undefined {
  const known = DATATYPES.get(datatype);
  const exactly = known?.parse(lexical);
  if (exactly?.family === STRING) return datatype.startsWith(XSD) ? string(lexical) : undefined;
  const value = exactly ?? known?.parse(lexical.trim());
  if (value && datatype === `${XSD}dateTimeStamp`) return parse("dateTime", lexical);
  if (!value || !isReal(value)) return undefined;
  return { type: datatype.startsWith(XSD) ? "integer" : "rational", value: E.fromRational(value.position) };
}

/**
 * The value of a literal. An `xsd:int` is an integer, an `xsd:token` a string, and so on. Undefined if it is ill-typed,
 * has a language, or is of a type that no function takes.
 */
export function fromLiteral({ lexical, datatype }: Literal): Atomic | undefined {
  const type = TYPES.get(datatype);
  return type ? parse(type, lexical) : readDerived(datatype, lexical);
}

/** As `1.0E0`. */
function scientific({ type, value }: FloatingNumber): string {
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "INF");
  const [digits, exponent] = shortest(type, value).toExponential().split("e");
  return `${Object.is(value, -0) ? "-" : ""}${digits}${digits.includes(".") ? "" : ".0"}E${Number(exponent)}`;
}

function canonical(a: Atomic): string {
  if (a.type === "integer" || a.type === "decimal") return E.write(a.value);
  if (isMoment(a)) return writeMoment(a);
  if (isDuration(a)) return writeDuration(a);
  if (isFloating(a)) return scientific(a);
  if (a.type !== "rational") return String(a.value);
  const { n, d } = E.toRational(a.value);
  return `${n}/${d}`;
}

/** In the canonical form of XML Schema 1.1. */
export const toLiteral = (a: Atomic): Literal => ({ lexical: canonical(a), datatype: datatypeOf(a) });

/** The cast to a string: the canonical form, but that a float or double of everyday size has no exponent. */
export function stringOf(a: Atomic): string {
  if (!isFloating(a)) return canonical(a);
  if (a.value === 0) return Object.is(a.value, -0) ? "-0" : "0";
  const x = shortest(a.type, a.value);
  return Math.abs(x) >= 1e-6 && Math.abs(x) < 1e6 ? String(x) : canonical(a);
}
