import type { Node } from "@tyto/dlp";

export type TermType = "iri" | "blank" | "literal";

/** The document that a part of a mapping stands in. */
export interface Origin {
  readonly file: string;
  /** What goes before a relative IRI that is made from a row. */
  readonly base: string | undefined;
}

/**
 * A term made from a row: `texts[0] + columns[0] + texts[1] + …`. A column is a name as the mapping wrote it, until
 * the mapping is bound to a database.
 */
export interface RowTermMap<Column> {
  /** A column-valued map has one column between two empty texts. */
  readonly kind: "column" | "template";
  readonly texts: readonly string[];
  readonly columns: readonly Column[];
  readonly termType: TermType;
  readonly datatype?: string;
  readonly language?: string;
  readonly origin: Origin;
}

export interface ConstantTermMap {
  readonly kind: "constant";
  readonly node: Node;
  readonly columns: readonly [];
}

export type TermMap<Column = string> = ConstantTermMap | RowTermMap<Column>;

export const constant = (node: Node): ConstantTermMap => ({ kind: "constant", node, columns: [] });

export interface LogicalTable {
  readonly kind: "table" | "query";
  readonly text: string;
}

export interface ReferencingObjectMap {
  readonly kind: "reference";
  /** An index into the mapping's triples maps. */
  readonly parent: number;
  readonly joins: readonly { readonly child: string; readonly parent: string }[];
}

export interface TriplesMap {
  /** For messages. */
  readonly name: string;
  readonly origin: Origin;
  readonly table: LogicalTable;
  readonly subject: TermMap;
  /** Each predicate map with each of its object maps. A class is a pair with `rdf:type`. */
  readonly pairs: readonly { readonly predicate: TermMap; readonly object: TermMap | ReferencingObjectMap }[];
  /** Graphs are merged, so these are only checked. */
  readonly graphs: readonly TermMap[];
}

/** The triples maps of one or more documents. */
export interface Mapping {
  readonly files: readonly string[];
  readonly triplesMaps: readonly TriplesMap[];
  readonly prefixes: Readonly<Record<string, string>>;
}

export interface MappingDocument {
  readonly file: string;
  readonly text: string;
  /** What goes before relative IRIs. */
  readonly base?: string;
}
