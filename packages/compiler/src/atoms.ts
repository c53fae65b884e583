import type { PredicateAtom, Term } from "@tyto/dlp";
import type { Role } from "./clause.ts";
import type { Vocabulary } from "./vocabulary.ts";

/* Shorthand for writing rules. */

export const variable = (name: string): Term => ({ kind: "variable", name });

export const [x, y, z] = ["X", "Y", "Z"].map(variable);

export const atom = (predicate: string, ...terms: Term[]): PredicateAtom => ({ kind: "predicate", predicate, terms });

export function edge(vocabulary: Vocabulary, role: Role, from: Term, to: Term): PredicateAtom {
  const { name } = vocabulary.property(role);
  return role & 1 ? atom(name, to, from) : atom(name, from, to);
}
