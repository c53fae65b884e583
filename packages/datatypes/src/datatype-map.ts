import { BASE64, BINARY_TYPES, HEX } from "./families/binary.ts";
import { BOOLEAN, BOOLEAN_TYPES } from "./families/boolean.ts";
import { DURATION, DURATION_DATATYPES } from "./families/duration.ts";
import { FLOATING, FLOATING_TYPES, NAN } from "./families/floating.ts";
import { REAL, REAL_TYPES } from "./families/real.ts";
import { STRING, TAGGED, TEXT_TYPES, URI } from "./families/text.ts";
import { TIME_AXES, TIME_TYPES } from "./families/time.ts";
import { XML, XML_TYPES } from "./families/xml.ts";
import type { Datatype, Family } from "./family.ts";
import { decodeLiteral, encodeLiteral } from "./literal.ts";
import type { Axis } from "./ordered/axis.ts";
import { RDFS } from "./vocabulary.ts";
import { Lexicon } from "./words/lexicon.ts";

/** In a set, the values beyond all known datatypes. As a value, a literal of an unknown datatype by its spelling. */
export const OPAQUE: Lexicon = new Lexicon(({ text }) => decodeLiteral(text));

export const AXES: readonly Axis[] = [REAL, FLOATING.float, FLOATING.double, ...TIME_AXES];

export const FAMILIES: readonly Family[] = [
  ...AXES,
  DURATION,
  NAN,
  STRING,
  TAGGED,
  URI,
  HEX,
  BASE64,
  BOOLEAN,
  XML,
  OPAQUE,
];

const TOP = `${RDFS}Literal`;

const everything: Datatype = {
  parse: (lexical) => OPAQUE.word(encodeLiteral({ lexical, datatype: TOP })),
  space: () => FAMILIES.map((family) => family.all),
};

export const DATATYPES: ReadonlyMap<string, Datatype> = new Map([
  ...REAL_TYPES,
  ...FLOATING_TYPES,
  ...TIME_TYPES,
  ...DURATION_DATATYPES,
  ...TEXT_TYPES,
  ...BINARY_TYPES,
  ...BOOLEAN_TYPES,
  ...XML_TYPES,
  [TOP, everything],
]);

export const isKnownDatatype = (iri: string): boolean => DATATYPES.has(iri);
