import type { DataRange } from "@tyto/datatypes";
import { dataQuantifier } from "../comparisons.ts";
import type { Bound, ClassExpression, Individual, Iri, ObjectProperty } from "../model.ts";
import { ANY_VALUE, ANYTHING } from "../vocabulary.ts";
import type { Parts, Readers } from "./parts.ts";

export function individual(p: Parts): Individual {
  return p.individual();
}

export function dataProperty(p: Parts): Iri {
  return p.iri("dataProperty");
}

export function objectProperty(p: Parts): ObjectProperty {
  if (p.next?.kind === "iri") return { iri: p.iri("objectProperty"), inverse: false };
  const { iri, inverse } = p.group("an object property", { ObjectInverseOf: objectProperty });
  return { iri, inverse: !inverse };
}

const RANGES: Readers<DataRange> = {
  DataIntersectionOf: (p) => ({ kind: "and", ranges: p.oneOrMore(dataRange) }),
  DataUnionOf: (p) => ({ kind: "or", ranges: p.oneOrMore(dataRange) }),
  DataComplementOf: (p) => ({ kind: "not", range: dataRange(p) }),
  DataOneOf: (p) => ({ kind: "oneOf", values: p.oneOrMore(() => p.literal()) }),
  DatatypeRestriction: (p) => ({
    kind: "restriction",
    datatype: p.iri("datatype"),
    facets: p.oneOrMore(() => ({ facet: p.iri(), value: p.literal() })),
  }),
};

export function dataRange(p: Parts): DataRange {
  return p.next?.kind === "iri" ? { kind: "datatype", iri: p.iri("datatype") } : p.group("a data range", RANGES);
}

function cardinality(p: Parts, bound: Bound): ClassExpression {
  const [count, property] = [p.count(), objectProperty(p)];
  return { kind: "cardinality", bound, count, property, filler: p.next ? classExpression(p) : ANYTHING };
}

function dataCardinality(p: Parts, bound: Bound): ClassExpression {
  const [count, property] = [p.count(), dataProperty(p)];
  return { kind: "dataCardinality", bound, count, property, range: p.next ? dataRange(p) : ANY_VALUE };
}

function dataValuesFrom(p: Parts, quantifier: "some" | "all"): ClassExpression {
  const properties = [dataProperty(p)];
  while (p.remaining > 1) properties.push(dataProperty(p));
  return dataQuantifier(quantifier, properties, dataRange(p), p.place);
}

const CLASSES: Readers<ClassExpression> = {
  ObjectIntersectionOf: (p) => ({ kind: "and", operands: p.oneOrMore(classExpression) }),
  ObjectUnionOf: (p) => ({ kind: "or", operands: p.oneOrMore(classExpression) }),
  ObjectComplementOf: (p) => ({ kind: "not", operand: classExpression(p) }),
  ObjectOneOf: (p) => ({ kind: "oneOf", individuals: p.oneOrMore(individual) }),
  ObjectSomeValuesFrom: (p) => ({ kind: "some", property: objectProperty(p), filler: classExpression(p) }),
  ObjectAllValuesFrom: (p) => ({ kind: "all", property: objectProperty(p), filler: classExpression(p) }),
  ObjectHasValue: (p) => ({ kind: "hasValue", property: objectProperty(p), individual: individual(p) }),
  ObjectHasSelf: (p) => ({ kind: "hasSelf", property: objectProperty(p) }),
  ObjectMinCardinality: (p) => cardinality(p, "min"),
  ObjectMaxCardinality: (p) => cardinality(p, "max"),
  ObjectExactCardinality: (p) => cardinality(p, "exact"),
  DataSomeValuesFrom: (p) => dataValuesFrom(p, "some"),
  DataAllValuesFrom: (p) => dataValuesFrom(p, "all"),
  DataHasValue: (p) => ({ kind: "dataHasValue", property: dataProperty(p), value: p.literal() }),
  DataMinCardinality: (p) => dataCardinality(p, "min"),
  DataMaxCardinality: (p) => dataCardinality(p, "max"),
  DataExactCardinality: (p) => dataCardinality(p, "exact"),
};

export function classExpression(p: Parts): ClassExpression {
  return p.next?.kind === "iri" ? { kind: "class", iri: p.iri("class") } : p.group("a class expression", CLASSES);
}
