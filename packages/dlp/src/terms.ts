import type { BodyAtom, PredicateAtom, Rule, Term } from "./model.ts";

export function termsOf(atom: BodyAtom): readonly Term[] {
  if ("terms" in atom) return atom.terms;
  return "term" in atom ? [atom.term] : [atom.left, atom.right];
}

export const isEdge = (atom: BodyAtom): atom is PredicateAtom => atom.kind === "predicate" && atom.terms.length === 2;

export const atomsOf = ({ head, body }: Rule): BodyAtom[] => [...head, ...body];

export const variablesIn = (terms: readonly Term[]): string[] =>
  terms.flatMap((term) => (term.kind === "variable" ? [term.name] : []));

/** Each once, in the order in which they first occur. */
export const variablesOf = (atoms: readonly BodyAtom[]): string[] => [...new Set(variablesIn(atoms.flatMap(termsOf)))];
