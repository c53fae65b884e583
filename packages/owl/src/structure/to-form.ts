import type { DataRange, Literal } from "@tyto/datatypes";
import { comparisonRange } from "../comparisons.ts";
import type {
  Annotation,
  Axiom,
  ClassExpression,
  EntityKind,
  Individual,
  Iri,
  ObjectProperty,
  RuleAtom,
  RuleTerm,
} from "../model.ts";
import { isBlank, LITERAL, THING } from "../vocabulary.ts";
import { BOUND_NAMES, CHARACTERISTIC_NAMES, ENTITY_NAMES, type Form, type Group } from "./form.ts";

const named = (iri: Iri, entity?: EntityKind): Form => ({ kind: "iri", iri, entity });
const literal = (value: Literal): Form => ({ kind: "literal", literal: value });
const dataProperty = (iri: Iri): Form => named(iri, "dataProperty");
const annotationProperty = (iri: Iri): Form => named(iri, "annotationProperty");
const resource = (node: string): Form => (isBlank(node) ? { kind: "blank", label: node } : named(node));
const individual = (node: Individual): Form => (isBlank(node) ? resource(node) : named(node, "individual"));
const annotationValue = (value: Annotation["value"]): Form =>
  typeof value === "string" ? resource(value) : literal(value);

const capitals = new Map<string, string>();

function capitalised(kind: string): string {
  if (!capitals.has(kind)) capitals.set(kind, kind[0].toUpperCase() + kind.slice(1));
  return capitals.get(kind) ?? kind;
}

function group(name: string, ...members: (Form | Form[])[]): Group {
  // Several times faster than `flat`.
  const parts = members.some(Array.isArray) ? ([] as Form[]).concat(...members) : (members as Form[]);
  return { kind: "group", name, parts };
}

function objectProperty({ iri, inverse }: ObjectProperty): Form {
  const property = named(iri, "objectProperty");
  return inverse ? group("ObjectInverseOf", property) : property;
}

function rangeForm(range: DataRange): Form {
  switch (range.kind) {
    case "datatype":
      return named(range.iri, "datatype");
    case "restriction": {
      const facets = range.facets.flatMap(({ facet, value }) => [named(facet), literal(value)]);
      return group("DatatypeRestriction", named(range.datatype, "datatype"), facets);
    }
    case "oneOf":
      return group("DataOneOf", range.values.map(literal));
    case "not":
      return group("DataComplementOf", rangeForm(range.range));
    case "and":
    case "or":
      return group(range.kind === "and" ? "DataIntersectionOf" : "DataUnionOf", range.ranges.map(rangeForm));
  }
}

export function classForm(x: ClassExpression): Form {
  switch (x.kind) {
    case "class":
      return named(x.iri, "class");
    case "and":
    case "or":
      return group(x.kind === "and" ? "ObjectIntersectionOf" : "ObjectUnionOf", x.operands.map(classForm));
    case "not":
      return group("ObjectComplementOf", classForm(x.operand));
    case "oneOf":
      return group("ObjectOneOf", x.individuals.map(individual));
    case "some":
    case "all":
      return group(`Object${capitalised(x.kind)}ValuesFrom`, objectProperty(x.property), classForm(x.filler));
    case "hasValue":
      return group("ObjectHasValue", objectProperty(x.property), individual(x.individual));
    case "hasSelf":
      return group("ObjectHasSelf", objectProperty(x.property));
    case "cardinality": {
      const filler = x.filler.kind === "class" && x.filler.iri === THING ? [] : classForm(x.filler);
      const count: Form = { kind: "number", value: x.count };
      return group(`Object${BOUND_NAMES[x.bound]}Cardinality`, count, objectProperty(x.property), filler);
    }
    case "dataSome":
    case "dataAll":
      return group(`${capitalised(x.kind)}ValuesFrom`, dataProperty(x.property), rangeForm(x.range));
    case "dataHasValue":
      return group("DataHasValue", dataProperty(x.property), literal(x.value));
    case "dataCardinality": {
      const range = x.range.kind === "datatype" && x.range.iri === LITERAL ? [] : rangeForm(x.range);
      const count: Form = { kind: "number", value: x.count };
      return group(`Data${BOUND_NAMES[x.bound]}Cardinality`, count, dataProperty(x.property), range);
    }
    case "compareSome":
    case "compareAll": {
      const name = x.kind === "compareSome" ? "DataSomeValuesFrom" : "DataAllValuesFrom";
      return group(name, dataProperty(x.left), dataProperty(x.right), rangeForm(comparisonRange(x.comparison)));
    }
  }
}

