import type { BaseQuad, Term } from "@rdfjs/types";
import { encodeLiteral } from "@tyto/datatypes";
import type { Node } from "@tyto/dlp";
import type { PatternTerm, TriplePattern } from "../plain.ts";

export const nameOf = (variable: Term): string => `?${variable.value}`;

export function nodeOf(term: Term): Node {
  if (term.termType === "BlankNode") return `_:${term.value}`;
  if (term.termType !== "Literal") return term.value;
  const language = term.language.toLowerCase() || undefined;
  return encodeLiteral({ lexical: term.value, datatype: term.datatype.value, language });
}

/** In a pattern, a blank node is a variable that no query can name. */
export function patternTermOf(term: Term): PatternTerm {
  if (term.termType === "Variable") return nameOf(term);
  return term.termType === "BlankNode" ? `?${nodeOf(term)}` : nodeOf(term);
}

export function patternOf({ subject, predicate, object }: BaseQuad): TriplePattern {
  return [patternTermOf(subject), patternTermOf(predicate), patternTermOf(object)];
}

/** Every object within a piece of the algebra, itself included. */
export function* partsOf(part: unknown): Iterable<object> {
  if (typeof part !== "object" || part === null) return;
  yield part;
  if (!isTerm(part)) for (const child of Object.values(part)) yield* partsOf(child);
}

export const isTerm = (part: object): part is Term => "termType" in part && part.termType !== "Quad";

export function variablesWithin(part: unknown): string[] {
  const terms = [...partsOf(part)].filter(isTerm);
  return [...new Set(terms.filter(({ termType }) => termType === "Variable").map(nameOf))];
}
