import type { Gap, Node } from "@tyto/dlp";

/** Rows come in batches: a million promises would cost more than the reasoning. */
export type Batches<Row> = Iterable<readonly Row[]> | AsyncIterable<readonly Row[]>;

/** One node for each variable, or nothing where it is unbound. */
export type Row = readonly (Node | undefined)[];
export type Triple = readonly [subject: Node, predicate: Node, object: Node];

export type ResultFormat = "tsv" | "csv" | "json" | "xml";

/** The same batches as text, where workers can write it. None is empty. A result is read in one way or the other. */
export type Written = (format: ResultFormat) => AsyncIterable<string>;

export interface Table {
  readonly kind: "solutions";
  readonly variables: readonly string[];
  readonly rows: Batches<Row>;
  readonly written?: Written;
  readonly gaps: readonly Gap[];
}

export interface Truth {
  readonly kind: "boolean";
  readonly value: boolean;
  readonly gaps: readonly Gap[];
}

export interface Graph {
  readonly kind: "triples";
  readonly triples: Batches<Triple>;
  readonly written?: Written;
  readonly gaps: readonly Gap[];
}

export type Result = Table | Truth | Graph;
