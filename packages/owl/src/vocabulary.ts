import { OWL, RDF, RDFS, XSD } from "@tyto/datatypes";
import type { ClassExpression, Iri } from "./model.ts";

export const SWRL = "http://www.w3.org/2003/11/swrl#";
export const SWRLB = "http://www.w3.org/2003/11/swrlb#";
export const TYTO = "https://w3id.org/tyto#";

export const THING: Iri = `${OWL}Thing`;
export const NOTHING: Iri = `${OWL}Nothing`;
export const TOP_OBJECT_PROPERTY: Iri = `${OWL}topObjectProperty`;
export const BOTTOM_OBJECT_PROPERTY: Iri = `${OWL}bottomObjectProperty`;
export const TOP_DATA_PROPERTY: Iri = `${OWL}topDataProperty`;
export const BOTTOM_DATA_PROPERTY: Iri = `${OWL}bottomDataProperty`;
export const LITERAL: Iri = `${RDFS}Literal`;

export const ANYTHING: ClassExpression = { kind: "class", iri: THING };
export const ANY_VALUE = { kind: "datatype", iri: LITERAL } as const;

/** Prefixes that functional and Manchester syntax may use without declaring them. */
export const STANDARD_PREFIXES: Readonly<Record<string, string>> = { owl: OWL, rdf: RDF, rdfs: RDFS, xsd: XSD };

/** Annotation properties that need no declaration. */
export const BUILT_IN_ANNOTATION_PROPERTIES: ReadonlySet<Iri> = new Set([
  ...["label", "comment", "seeAlso", "isDefinedBy"].map((name) => RDFS + name),
  ...["deprecated", "versionInfo", "priorVersion", "backwardCompatibleWith", "incompatibleWith"].map(
    (name) => OWL + name,
  ),
]);

const DATATYPES_OUTSIDE_XSD: ReadonlySet<Iri> = new Set([
  LITERAL,
  `${OWL}real`,
  `${OWL}rational`,
  ...["PlainLiteral", "XMLLiteral", "langString", "dirLangString", "HTML", "JSON"].map((name) => RDF + name),
]);

export function isBuiltInDatatype(iri: Iri): boolean {
  return iri.startsWith(XSD) || DATATYPES_OUTSIDE_XSD.has(iri);
}

export function isBlank(node: string): boolean {
  return node.startsWith("_:");
}

/** The facets, by their names in Manchester syntax. */
export const FACETS: ReadonlyMap<string, Iri> = new Map([
  ["<", `${XSD}maxExclusive`],
  ["<=", `${XSD}maxInclusive`],
  [">", `${XSD}minExclusive`],
  [">=", `${XSD}minInclusive`],
  ["langRange", `${RDF}langRange`],
  ...["length", "minLength", "maxLength", "pattern", "totalDigits", "fractionDigits"].map(
    (name) => [name, XSD + name] as const,
  ),
]);
