import { decodeLiteral } from "@tyto/datatypes";
import type { BodyAtom, Node, PredicateAtom, RuleSet, Term } from "@tyto/dlp";
import { isLiteral } from "@tyto/results";

export { joinRules } from "@tyto/dlp";

export const variable = (name: string): Term => ({ kind: "variable", name });

export function constant(node: Node): Term {
  return isLiteral(node) ? { kind: "literal", literal: decodeLiteral(node) } : { kind: "individual", name: node };
}

export function atom(predicate: string, ...terms: Term[]): PredicateAtom {
  return { kind: "predicate", predicate, terms };
}

export function atomsOf({ rules }: RuleSet): BodyAtom[] {
  return rules.flatMap(({ head, body }) => [...head, ...body]);
}

/** Gives the helpers of a rule set a suffix, so that it can stand beside another. */
export function renameHelpers({ rules, atMost, successors }: RuleSet, suffix: string): RuleSet {
  const rename = (name: string): string => (name.startsWith("_") ? name + suffix : name);
  const inAtom = <Atom extends BodyAtom>(each: Atom): Atom =>
    each.kind === "predicate" ? { ...each, predicate: rename(each.predicate) } : each;
  return {
    rules: rules.map(({ head, body }) => ({ head: head.map(inAtom), body: body.map(inAtom) })),
    atMost: atMost.map((rule) => ({
      ...rule,
      predicate: rename(rule.predicate),
      guard: rule.guard && rename(rule.guard),
    })),
    successors: successors.map((successor) => ({ ...successor, predicate: rename(successor.predicate) })),
  };
}
