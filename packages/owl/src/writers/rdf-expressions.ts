/** "OWL 2 Mapping to RDF Graphs", section 2, for expressions, and SWRL's mapping for atoms. */
import { type DataRange, encodeLiteral, XSD } from "@tyto/datatypes";
import { comparisonRange } from "../comparisons.ts";
import type { Bound, ClassExpression, Iri, ObjectProperty, RuleAtom, RuleTerm } from "../model.ts";
import { isAbsolute } from "../spelling.ts";
import { LITERAL, THING } from "../vocabulary.ts";
import { type Anonymous, type RdfNode, term, typed } from "./descriptions.ts";

const TRUE = encodeLiteral({ lexical: "true", datatype: `${XSD}boolean` });

const CARDINALITIES: Readonly<Record<Bound, readonly [plain: string, qualified: string]>> = {
  min: ["owl:minCardinality", "owl:minQualifiedCardinality"],
  max: ["owl:maxCardinality", "owl:maxQualifiedCardinality"],
  exact: ["owl:cardinality", "owl:qualifiedCardinality"],
};

/** A class whose name is no IRI stands for a blank node that contains itself. */
export function classTerm(iri: Iri): string {
  return isAbsolute(iri) ? iri : `_:${iri.replace(/\W/g, "")}`;
}

export function propertyNode({ iri, inverse }: ObjectProperty): RdfNode {
  return inverse ? { properties: [[term("owl:inverseOf"), iri]] } : iri;
}

function restriction(property: RdfNode, rest: Readonly<Record<string, RdfNode>>): Anonymous {
  return typed("owl:Restriction", { "owl:onProperty": property, ...rest });
}

function cardinality(
  property: RdfNode,
  { bound, count }: { bound: Bound; count: number },
  qualifier?: Record<string, RdfNode>,
): Anonymous {
  const number = encodeLiteral({ lexical: String(count), datatype: `${XSD}nonNegativeInteger` });
  return restriction(property, { [CARDINALITIES[bound][qualifier ? 1 : 0]]: number, ...qualifier });
}

const quantifier = (kind: string): string => (/some/i.test(kind) ? "owl:someValuesFrom" : "owl:allValuesFrom");
const junction = (kind: "and" | "or"): string => (kind === "and" ? "owl:intersectionOf" : "owl:unionOf");

export function classNode(x: ClassExpression): RdfNode {
  switch (x.kind) {
    case "class":
      return classTerm(x.iri);
    case "and":
    case "or":
      return typed("owl:Class", { [junction(x.kind)]: x.operands.map(classNode) });
    case "not":
      return typed("owl:Class", { "owl:complementOf": classNode(x.operand) });
    case "oneOf":
      return typed("owl:Class", { "owl:oneOf": x.individuals });
    case "some":
    case "all":
      return restriction(propertyNode(x.property), { [quantifier(x.kind)]: classNode(x.filler) });
    case "hasValue":
      return restriction(propertyNode(x.property), { "owl:hasValue": x.individual });
    case "hasSelf":
      return restriction(propertyNode(x.property), { "owl:hasSelf": TRUE });
    case "cardinality": {
      const filler = classNode(x.filler);
      return cardinality(propertyNode(x.property), x, filler === THING ? undefined : { "owl:onClass": filler });
    }
    case "dataSome":
    case "dataAll":
      return restriction(x.property, { [quantifier(x.kind)]: rangeNode(x.range) });
    case "dataHasValue":
      return restriction(x.property, { "owl:hasValue": encodeLiteral(x.value) });
    case "dataCardinality": {
      const range = rangeNode(x.range);
      return cardinality(x.property, x, range === LITERAL ? undefined : { "owl:onDataRange": range });
    }
    case "compareSome":
    case "compareAll":
      return typed("owl:Restriction", {
        "owl:onProperties": [x.left, x.right],
        [quantifier(x.kind)]: rangeNode(comparisonRange(x.comparison)),
      });
  }
}

export function rangeNode(x: DataRange): RdfNode {
  switch (x.kind) {
    case "datatype":
      return x.iri;
    case "restriction": {
      const facets = x.facets.map(({ facet, value }): Anonymous => ({ properties: [[facet, encodeLiteral(value)]] }));
      return typed("rdfs:Datatype", { "owl:onDatatype": x.datatype, "owl:withRestrictions": facets });
    }
    case "oneOf":
      return typed("rdfs:Datatype", { "owl:oneOf": x.values.map(encodeLiteral) });
    case "not":
      return typed("rdfs:Datatype", { "owl:datatypeComplementOf": rangeNode(x.range) });
    case "and":
    case "or":
      return typed("rdfs:Datatype", { [junction(x.kind)]: x.ranges.map(rangeNode) });
  }
}

/** @param declare is told each variable */
export function atomNode(x: RuleAtom, declare: (variable: Iri) => void): RdfNode {
  const argument = (one: RuleTerm): string => {
    if (one.kind === "variable") declare(one.iri);
    return one.kind === "variable" ? one.iri : one.kind === "literal" ? encodeLiteral(one.literal) : one.individual;
  };
  const over = (...terms: RuleTerm[]): Record<string, RdfNode> =>
    Object.fromEntries(terms.map((one, at) => [`swrl:argument${at + 1}`, argument(one)]));
  switch (x.kind) {
    case "class":
      return typed("swrl:ClassAtom", { "swrl:classPredicate": classNode(x.expression), ...over(x.term) });
    case "range":
      return typed("swrl:DataRangeAtom", { "swrl:dataRange": rangeNode(x.range), ...over(x.term) });
    case "objectProperty":
      return typed("swrl:IndividualPropertyAtom", {
        "swrl:propertyPredicate": propertyNode(x.property),
        ...over(x.subject, x.object),
      });
    case "dataProperty":
      return typed("swrl:DatavaluedPropertyAtom", {
        "swrl:propertyPredicate": x.property,
        ...over(x.subject, x.object),
      });
    case "same":
      return typed("swrl:SameIndividualAtom", over(x.left, x.right));
    case "different":
      return typed("swrl:DifferentIndividualsAtom", over(x.left, x.right));
    case "builtin":
      return typed("swrl:BuiltinAtom", { "swrl:builtin": x.iri, "swrl:arguments": x.terms.map(argument) });
  }
}
