import { createHash, randomUUID } from "node:crypto";
import { decodeLiteral, encodeLiteral, RDF, xpath } from "@tyto/datatypes";
import { isBlank, isLiteral } from "@tyto/results";
import { isAbsolute } from "../plain.ts";
import { compare, equal } from "./comparison.ts";
import { STRING_FUNCTIONS } from "./strings.ts";
import {
  atomicOf,
  attempt,
  type Builtin,
  nodeOf,
  type Outcome,
  simpleTextOf,
  textValue,
  truthOf,
  truthValue,
  type Value,
} from "./values.ts";

const LANGUAGE_TAG = /^[a-z]{1,8}(-[a-z\d]{1,8})*$/i;

const isResource = (value: Value): value is string => typeof value === "string" && !isLiteral(value);
const isIri = (value: Value): value is string => isResource(value) && !isBlank(value);
const negated = (truth: boolean | undefined): Outcome => truthValue(truth === undefined ? undefined : !truth);

function unary(compute: (a: xpath.Atomic) => Outcome): Builtin {
  return (a) => {
    const x = atomicOf(a);
    return x && attempt(compute, x);
  };
}

function binary(compute: (a: xpath.Atomic, b: xpath.Atomic) => Outcome): Builtin {
  return (a, b) => {
    const x = atomicOf(a);
    const y = atomicOf(b);
    return x && y && attempt(compute, x, y);
  };
}

function comparison(holds: (sign: number) => boolean): Builtin {
  return (a, b) => {
    const sign = compare(a, b);
    return sign === undefined ? undefined : xpath.boolean(holds(sign));
  };
}

const ofMoment = (compute: (moment: xpath.Moment) => Outcome): Builtin =>
  unary((a) => (xpath.isMoment(a) ? compute(a) : undefined));

function field(part: "Y" | "M" | "D" | "C", read: (fields: xpath.Fields) => Outcome): Builtin {
  return ofMoment((moment) => (xpath.hasField(moment.type, part) ? read(xpath.fieldsOf(moment)) : undefined));
}

function digest(algorithm: string): Builtin {
  return (a) => {
    const text = simpleTextOf(a);
    return text === undefined ? undefined : textValue(createHash(algorithm).update(text).digest("hex"));
  };
}

/** The lexical form of a literal, or an IRI as text. */
export function lexicalOf(value: Value): string | undefined {
  const node = nodeOf(value);
  return isLiteral(node) ? node.slice(1, node.lastIndexOf('"')) : isBlank(node) ? undefined : node;
}

export function iriOf(value: Value, base: string | undefined): Outcome {
  if (isIri(value)) return value;
  const text = simpleTextOf(value);
  const iri = text === undefined ? undefined : xpath.resolveUri(text, base);
  return iri !== undefined && isAbsolute(iri) ? iri : undefined;
}

export function cast(value: Value, datatype: string): Outcome {
  const atomic = isIri(value) ? xpath.string(value) : atomicOf(value);
  if (isIri(value) && !["string", "anyURI"].includes(xpath.typeNamed(datatype) ?? "")) return undefined;
  const literal = atomic && attempt(xpath.construct, atomic, datatype);
  return literal && encodeLiteral(literal);
}

const TERM_FUNCTIONS: Readonly<Record<string, Builtin>> = {
  sameterm: (a, b) => xpath.boolean(nodeOf(a) === nodeOf(b)),
  isiri: (a) => xpath.boolean(isIri(a)),
  isuri: (a) => xpath.boolean(isIri(a)),
  isblank: (a) => xpath.boolean(isResource(a) && isBlank(a)),
  isliteral: (a) => xpath.boolean(!isResource(a)),
  isnumeric(a) {
    const atomic = atomicOf(a);
    return xpath.boolean(!!atomic && xpath.isNumeric(atomic));
  },
  str(a) {
    const text = lexicalOf(a);
    return text === undefined ? undefined : textValue(text);
  },
  lang: (a) => (isResource(a) ? undefined : textValue(decodeLiteral(nodeOf(a)).language ?? "")),
  datatype: (a) => (isResource(a) ? undefined : decodeLiteral(nodeOf(a)).datatype),
  strdt(a, datatype) {
    const lexical = simpleTextOf(a);
    if (lexical === undefined || !isIri(datatype) || datatype === `${RDF}langString`) return undefined;
    return encodeLiteral({ lexical, datatype });
  },
  strlang(a, b) {
    const [text, tag = ""] = [simpleTextOf(a), simpleTextOf(b)];
    return text !== undefined && LANGUAGE_TAG.test(tag) ? textValue(text, tag.toLowerCase()) : undefined;
  },
  uuid: () => `urn:uuid:${randomUUID()}`,
  struuid: () => textValue(randomUUID()),
};

const OPERATORS: Readonly<Record<string, Builtin>> = {
  "!": (a) => negated(truthOf(a)),
  "=": (a, b) => truthValue(equal(a, b)),
  "!=": (a, b) => negated(equal(a, b)),
  "<": comparison((sign) => sign < 0),
  "<=": comparison((sign) => sign <= 0),
  ">": comparison((sign) => sign > 0),
  ">=": comparison((sign) => sign >= 0),
  "+": binary(xpath.add),
  "-": binary(xpath.subtract),
  "*": binary(xpath.multiply),
  "/": binary(xpath.divide),
  uplus: unary(xpath.unaryPlus),
  uminus: unary(xpath.unaryMinus),
};

/** The functions that depend on nothing but their arguments, and fail if any of those does. */
export const BUILTINS: Readonly<Record<string, Builtin>> = {
  ...OPERATORS,
  ...TERM_FUNCTIONS,
  ...STRING_FUNCTIONS,
  abs: unary(xpath.abs),
  round: unary(xpath.round),
  ceil: unary(xpath.ceiling),
  floor: unary(xpath.floor),
  rand: () => xpath.double(Math.random()),
  year: field("Y", ({ year }) => xpath.integer(year)),
  month: field("M", ({ month }) => xpath.integer(month)),
  day: field("D", ({ day }) => xpath.integer(day)),
  hours: field("C", ({ hour }) => xpath.integer(hour)),
  minutes: field("C", ({ minute }) => xpath.integer(minute)),
  seconds: field("C", ({ second }) => xpath.decimal(second)),
  timezone: ofMoment(xpath.timezone),
  tz: ofMoment(({ zone }) => textValue(xpath.writeZone(zone))),
  ...Object.fromEntries(["md5", "sha1", "sha256", "sha384", "sha512"].map((name) => [name, digest(name)])),
};

/** Those that give another result each time. */
export const VOLATILE: ReadonlySet<string> = new Set(["rand", "uuid", "struuid", "bnode"]);
