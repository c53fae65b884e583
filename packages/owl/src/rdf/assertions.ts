import { decodeLiteral, OWL } from "@tyto/datatypes";
import type { Axiom, Iri } from "../model.ts";
import {
  ANYTHING,
  BOTTOM_DATA_PROPERTY,
  BOTTOM_OBJECT_PROPERTY,
  isBlank,
  NOTHING,
  THING,
  TOP_DATA_PROPERTY,
  TOP_OBJECT_PROPERTY,
} from "../vocabulary.ts";
import { isLiteral, RDF_TYPE } from "./terms.ts";

const NAMED_INDIVIDUAL = `${OWL}NamedIndividual`;
const SAME_AS = `${OWL}sameAs`;
const DIFFERENT_FROM = `${OWL}differentFrom`;

/** The axiom of a triple that states a fact in OWL's own vocabulary. These come in bulk, and need no other triple. */
export function builtInAssertion(subject: string, predicate: Iri, object: string): Axiom | undefined {
  if (isLiteral(object)) {
    if (predicate !== TOP_DATA_PROPERTY && predicate !== BOTTOM_DATA_PROPERTY) return undefined;
    return {
      kind: "dataPropertyAssertion",
      negative: false,
      property: predicate,
      subject,
      value: decodeLiteral(object),
    };
  }
  switch (predicate) {
    case RDF_TYPE:
      return builtInType(subject, object);
    case SAME_AS:
      return { kind: "sameIndividual", individuals: [subject, object] };
    case DIFFERENT_FROM:
      return { kind: "differentIndividuals", individuals: [subject, object] };
    case TOP_OBJECT_PROPERTY:
    case BOTTOM_OBJECT_PROPERTY: {
      const property = { iri: predicate, inverse: false };
      return { kind: "objectPropertyAssertion", negative: false, property, subject, object };
    }
    default:
      return undefined;
  }
}

/** The axiom of a triple that names no term of the language, but for `rdf:type`. */
export function plainAssertion(subject: string, property: Iri, object: string, isAnnotation: boolean): Axiom {
  if (property === RDF_TYPE)
    return { kind: "classAssertion", expression: { kind: "class", iri: object }, individual: subject };
  const value = isLiteral(object) ? decodeLiteral(object) : object;
  if (isAnnotation) return { kind: "annotationAssertion", property, subject, value };
  if (typeof value !== "string") return { kind: "dataPropertyAssertion", negative: false, property, subject, value };
  return {
    kind: "objectPropertyAssertion",
    negative: false,
    property: { iri: property, inverse: false },
    subject,
    object,
  };
}

function builtInType(individual: string, type: string): Axiom | undefined {
  if (type === THING || type === NOTHING) {
    return { kind: "classAssertion", expression: { kind: "class", iri: type }, individual };
  }
  if (type !== NAMED_INDIVIDUAL) return undefined;
  if (isBlank(individual)) return { kind: "classAssertion", expression: ANYTHING, individual };
  return { kind: "declaration", entity: "individual", iri: individual };
}
