import type { PredicateAtom, Rule, RuleSet, Signature, Term } from "./model.ts";
import { DIFFERENT_FROM, HU, SAME_AS } from "./source.ts";
import { atomsOf, termsOf, variablesIn } from "./terms.ts";

export const isHelper = (predicate: string): boolean => predicate === HU || predicate.startsWith("_");

/** Adds what the rules use and nothing declares: a unary IRI is a class, and a binary one a property. */
export function inferSignature({ rules, atMost }: RuleSet, declared: Signature): Signature {
  const atoms = rules.flatMap(predicatesIn);
  const ofArity = (arity: number): string[] => atoms.filter((a) => a.terms.length === arity).map((a) => a.predicate);
  const undeclared = (names: string[], known: readonly string[]): string[] => {
    const taken = new Set([...known, SAME_AS, DIFFERENT_FROM]);
    return [...new Set(names)].filter((name) => !isHelper(name) && !taken.has(name));
  };
  const { classes, objectProperties, dataProperties, annotationProperties } = declared;
  const properties = undeclared(
    [...ofArity(2), ...atMost.map(({ predicate }) => predicate)],
    [...objectProperties, ...dataProperties, ...annotationProperties],
  );
  const valued = withValues(rules, dataProperties);
  return {
    classes: [...classes, ...undeclared([...ofArity(1), ...atMost.flatMap(({ guard }) => guard ?? [])], classes)],
    objectProperties: [...objectProperties, ...properties.filter((name) => !valued.has(name))],
    dataProperties: [...dataProperties, ...properties.filter((name) => valued.has(name))],
    annotationProperties,
  };
}

const predicatesIn = (rule: Rule): PredicateAtom[] => atomsOf(rule).filter((atom) => atom.kind === "predicate");

/** The binary predicates whose second term is somewhere a literal, tested as a value, or shared with another such. */
function withValues(rules: readonly Rule[], known: readonly string[]): Set<string> {
  const valued = new Set(known);
  const uses = rules.map((rule) => ({
    pairs: predicatesIn(rule).filter(({ terms }) => terms.length === 2),
    tested: atomsOf(rule).flatMap((atom) => (["range", "compare", "builtin"].includes(atom.kind) ? termsOf(atom) : [])),
  }));
  for (let before = -1; valued.size > before; ) {
    before = valued.size;
    for (const { pairs, tested } of uses) {
      const shared = pairs.filter(({ predicate }) => valued.has(predicate)).map(({ terms }) => terms[1]);
      const values = variablesIn([...tested, ...shared]);
      const isValue = (t: Term): boolean => t.kind === "literal" || (t.kind === "variable" && values.includes(t.name));
      for (const { predicate, terms } of pairs) if (isValue(terms[1])) valued.add(predicate);
    }
  }
  return valued;
}
