import { Unsupported } from "../comparisons.ts";
import type { Document } from "../documents/document.ts";
import { keyOn } from "../documents/inverse-functional.ts";
import type { Annotation, Axiom, Iri, ObjectProperty, RuleAtom, RuleTerm } from "../model.ts";
import { byName, CHARACTERISTIC_NAMES, ENTITY_NAMES, type Form } from "./form.ts";
import { isAnnotation, Parts, type Readers } from "./parts.ts";
import { classExpression, dataProperty, dataRange, individual, objectProperty } from "./read-expressions.ts";

const annotationProperty = (p: Parts): Iri => p.iri("annotationProperty");
const annotationValue = (p: Parts): Annotation["value"] => (p.next?.kind === "literal" ? p.literal() : individual(p));
const variable = (p: Parts): RuleTerm =>
  p.group("a variable", { Variable: (inner): RuleTerm => ({ kind: "variable", iri: inner.iri() }) });
const individualTerm = (p: Parts): RuleTerm =>
  p.next?.kind === "group" ? variable(p) : { kind: "individual", individual: individual(p) };
const dataTerm = (p: Parts): RuleTerm =>
  p.next?.kind === "group" ? variable(p) : { kind: "literal", literal: p.literal() };

const ATOMS: Readers<RuleAtom> = {
  ClassAtom: (p) => ({ kind: "class", expression: classExpression(p), term: individualTerm(p) }),
  DataRangeAtom: (p) => ({ kind: "range", range: dataRange(p), term: dataTerm(p) }),
  ObjectPropertyAtom: (p) => ({
    kind: "objectProperty",
    property: objectProperty(p),
    subject: individualTerm(p),
    object: individualTerm(p),
  }),
  DataPropertyAtom: (p) => ({
    kind: "dataProperty",
    property: dataProperty(p),
    subject: individualTerm(p),
    object: dataTerm(p),
  }),
  SameIndividualAtom: (p) => ({ kind: "same", left: individualTerm(p), right: individualTerm(p) }),
  DifferentIndividualsAtom: (p) => ({ kind: "different", left: individualTerm(p), right: individualTerm(p) }),
  BuiltInAtom: (p) => ({ kind: "builtin", iri: p.iri(), terms: p.zeroOrMore(dataTerm) }),
};

function list<T>(p: Parts, name: string, read: (parts: Parts) => T): T[] {
  return p.group(`${name}(…)`, { [name]: (inner) => inner.zeroOrMore(read) });
}

function atoms(p: Parts, name: string): RuleAtom[] {
  return list(p, name, (inner) => inner.group("an atom", ATOMS));
}

function chain(p: Parts): ObjectProperty[] {
  if (p.next?.kind !== "group" || p.next.name !== "ObjectPropertyChain") return [objectProperty(p)];
  return p.group("a chain", { ObjectPropertyChain: (inner) => inner.oneOrMore(objectProperty) });
}

function objectAssertion(p: Parts, negative: boolean): Axiom {
  const [property, subject, object] = [objectProperty(p), individual(p), individual(p)];
  return { kind: "objectPropertyAssertion", negative, property, subject, object };
}

function dataAssertion(p: Parts, negative: boolean): Axiom {
  const [property, subject, value] = [dataProperty(p), individual(p), p.literal()];
  return { kind: "dataPropertyAssertion", negative, property, subject, value };
}

const DECLARATIONS: Readers<Axiom> = Object.fromEntries(
  [...byName(ENTITY_NAMES)].map(([name, entity]) => [name, (p) => ({ kind: "declaration", entity, iri: p.iri() })]),
);

const CHARACTERISTICS: Readers<Axiom> = Object.fromEntries(
  [...byName(CHARACTERISTIC_NAMES)].map(([name, characteristic]) => [
    `${name}ObjectProperty`,
    (p) => ({ kind: "characteristic", characteristic, property: objectProperty(p) }),
  ]),
);

