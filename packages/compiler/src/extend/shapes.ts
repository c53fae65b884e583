import type { BodyAtom, PredicateAtom, Term } from "@tyto/dlp";

/* What a rule says about one of its variables. */

export const nameOf = (term: Term): string | undefined => (term.kind === "variable" ? term.name : undefined);

export const isClassOf = (part: BodyAtom, variable: string): part is PredicateAtom =>
  part.kind === "predicate" && part.terms.length === 1 && nameOf(part.terms[0]) === variable;

export const classesOf = (atoms: readonly BodyAtom[], variable: string): string[] =>
  atoms.flatMap((part) => (isClassOf(part, variable) ? part.predicate : []));

export const isNamedIn = (body: readonly BodyAtom[], variable: string | undefined): boolean =>
  body.some((part) => part.kind === "named" && nameOf(part.term) === variable);

/** A property, read forwards or backwards. */
export interface Direction {
  readonly predicate: string;
  readonly inverse: boolean;
}

export const keyOf = ({ predicate, inverse }: Direction): string => `${inverse} ${predicate}`;

/** The direction in which an edge arrives at one of its ends. */
export const towards = ({ predicate, terms }: PredicateAtom, variable: string): Direction => ({
  predicate,
  inverse: nameOf(terms[1]) !== variable,
});
