import type { BodyAtom, PredicateAtom, Rule, RuleSet, Term } from "./model.ts";
import { DIFFERENT_FROM, HU, SAME_AS } from "./source.ts";

/**
 * A rule is *plain* if it is ordinary datalog: one atom in its head, a connected body, and only variables, under
 * predicates with no built-in meaning. It can matter only to those who ask for its head. Any other rule is *special*.
 *
 * @returns for a plain rule, the predicate of its head
 */
export function plainHeadIn({ successors }: Pick<RuleSet, "successors">): (rule: Rule) => string | undefined {
  const builtIn = new Set([HU, SAME_AS, DIFFERENT_FROM, ...successors.map(({ predicate }) => predicate)]);
  const isOrdinary = (atom: BodyAtom): atom is PredicateAtom =>
    atom.kind === "predicate" && atom.terms.length > 0 && atom.terms.every(isVariable) && !builtIn.has(atom.predicate);
  return ({ head, body }) =>
    head.length === 1 && isOrdinary(head[0]) && body.length > 0 && body.every(isOrdinary) && isConnected(body)
      ? head[0].predicate
      : undefined;
}

const isVariable = (term: Term): boolean => term.kind === "variable";

const meet = (one: PredicateAtom, other: PredicateAtom): boolean =>
  one.terms.some((a) => other.terms.some((b) => "name" in a && "name" in b && a.name === b.name));

function isConnected(body: readonly PredicateAtom[]): boolean {
  if (body.every((atom) => meet(atom, body[0]))) return true;
  const reached = new Set([body[0]]);
  for (const atom of reached) for (const other of body) if (meet(atom, other)) reached.add(other);
  return body.every((atom) => reached.has(atom));
}
