/** The axioms that list their members, which a document and a single axiom spell alike. */
import { InputError, type Place } from "@tyto/limits";
import type { Axiom, ClassExpression, Individual, Iri, ObjectProperty } from "../model.ts";
import type { Expressions } from "./expressions.ts";

export const isData = (property: ObjectProperty | Iri): property is Iri => typeof property === "string";
const isObject = (property: ObjectProperty | Iri): property is ObjectProperty => typeof property !== "string";

/** For each heading, how to read what follows it. */
export function setsOf(read: Expressions): Readonly<Record<string, () => Axiom>> {
  const { tokens } = read;
  const classes = (): ClassExpression[] => tokens.separated(() => read.classExpression(), ",");
  const individuals = (): Individual[] => tokens.separated(() => read.individual(), ",");
  const properties = (): (ObjectProperty | Iri)[] => tokens.separated(() => read.property(), ",");
  return {
    "EquivalentClasses:": () => ({ kind: "equivalentClasses", classes: classes() }),
    "DisjointClasses:": () => ({ kind: "disjointClasses", classes: classes() }),
    "EquivalentProperties:": () => propertySet("equivalent", tokens.place, properties()),
    "DisjointProperties:": () => propertySet("disjoint", tokens.place, properties()),
    "SameIndividual:": () => ({ kind: "sameIndividual", individuals: individuals() }),
    "DifferentIndividuals:": () => ({ kind: "differentIndividuals", individuals: individuals() }),
  };
}

export function propertySet(
  relation: "equivalent" | "disjoint",
  place: Place,
  properties: (ObjectProperty | Iri)[],
): Axiom {
  if (properties.every(isData)) return { kind: `${relation}DataProperties`, properties };
  if (properties.every(isObject)) return { kind: `${relation}ObjectProperties`, properties };
  throw new InputError("object and data properties are mixed", place);
}

export function keyOf(expression: ClassExpression, read: Expressions): Axiom {
  const { tokens } = read;
  const keys = [read.property()];
  while (tokens.accept(",") || tokens.next.kind === "name" || tokens.next.text === "inverse")
    keys.push(read.property());
  return { kind: "hasKey", expression, objectProperties: keys.filter(isObject), dataProperties: keys.filter(isData) };
}
