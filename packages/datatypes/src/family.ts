import type { Literal } from "./model.ts";

/** A data value. Only its family knows what else it holds. */
export interface Value {
  readonly family: Family;
}

/** One of the disjoint parts of the data domain. */
export interface Family {
  readonly all: Subset;
  /** The set of one or more values of this family. */
  setOf(values: readonly Value[]): Subset;
  /** The canonical literal. */
  literal(value: Value): Literal;
}

export type Operation = "and" | "or" | "minus";

/** Some of the values of one family. */
export interface Subset {
  readonly family: Family;
  has(value: Value): boolean;
  combine(operation: Operation, other: this): Subset;
  /** The lesser of its size and `atMost`. */
  count(atMost: number): number;
  /** Only for a set that `count` has shown to be small. */
  members(): Value[];
}

/** A named datatype: a way to write values, and a value space that may span several families. */
export interface Datatype {
  /** Undefined if the form is not in the lexical space. */
  parse(lexical: string): Value | undefined;
  space(): Subset[];
  /** The values that meet a facet, given by its IRI; undefined if this datatype has no such facet with such a value. */
  facet?(iri: string, value: Value): Subset[] | undefined;
}

/** Datatypes by IRI. */
export type DatatypeMap = readonly (readonly [string, Datatype])[];

export function apply(operation: Operation, a: boolean, b: boolean): boolean {
  return operation === "or" ? a || b : a && b === (operation === "and");
}
