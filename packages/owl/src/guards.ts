import type { Assertion, Axiom, Remark, SchemaAxiom } from "./model.ts";

const ASSERTIONS: Readonly<Record<Assertion["kind"], true>> = {
  classAssertion: true,
  objectPropertyAssertion: true,
  dataPropertyAssertion: true,
  sameIndividual: true,
  differentIndividuals: true,
};

const REMARKS: Readonly<Record<Remark["kind"], true>> = {
  declaration: true,
  annotationAssertion: true,
  subAnnotationPropertyOf: true,
  annotationPropertyDomain: true,
  annotationPropertyRange: true,
};

export function isAssertion(axiom: Axiom): axiom is Assertion {
  return axiom.kind in ASSERTIONS;
}

export function isSchemaAxiom(axiom: Axiom): axiom is SchemaAxiom {
  return !(axiom.kind in ASSERTIONS || axiom.kind in REMARKS);
}
