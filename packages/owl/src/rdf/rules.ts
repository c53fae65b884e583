import type { Axiom, RuleAtom, RuleTerm } from "../model.ts";
import { type Expressions, individual, literal, named } from "./expressions.ts";
import { type Graph, Unmapped } from "./graph.ts";

/** The rule that a node of type `swrl:Imp` stands for. */
export function ruleAt(rule: string, graph: Graph, read: Expressions): Axiom {
  const variable = (node: string): RuleTerm | undefined =>
    graph.types(node).includes("swrl:Variable") ? { kind: "variable", iri: node } : undefined;
  const thing = (node: string): RuleTerm => variable(node) ?? { kind: "individual", individual: individual(node) };
  const value = (node: string): RuleTerm => variable(node) ?? { kind: "literal", literal: literal(node) };

  const atom = (node: string): RuleAtom => {
    const part = (name: string): string => graph.one(node, `swrl:${name}`);
    const type = graph.types(node).find((name) => /^swrl:.+Atom$/.test(name));
    switch (type) {
      case "swrl:ClassAtom":
        return {
          kind: "class",
          expression: read.classExpression(part("classPredicate")),
          term: thing(part("argument1")),
        };
      case "swrl:DataRangeAtom":
        return { kind: "range", range: read.dataRange(part("dataRange")), term: value(part("argument1")) };
      case "swrl:IndividualPropertyAtom": {
        const property = read.objectProperty(part("propertyPredicate"));
        return {
          kind: "objectProperty",
          property,
          subject: thing(part("argument1")),
          object: thing(part("argument2")),
        };
      }
      case "swrl:DatavaluedPropertyAtom": {
        const property = read.dataProperty(part("propertyPredicate"));
        return { kind: "dataProperty", property, subject: thing(part("argument1")), object: value(part("argument2")) };
      }
      case "swrl:SameIndividualAtom":
      case "swrl:DifferentIndividualsAtom": {
        const kind = type === "swrl:SameIndividualAtom" ? "same" : "different";
        return { kind, left: thing(part("argument1")), right: thing(part("argument2")) };
      }
      case "swrl:BuiltinAtom":
        return { kind: "builtin", iri: named(part("builtin")), terms: graph.list(part("arguments")).map(value) };
      default:
        throw new Unmapped("an atom of the rule has no type");
    }
  };
  const atoms = (side: string): RuleAtom[] => graph.list(graph.one(rule, side)).map(atom);
  return { kind: "rule", body: atoms("swrl:body"), head: atoms("swrl:head") };
}
