import { type DataRange, type Literal, RDFS } from "@tyto/datatypes";
import { type Assertion, type ClassExpression, type Individual, type ObjectProperty, THING } from "@tyto/owl";

export const named = (iri: string): ClassExpression => ({ kind: "class", iri });
export const not = (operand: ClassExpression): ClassExpression => ({ kind: "not", operand });

export const ANYTHING = named(THING);
export const ANY_VALUE: DataRange = { kind: "datatype", iri: `${RDFS}Literal` };

export function and(...operands: ClassExpression[]): ClassExpression {
  return operands.length > 1 ? { kind: "and", operands } : (operands[0] ?? ANYTHING);
}

export function someValue(property: string, range: DataRange = ANY_VALUE): ClassExpression {
  return { kind: "dataSome", property, range };
}

export function hasValue(property: string, value: Literal): ClassExpression {
  return someValue(property, { kind: "oneOf", values: [value] });
}

export function member(individual: Individual, expression: ClassExpression): Assertion {
  return { kind: "classAssertion", expression, individual };
}

export function edge(property: ObjectProperty, subject: Individual, object: Individual, negative = false): Assertion {
  return { kind: "objectPropertyAssertion", negative, property, subject, object };
}

export function valued(property: string, subject: Individual, value: Literal): Assertion {
  return { kind: "dataPropertyAssertion", negative: false, property, subject, value };
}

export const same = (...individuals: Individual[]): Assertion => ({ kind: "sameIndividual", individuals });
export const different = (...individuals: Individual[]): Assertion => ({ kind: "differentIndividuals", individuals });
