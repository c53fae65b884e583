/** A literal as it was written. With a language, the datatype is `rdf:langString` and the tag is in lower case. */
export interface Literal {
  readonly lexical: string;
  readonly datatype: string;
  readonly language?: string;
}

export interface Facet {
  readonly facet: string;
  readonly value: Literal;
}

/** A set of data values. The complement is taken within `rdfs:Literal`. */
export type DataRange =
  | { readonly kind: "datatype"; readonly iri: string }
  | { readonly kind: "restriction"; readonly datatype: string; readonly facets: readonly Facet[] }
  | { readonly kind: "oneOf"; readonly values: readonly Literal[] }
  | { readonly kind: "not"; readonly range: DataRange }
  | { readonly kind: "and" | "or"; readonly ranges: readonly DataRange[] };

/**
 * A predicate over two values. `=` and `!=` are identity of values and its negation. `<` and `<=` hold only between
 * two values of one ordered family, so `!<` and `!<=` hold between all that cannot be compared.
 */
export type Comparison = "=" | "!=" | "<" | "<=" | "!<" | "!<=";

/** A condition on unknown values, which are numbered. A known value is an unknown in a range of one. */
export type Constraint =
  | { readonly kind: "range"; readonly unknown: number; readonly range: DataRange }
  | { readonly kind: "compare"; readonly comparison: Comparison; readonly left: number; readonly right: number };
