import type { Node } from "@tyto/dlp";
import type { Triple } from "@tyto/results";
import { variablesAmong } from "../algebra/parts.ts";
import { isVariable, type PatternTerm, type TriplePattern } from "../plain.ts";
import { areSame, type Solution } from "../solutions.ts";
import { substitute } from "./facts.ts";
import type { Relation } from "./lookup.ts";

/** At least the triples that match a pattern. */
export type Triples = (pattern: TriplePattern) => Iterable<Triple>;

export const known = (term: PatternTerm): Node | undefined => (isVariable(term) ? undefined : term);

export function relationOf(pattern: TriplePattern, triples: Triples): Relation {
  return {
    variables: variablesAmong(pattern),
    *solve(fixed) {
      const bound = substitute(pattern, fixed);
      for (const triple of triples(bound)) {
        const solution = unify(bound, triple);
        if (solution) yield solution;
      }
    },
  };
}

function unify(pattern: TriplePattern, triple: Triple): Solution | undefined {
  const solution: Record<string, Node> = {};
  for (let at = 0; at < 3; at++) {
    const term = pattern[at];
    if (isVariable(term)) solution[term] ??= triple[at];
    if (!areSame(isVariable(term) ? solution[term] : term, triple[at])) return undefined;
  }
  return solution;
}
