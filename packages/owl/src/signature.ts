import type { DataRange } from "@tyto/datatypes";
import { comparisonRange } from "./comparisons.ts";
import type { Axiom, ClassExpression, EntityKind, Individual, Iri, RuleAtom, RuleTerm } from "./model.ts";
import { isBlank, LITERAL, THING } from "./vocabulary.ts";

type Visit = (iri: Iri, kind: EntityKind) => void;

export type Signature = Record<EntityKind, Set<Iri>>;

/** The named entities that the axioms use or declare. Anonymous individuals and the datatypes of literals are left out. */
export function signatureOf(axioms: Iterable<Axiom>): Signature {
  const signature: Signature = {
    class: new Set(),
    objectProperty: new Set(),
    dataProperty: new Set(),
    annotationProperty: new Set(),
    datatype: new Set(),
    individual: new Set(),
  };
  const visit: Visit = (iri, kind) => signature[kind].add(iri);
  for (const axiom of axioms) forEachEntity(axiom, visit);
  return signature;
}

/** Visits the entities in the order in which functional syntax writes them. */
export function forEachEntity(x: Axiom, visit: Visit): void {
  switch (x.kind) {
    case "subClassOf":
      inClass(x.sub, visit);
      inClass(x.sup, visit);
      break;
    case "equivalentClasses":
    case "disjointClasses":
    case "disjointUnion":
      if (x.kind === "disjointUnion") visit(x.iri, "class");
      for (const member of x.classes) inClass(member, visit);
      break;
    case "subObjectPropertyOf":
      for (const { iri } of [...x.chain, x.sup]) visit(iri, "objectProperty");
      break;
    case "equivalentObjectProperties":
    case "disjointObjectProperties":
      for (const { iri } of x.properties) visit(iri, "objectProperty");
      break;
    case "inverseObjectProperties":
      for (const { iri } of [x.first, x.second]) visit(iri, "objectProperty");
      break;
    case "objectPropertyDomain":
    case "objectPropertyRange":
      visit(x.property.iri, "objectProperty");
      inClass(x.expression, visit);
      break;
    case "characteristic":
      visit(x.property.iri, "objectProperty");
      break;
    case "subDataPropertyOf":
      for (const iri of [x.sub, x.sup]) visit(iri, "dataProperty");
      break;
    case "equivalentDataProperties":
    case "disjointDataProperties":
      for (const iri of x.properties) visit(iri, "dataProperty");
      break;
    case "dataPropertyDomain":
      visit(x.property, "dataProperty");
      inClass(x.expression, visit);
      break;
    case "dataPropertyRange":
      visit(x.property, "dataProperty");
      inRange(x.range, visit);
      break;
    case "functionalDataProperty":
      visit(x.property, "dataProperty");
      break;
    case "datatypeDefinition":
      visit(x.iri, "datatype");
      inRange(x.range, visit);
      break;
    case "hasKey":
      inClass(x.expression, visit);
      for (const { iri } of x.objectProperties) visit(iri, "objectProperty");
      for (const iri of x.dataProperties) visit(iri, "dataProperty");
      break;
    case "rule":
      for (const atom of [...x.body, ...x.head]) inAtom(atom, visit);
      break;
    case "classAssertion":
      inClass(x.expression, visit);
      ifNamed(x.individual, visit);
      break;
    case "objectPropertyAssertion":
      visit(x.property.iri, "objectProperty");
      ifNamed(x.subject, visit);
      ifNamed(x.object, visit);
      break;
    case "dataPropertyAssertion":
      visit(x.property, "dataProperty");
      ifNamed(x.subject, visit);
      break;
    case "sameIndividual":
    case "differentIndividuals":
      for (const individual of x.individuals) ifNamed(individual, visit);
      break;
    case "declaration":
      visit(x.iri, x.entity);
      break;
    case "subAnnotationPropertyOf":
      for (const iri of [x.sub, x.sup]) visit(iri, "annotationProperty");
      break;
    case "annotationAssertion":
    case "annotationPropertyDomain":
    case "annotationPropertyRange":
      visit(x.property, "annotationProperty");
      break;
    default:
      x satisfies never;
  }
}

function ifNamed(individual: Individual, visit: Visit): void {
  if (!isBlank(individual)) visit(individual, "individual");
}

/** The filler of an unqualified cardinality is not written, and so not visited. */
function inClass(x: ClassExpression, visit: Visit): void {
  switch (x.kind) {
    case "class":
      visit(x.iri, "class");
      break;
    case "and":
    case "or":
      for (const operand of x.operands) inClass(operand, visit);
      break;
    case "not":
      inClass(x.operand, visit);
      break;
    case "oneOf":
      for (const individual of x.individuals) ifNamed(individual, visit);
      break;
    case "some":
    case "all":
    case "cardinality":
      visit(x.property.iri, "objectProperty");
      if (x.kind !== "cardinality" || x.filler.kind !== "class" || x.filler.iri !== THING) inClass(x.filler, visit);
      break;
    case "hasValue":
    case "hasSelf":
      visit(x.property.iri, "objectProperty");
      if (x.kind === "hasValue") ifNamed(x.individual, visit);
      break;
    case "dataSome":
    case "dataAll":
    case "dataCardinality":
      visit(x.property, "dataProperty");
      if (x.kind !== "dataCardinality" || x.range.kind !== "datatype" || x.range.iri !== LITERAL)
        inRange(x.range, visit);
      break;
    case "dataHasValue":
      visit(x.property, "dataProperty");
      break;
    case "compareSome":
    case "compareAll":
      for (const iri of [x.left, x.right]) visit(iri, "dataProperty");
      inRange(comparisonRange(x.comparison), visit);
      break;
    default:
      x satisfies never;
  }
}

function inRange(x: DataRange, visit: Visit): void {
  if (x.kind === "datatype") visit(x.iri, "datatype");
  else if (x.kind === "restriction") visit(x.datatype, "datatype");
  else if (x.kind === "not") inRange(x.range, visit);
  else if (x.kind !== "oneOf") for (const range of x.ranges) inRange(range, visit);
}

function inAtom(x: RuleAtom, visit: Visit): void {
  if (x.kind === "class") inClass(x.expression, visit);
  else if (x.kind === "range") inRange(x.range, visit);
  else if (x.kind === "objectProperty") visit(x.property.iri, "objectProperty");
  else if (x.kind === "dataProperty") visit(x.property, "dataProperty");
  for (const term of termsOf(x)) if (term.kind === "individual") ifNamed(term.individual, visit);
}

function termsOf(atom: RuleAtom): readonly RuleTerm[] {
  if ("term" in atom) return [atom.term];
  if ("terms" in atom) return atom.terms;
  return "left" in atom ? [atom.left, atom.right] : [atom.subject, atom.object];
}
