import type { PatternTerm, TriplePattern } from "../plain.ts";
import type { Solution } from "../solutions.ts";

/*
 * The algebra of SPARQL 1.1, section 18. A variable is written with its `?`. Those that no query can name are `?_:b`
 * for the blank node `_:b` of a pattern, and `?#1` for one that the translation made.
 */

export type Path =
  | { readonly kind: "link"; readonly iri: string }
  | { readonly kind: "negated"; readonly iris: readonly string[] }
  | { readonly kind: "inverse" | "zeroOrOne" | "zeroOrMore" | "oneOrMore"; readonly path: Path }
  | { readonly kind: "sequence" | "alternative"; readonly paths: readonly Path[] };

export type PathPattern = readonly [subject: PatternTerm, path: Path, object: PatternTerm];

export type Expression =
  | { readonly kind: "term"; readonly term: PatternTerm }
  /** An operator by its sign, or a function by its keyword in lower case. */
  | { readonly kind: "call"; readonly name: string; readonly operands: readonly Expression[] }
  | { readonly kind: "cast"; readonly datatype: string; readonly operand: Expression }
  | { readonly kind: "exists"; readonly pattern: Operation };

export interface Aggregate {
  /** Takes the result. */
  readonly variable: string;
  readonly name: string;
  readonly distinct: boolean;
  /** Absent in `COUNT(*)`. */
  readonly operand?: Expression;
  readonly separator?: string;
}

export interface Ordering {
  readonly expression: Expression;
  readonly descending: boolean;
}

/** Triple patterns and paths that stand side by side. */
export interface Basic {
  readonly kind: "basic";
  readonly triples: readonly TriplePattern[];
  readonly paths: readonly PathPattern[];
}

export type Operation =
  | Basic
  | { readonly kind: "values"; readonly variables: readonly string[]; readonly solutions: readonly Solution[] }
  | { readonly kind: "join" | "union"; readonly inputs: readonly Operation[] }
  | {
      readonly kind: "leftJoin";
      readonly left: Operation;
      readonly right: Operation;
      readonly conditions: readonly Expression[];
    }
  | { readonly kind: "minus"; readonly left: Operation; readonly right: Operation }
  | { readonly kind: "filter"; readonly input: Operation; readonly conditions: readonly Expression[] }
  | { readonly kind: "extend"; readonly input: Operation; readonly variable: string; readonly expression: Expression }
  | {
      readonly kind: "group";
      readonly input: Operation;
      readonly keys: readonly string[];
      readonly aggregates: readonly Aggregate[];
    }
  /** Only the first `wanted` solutions will be read. */
  | {
      readonly kind: "order";
      readonly input: Operation;
      readonly orderings: readonly Ordering[];
      readonly wanted: number;
    }
  | { readonly kind: "project"; readonly input: Operation; readonly variables: readonly string[] }
  | { readonly kind: "distinct"; readonly input: Operation }
  | { readonly kind: "slice"; readonly input: Operation; readonly offset: number; readonly limit: number };

export type Query =
  | { readonly form: "select" | "ask"; readonly pattern: Operation }
  | { readonly form: "construct"; readonly pattern: Operation; readonly template: readonly TriplePattern[] }
  | { readonly form: "describe"; readonly pattern: Operation; readonly terms: readonly PatternTerm[] };