function termForm(term: RuleTerm): Form {
  if (term.kind === "variable") return group("Variable", named(term.iri));
  return term.kind === "individual" ? individual(term.individual) : literal(term.literal);
}

function atomForm(atom: RuleAtom): Form {
  switch (atom.kind) {
    case "class":
      return group("ClassAtom", classForm(atom.expression), termForm(atom.term));
    case "range":
      return group("DataRangeAtom", rangeForm(atom.range), termForm(atom.term));
    case "objectProperty":
      return group("ObjectPropertyAtom", objectProperty(atom.property), termForm(atom.subject), termForm(atom.object));
    case "dataProperty":
      return group("DataPropertyAtom", dataProperty(atom.property), termForm(atom.subject), termForm(atom.object));
    case "same":
      return group("SameIndividualAtom", termForm(atom.left), termForm(atom.right));
    case "different":
      return group("DifferentIndividualsAtom", termForm(atom.left), termForm(atom.right));
    case "builtin":
      return group("BuiltInAtom", named(atom.iri), atom.terms.map(termForm));
  }
}

export function axiomForm(x: Axiom): Group {
  // Most kinds of axiom are named as in the specification.
  const name = capitalised(x.kind);
  switch (x.kind) {
    case "subClassOf":
      return group(name, classForm(x.sub), classForm(x.sup));
    case "equivalentClasses":
    case "disjointClasses":
      return group(name, x.classes.map(classForm));
    case "disjointUnion":
      return group(name, named(x.iri, "class"), x.classes.map(classForm));
    case "subObjectPropertyOf": {
      const chain = x.chain.map(objectProperty);
      return group(name, chain.length === 1 ? chain : group("ObjectPropertyChain", chain), objectProperty(x.sup));
    }
    case "equivalentObjectProperties":
    case "disjointObjectProperties":
      return group(name, x.properties.map(objectProperty));
    case "inverseObjectProperties":
      return group(name, objectProperty(x.first), objectProperty(x.second));
    case "objectPropertyDomain":
    case "objectPropertyRange":
      return group(name, objectProperty(x.property), classForm(x.expression));
    case "characteristic":
      return group(`${CHARACTERISTIC_NAMES[x.characteristic]}ObjectProperty`, objectProperty(x.property));
    case "subDataPropertyOf":
      return group(name, dataProperty(x.sub), dataProperty(x.sup));
    case "equivalentDataProperties":
    case "disjointDataProperties":
      return group(name, x.properties.map(dataProperty));
    case "dataPropertyDomain":
      return group(name, dataProperty(x.property), classForm(x.expression));
    case "dataPropertyRange":
      return group(name, dataProperty(x.property), rangeForm(x.range));
    case "functionalDataProperty":
      return group(name, dataProperty(x.property));
    case "datatypeDefinition":
      return group(name, named(x.iri, "datatype"), rangeForm(x.range));
    case "hasKey": {
      const keys = [group("", x.objectProperties.map(objectProperty)), group("", x.dataProperties.map(dataProperty))];
      return group(name, classForm(x.expression), keys);
    }
    case "rule":
      return group("DLSafeRule", group("Body", x.body.map(atomForm)), group("Head", x.head.map(atomForm)));
    case "classAssertion":
      return group(name, classForm(x.expression), individual(x.individual));
    case "objectPropertyAssertion": {
      const parts = [objectProperty(x.property), individual(x.subject), individual(x.object)];
      return group(x.negative ? `Negative${name}` : name, parts);
    }
    case "dataPropertyAssertion": {
      const parts = [dataProperty(x.property), individual(x.subject), literal(x.value)];
      return group(x.negative ? `Negative${name}` : name, parts);
    }
    case "sameIndividual":
    case "differentIndividuals":
      return group(name, x.individuals.map(individual));
    case "declaration":
      return group(name, group(ENTITY_NAMES[x.entity], named(x.iri, x.entity)));
    case "annotationAssertion":
      return group(name, annotationProperty(x.property), resource(x.subject), annotationValue(x.value));
    case "subAnnotationPropertyOf":
      return group(name, annotationProperty(x.sub), annotationProperty(x.sup));
    case "annotationPropertyDomain":
    case "annotationPropertyRange":
      return group(name, annotationProperty(x.property), named(x.iri));
  }
}

export function annotationForm({ property, value, annotations }: Annotation): Form {
  return group("Annotation", annotations.map(annotationForm), annotationProperty(property), annotationValue(value));
}
