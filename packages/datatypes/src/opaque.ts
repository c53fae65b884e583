import { OPAQUE } from "./datatype-map.ts";
import type { Value } from "./family.ts";
import { decodeLiteral } from "./literal.ts";
import type { DataRange, Literal } from "./model.ts";
import { RDFS, XSD } from "./vocabulary.ts";
import type { Word } from "./words/lexicon.ts";

/*
 * A datatype that Tyto does not know is opaque. It may hold any values, also ones of other datatypes, and a literal of
 * it denotes some one of them. Nothing else is assumed, so what follows here follows whatever the datatype really is.
 */

const TOP = `${RDFS}Literal`;

/** The literal of a value of an opaque datatype; undefined for any other value. */
export function opaqueLiteral(value: Value): Literal | undefined {
  const literal = value.family === OPAQUE ? decodeLiteral((value as Word).text) : undefined;
  return literal?.datatype === TOP ? undefined : literal;
}

/** Every value that Tyto knows is certainly in this range, and no value of an opaque datatype is. */
export const KNOWN_VALUES: DataRange = {
  kind: "not",
  range: { kind: "oneOf", values: [{ lexical: "opaque", datatype: TOP }] },
};

const OTHER_XSD_TYPES = /^(any(Simple|Atomic)?Type|QName|NOTATION|ID(REFS?)?|ENTIT(Y|IES)|NMTOKENS|precisionDecimal)$/;

/** Whether an IRI that is no known datatype is a slip, such as `xsd:datetime`, and so no opaque one either. */
export const isMisspelt = (iri: string): boolean => iri.startsWith(XSD) && !OTHER_XSD_TYPES.test(iri.slice(XSD.length));
