import type { Value } from "../family.ts";
import type { Comparison, Constraint, DataRange, Literal } from "../model.ts";
import { parseValue } from "../value.ts";
import { OWL, RDF, RDFS, XSD } from "../vocabulary.ts";

const NAMESPACES: Record<string, string> = {
  real: OWL,
  rational: OWL,
  Literal: RDFS,
  PlainLiteral: RDF,
  langString: RDF,
  langRange: RDF,
  XMLLiteral: RDF,
};

const iri = (name: string): string => (NAMESPACES[name] ?? XSD) + name;

export const literal = (lexical: string | number, type = "integer"): Literal => ({
  lexical: String(lexical),
  datatype: iri(type),
});
export const text = (lexical: string, language?: string): Literal =>
  language ? { lexical, datatype: iri("langString"), language } : literal(lexical, "string");

export function parsed(written: Literal): Value {
  const value = parseValue(written);
  if (!value) throw new Error(`ill-typed: ${JSON.stringify(written)}`);
  return value;
}

export function type(name: string, facets?: Record<string, Literal>): DataRange {
  if (!facets) return { kind: "datatype", iri: iri(name) };
  const list = Object.entries(facets).map(([facet, value]) => ({ facet: iri(facet), value }));
  return { kind: "restriction", datatype: iri(name), facets: list };
}

export const between = (name: string, min: string | number, max: string | number): DataRange =>
  type(name, { minInclusive: literal(min, name), maxInclusive: literal(max, name) });
export const pattern = (source: string): DataRange => type("string", { pattern: text(source) });
export const oneOf = (...values: Literal[]): DataRange => ({ kind: "oneOf", values });
export const not = (range: DataRange): DataRange => ({ kind: "not", range });
export const and = (...ranges: DataRange[]): DataRange => ({ kind: "and", ranges });
export const or = (...ranges: DataRange[]): DataRange => ({ kind: "or", ranges });

export const within = (unknown: number, range: DataRange): Constraint => ({ kind: "range", unknown, range });
export const compare = (left: number, comparison: Comparison, right: number): Constraint => ({
  kind: "compare",
  comparison,
  left,
  right,
});
