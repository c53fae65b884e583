export { InputError, LimitError, type Place } from "./errors.ts";
export { decodeLiteral, encodeLiteral } from "./literal.ts";
export type { Comparison, Constraint, DataRange, Facet, Literal } from "./model.ts";
export { OWL, RDF, RDFS, XSD } from "./vocabulary.ts";
