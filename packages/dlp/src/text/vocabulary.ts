import { OWL, RDF, RDFS, XSD } from "@tyto/datatypes";
import type { Signature } from "../model.ts";

export const SWRLB = "http://www.w3.org/2003/11/swrlb#";

/** The namespace of bare names, unless `:` is declared. */
export const DEFAULT_NAMESPACE = "https://w3id.org/tyto/local#";

/** The prefixes that need no declaration. */
export const STANDARD_PREFIXES: Readonly<Record<string, string>> = {
  "": DEFAULT_NAMESPACE,
  owl: OWL,
  rdf: RDF,
  rdfs: RDFS,
  swrlb: SWRLB,
  xsd: XSD,
};

/** Bare words that are not local names wherever they stand. */
export const KEYWORDS: ReadonlySet<string> = new Set([
  "hu",
  "named",
  "unnamed",
  "stored",
  "true",
  "false",
  "not",
  "and",
  "or",
]);

export const DECLARATIONS: ReadonlyMap<string, keyof Signature> = new Map([
  ["@class", "classes"],
  ["@objectProperty", "objectProperties"],
  ["@dataProperty", "dataProperties"],
  ["@annotationProperty", "annotationProperties"],
]);

export const FACETS: ReadonlyMap<string, string> = new Map([
  [">=", `${XSD}minInclusive`],
  [">", `${XSD}minExclusive`],
  ["<=", `${XSD}maxInclusive`],
  ["<", `${XSD}maxExclusive`],
  ["length", `${XSD}length`],
  ["minLength", `${XSD}minLength`],
  ["maxLength", `${XSD}maxLength`],
  ["pattern", `${XSD}pattern`],
  ["langRange", `${RDF}langRange`],
]);

/** The datatype of a literal that is written without quotes; undefined if this is not one. */
export function shorthandType(lexical: string): string | undefined {
  if (lexical === "true" || lexical === "false") return `${XSD}boolean`;
  const match = /^[+-]?\d+(\.\d+)?([eE][+-]?\d+)?$/.exec(lexical);
  return match ? XSD + (match[2] ? "double" : match[1] ? "decimal" : "integer") : undefined;
}