const AXIOMS: Readers<Axiom> = {
  ...CHARACTERISTICS,
  InverseFunctionalObjectProperty: (p) =>
    p.next?.kind === "iri" && p.next.entity === "dataProperty"
      ? keyOn(dataProperty(p))
      : { kind: "characteristic", characteristic: "inverseFunctional", property: objectProperty(p) },
  InverseFunctionalDataProperty: (p) => keyOn(dataProperty(p)),
  Declaration: (p) => p.group("an entity such as Class(…)", DECLARATIONS),
  SubClassOf: (p) => ({ kind: "subClassOf", sub: classExpression(p), sup: classExpression(p) }),
  EquivalentClasses: (p) => ({ kind: "equivalentClasses", classes: p.oneOrMore(classExpression) }),
  DisjointClasses: (p) => ({ kind: "disjointClasses", classes: p.oneOrMore(classExpression) }),
  DisjointUnion: (p) => ({ kind: "disjointUnion", iri: p.iri("class"), classes: p.oneOrMore(classExpression) }),
  SubObjectPropertyOf: (p) => ({ kind: "subObjectPropertyOf", chain: chain(p), sup: objectProperty(p) }),
  EquivalentObjectProperties: (p) => ({ kind: "equivalentObjectProperties", properties: p.oneOrMore(objectProperty) }),
  DisjointObjectProperties: (p) => ({ kind: "disjointObjectProperties", properties: p.oneOrMore(objectProperty) }),
  InverseObjectProperties: (p) => ({
    kind: "inverseObjectProperties",
    first: objectProperty(p),
    second: objectProperty(p),
  }),
  ObjectPropertyDomain: (p) => ({
    kind: "objectPropertyDomain",
    property: objectProperty(p),
    expression: classExpression(p),
  }),
  ObjectPropertyRange: (p) => ({
    kind: "objectPropertyRange",
    property: objectProperty(p),
    expression: classExpression(p),
  }),
  SubDataPropertyOf: (p) => ({ kind: "subDataPropertyOf", sub: dataProperty(p), sup: dataProperty(p) }),
  EquivalentDataProperties: (p) => ({ kind: "equivalentDataProperties", properties: p.oneOrMore(dataProperty) }),
  DisjointDataProperties: (p) => ({ kind: "disjointDataProperties", properties: p.oneOrMore(dataProperty) }),
  DataPropertyDomain: (p) => ({
    kind: "dataPropertyDomain",
    property: dataProperty(p),
    expression: classExpression(p),
  }),
  DataPropertyRange: (p) => ({ kind: "dataPropertyRange", property: dataProperty(p), range: dataRange(p) }),
  FunctionalDataProperty: (p) => ({ kind: "functionalDataProperty", property: dataProperty(p) }),
  DatatypeDefinition: (p) => ({ kind: "datatypeDefinition", iri: p.iri("datatype"), range: dataRange(p) }),
  HasKey: (p) => ({
    kind: "hasKey",
    expression: classExpression(p),
    objectProperties: list(p, "", objectProperty),
    dataProperties: list(p, "", dataProperty),
  }),
  DLSafeRule: (p) => ({ kind: "rule", body: atoms(p, "Body"), head: atoms(p, "Head") }),
  ClassAssertion: (p) => ({ kind: "classAssertion", expression: classExpression(p), individual: individual(p) }),
  ObjectPropertyAssertion: (p) => objectAssertion(p, false),
  NegativeObjectPropertyAssertion: (p) => objectAssertion(p, true),
  DataPropertyAssertion: (p) => dataAssertion(p, false),
  NegativeDataPropertyAssertion: (p) => dataAssertion(p, true),
  SameIndividual: (p) => ({ kind: "sameIndividual", individuals: p.oneOrMore(individual) }),
  DifferentIndividuals: (p) => ({ kind: "differentIndividuals", individuals: p.oneOrMore(individual) }),
  AnnotationAssertion: (p) => ({
    kind: "annotationAssertion",
    property: annotationProperty(p),
    subject: individual(p),
    value: annotationValue(p),
  }),
  SubAnnotationPropertyOf: (p) => ({
    kind: "subAnnotationPropertyOf",
    sub: annotationProperty(p),
    sup: annotationProperty(p),
  }),
  AnnotationPropertyDomain: (p) => ({
    kind: "annotationPropertyDomain",
    property: annotationProperty(p),
    iri: p.iri(),
  }),
  AnnotationPropertyRange: (p) => ({ kind: "annotationPropertyRange", property: annotationProperty(p), iri: p.iri() }),
};

export function axiom(p: Parts): Axiom {
  return p.group("an axiom", AXIOMS);
}

export function partsOf(forms: readonly Form[], file?: string): Parts {
  return new Parts({ kind: "group", name: "", parts: forms }, file);
}

function annotationsAmong(forms: readonly Form[], file: string): Annotation[] {
  return forms.filter(isAnnotation).map((form) => {
    const p = new Parts(form, file);
    return {
      property: annotationProperty(p),
      value: annotationValue(p),
      annotations: annotationsAmong(form.parts, file),
    };
  });
}

/** Reads one member of `Ontology(…)`: an import, an annotation or an axiom. */
export function readMember(form: Form, document: Document): void {
  const parts = partsOf([form], document.file);
  try {
    if (form.kind === "group" && form.name === "Import") {
      document.header.imported.add(parts.group("an import", { Import: (p) => p.iri() }));
    } else if (parts.next) {
      const isAnnotated = document.keepsAnnotations && form.kind === "group";
      document.axiom(axiom(parts), isAnnotated ? annotationsAmong(form.parts, document.file) : undefined, form.line);
    } else if (document.keepsAnnotations) {
      document.header.annotations.push(...annotationsAmong([form], document.file));
    }
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    document.gap("unsupported data range", error.message, error.place.line);
  }
}
