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
import { classPredicate, type Fact, tagged } from "./predicates.ts";

/** The facts that say what an assertion says. The same assertion always gives the same facts, so it can be removed. */
export function factsOf(assertion: Assertion): Fact[] {
  switch (assertion.kind) {
    case "classAssertion":
      return membership(assertion.individual, assertion.expression);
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

function edge({ iri, inverse }: ObjectProperty, subject: Individual, object: Individual, negative: boolean): Fact {
  const predicate = negative ? tagged("not", iri) : iri;
  return inverse ? [predicate, object, subject] : [predicate, subject, object];
}

/** A complex class costs a compilation for each query, so whatever plain facts can state is taken out of it first. */
function membership(individual: Individual, expression: ClassExpression, negative = false): Fact[] {
  switch (expression.kind) {
    case "class":
      if (negative) return [[tagged("not", expression.iri), individual]];
      return [[classPredicate(expression.iri), individual]];
    case "not":
      return membership(individual, expression.operand, !negative);
    case "and":
    case "or":
      if (negative !== (expression.kind === "or") && expression.operands.length > 1) break;
      return expression.operands.flatMap((operand) => membership(individual, operand, negative));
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
  return [[tagged("class", classToFunctional(complex)), individual]];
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
