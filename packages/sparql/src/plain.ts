import type { Node } from "@tyto/dlp";

/** A node, or a variable written `?name`. A blank node is a variable that cannot be selected. */
export type PatternTerm = Node;
export type TriplePattern = readonly [subject: PatternTerm, predicate: PatternTerm, object: PatternTerm];

/** SELECT or ASK over one basic graph pattern: what the engine answers whole. */
export interface PlainQuery {
  readonly form: "select" | "ask";
  /** Without the `?`. For `SELECT *`, those of the patterns in the order in which they first stand. */
  readonly variables: readonly string[];
  readonly distinct: boolean;
  readonly patterns: readonly TriplePattern[];
  readonly offset: number;
  readonly limit: number;
}

/** What a query may use without declaring it. */
export interface QueryContext {
  readonly prefixes: Readonly<Record<string, string>>;
  readonly base?: string;
  /** For messages. */
  readonly file?: string;
}

export const isVariable = (term: PatternTerm): boolean => term.startsWith("?");

export function variablesIn(patterns: readonly TriplePattern[]): string[] {
  return [...new Set(patterns.flat().filter(isVariable))].map((term) => term.slice(1));
}

export const isAbsolute = (iri: string): boolean => /^[A-Za-z][A-Za-z0-9+.-]*:/.test(iri);

/** The groups of patterns that are connected by variables. */
export function components(patterns: readonly TriplePattern[]): TriplePattern[][] {
  let groups: TriplePattern[][] = [];
  for (const pattern of patterns) {
    const touched = groups.filter((group) => group.flat().some((term) => isVariable(term) && pattern.includes(term)));
    groups = [...groups.filter((group) => !touched.includes(group)), [...touched.flat(), pattern]];
  }
  return groups;
}
