import type { Gap, Node } from "@tyto/dlp";

/** Rows come in batches: a million promises would cost more than the reasoning. */
export type Batches<Row> = Iterable<readonly Row[]> | AsyncIterable<readonly Row[]>;

/** One node for each variable, or nothing where it is unbound. */
export type Row = readonly (Node | undefined)[];
export type Triple = readonly [subject: Node, predicate: Node, object: Node];

export interface Table {
  readonly kind: "solutions";
  readonly variables: readonly string[];
  readonly rows: Batches<Row>;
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
  readonly gaps: readonly Gap[];
}

export type Result = Table | Truth | Graph;
