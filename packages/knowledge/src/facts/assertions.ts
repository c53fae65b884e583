import { encodeLiteral } from "@tyto/datatypes";
import { DIFFERENT_FROM, DIFFERENT_IN, SAME_AS } from "@tyto/dlp";
import {
  type Assertion,
  type ClassExpression,
  classToFunctional,
  type Individual,
  type ObjectProperty,
} from "@tyto/owl";
import { digest } from "../digest.ts";
import { classPredicate, type Fact, tagged, untagged } from "./predicates.ts";
import { witnessOf } from "./witnesses.ts";

/** The facts that say what an assertion says. The same assertion always gives the same facts, so it can be removed. */
export function factsOf(assertion: Assertion): Fact[] {
  switch (assertion.kind) {
    case "classAssertion":
      return membership(assertion.individual, assertion.expression, false, witnessed);
    case "objectPropertyAssertion":
      return [edge(assertion.property, assertion.subject, assertion.object, assertion.negative)];
    case "dataPropertyAssertion": {
      const { property, negative, subject, value } = assertion;
      return [[negative ? tagged("notValue", property) : property, subject, encodeLiteral(value)]];
    }
    case "sameIndividual": {
      const [first, ...others] = assertion.individuals;
      return others.map((other) => [SAME_AS, first, other]);
    }
    case "differentIndividuals":
      return allDifferent(assertion.individuals);
  }
}

/** The facts that stand for a class assertion in a database that was loaded with no hidden individuals. */
export function taggedFactsOf(assertion: Assertion): Fact[] {
  if (assertion.kind !== "classAssertion") return [];
  const facts = membership(assertion.individual, assertion.expression, false, () => undefined);
  return facts.filter(([predicate]) => untagged("class", predicate) !== undefined);
}

/** Gives facts that put an individual in a class that says that something exists, if there are such. */
type Witnessing = (individual: Individual, expression: ClassExpression) => Fact[] | undefined;

/**
 * The class as `property some filler`, if that is all that it says. A higher count is left to the compiler, which can
 * reason about numbers where the engine would try the pigeons in every hole.
 */
function existentialOf(expression: ClassExpression): { property: ObjectProperty; filler: ClassExpression } | undefined {
  if (expression.kind === "some") return expression;
  if (expression.kind === "cardinality" && expression.bound === "min" && expression.count === 1) return expression;
  if (expression.kind !== "not" || expression.operand.kind !== "all") return undefined;
  const { property, filler } = expression.operand;
  return { property, filler: { kind: "not", operand: filler } };
}

/** `R some C` as facts about hidden individuals: one for it, and so on for the restrictions within `C`. */
function witnessed(individual: Individual, whole: ClassExpression): Fact[] | undefined {
  const origin = { individual, expression: classToFunctional(whole) };
  let made = 0;
  const unfold: Witnessing = (subject, expression) => {
    const existential = existentialOf(expression);
    if (!existential) return undefined;
    const witness = witnessOf(origin, made++);
    return [
      edge(existential.property, subject, witness, false),
      ...membership(witness, existential.filler, false, unfold),
    ];
  };
  return unfold(individual, whole);
}

function edge({ iri, inverse }: ObjectProperty, subject: Individual, object: Individual, negative: boolean): Fact {
  const predicate = negative ? tagged("not", iri) : iri;
  return inverse ? [predicate, object, subject] : [predicate, subject, object];
}

/** A complex class costs a compilation for each query, so whatever plain facts can state is taken out of it first. */
function membership(
  individual: Individual,
  expression: ClassExpression,
  negative: boolean,
  witness: Witnessing,
): Fact[] {
  switch (expression.kind) {
    case "class":
      if (negative) return [[tagged("not", expression.iri), individual]];
      return [[classPredicate(expression.iri), individual]];
    case "not":
      return membership(individual, expression.operand, !negative, witness);
    case "and":
    case "or":
      if (negative !== (expression.kind === "or") && expression.operands.length > 1) break;
      return expression.operands.flatMap((operand) => membership(individual, operand, negative, witness));
    case "oneOf":
      if (!negative && expression.individuals.length !== 1) break;
      return expression.individuals.map((other) => [negative ? DIFFERENT_FROM : SAME_AS, individual, other]);
    case "hasValue":
      return [edge(expression.property, individual, expression.individual, negative)];
    case "hasSelf":
      if (negative) break;
      return [edge(expression.property, individual, individual, false)];
    case "dataHasValue":
      if (negative) break;
      return [[expression.property, individual, encodeLiteral(expression.value)]];
  }
  const complex: ClassExpression = negative ? { kind: "not", operand: expression } : expression;
  return witness(individual, complex) ?? [[tagged("class", classToFunctional(complex)), individual]];
}

/** One row a member, however large the set. */
function allDifferent(individuals: readonly Individual[]): Fact[] {
  if (individuals.length === 2) return [[DIFFERENT_FROM, individuals[0], individuals[1]]];
  const members = individuals.toSorted();
  const set = `_:set${digest(members)}`;
  return members.map((member, index) =>
    member === members[index - 1] ? [DIFFERENT_FROM, member, member] : [DIFFERENT_IN, member, set],
  );
}
