/** Tells what a predicate may have been meant for, if it is in a namespace of the language but not one of its terms. */
import { resembles } from "../resemblance.ts";
import { BUILT_IN_ANNOTATION_PROPERTIES, FACETS } from "../vocabulary.ts";
import { isLiteral, shortName } from "./terms.ts";

const localName = (iri: string): string => iri.slice(iri.indexOf("#") + 1).toLowerCase();

/** The predicates that carry logic, in all the namespaces. */
const LOGICAL = `type first rest reifies subClassOf subPropertyOf domain range imports versionIRI sameAs differentFrom
  equivalentClass equivalentProperty disjointWith disjointUnionOf propertyDisjointWith propertyChainAxiom inverseOf hasKey
  intersectionOf unionOf complementOf oneOf onProperty onProperties onClass onDataRange onDatatype withRestrictions
  datatypeComplementOf someValuesFrom allValuesFrom hasValue hasSelf cardinality minCardinality maxCardinality
  qualifiedCardinality minQualifiedCardinality maxQualifiedCardinality members distinctMembers sourceIndividual
  assertionProperty targetIndividual targetValue annotatedSource annotatedProperty annotatedTarget topDataProperty
  bottomDataProperty topObjectProperty bottomObjectProperty body head argument1 argument2 arguments builtin
  classPredicate propertyPredicate dataRange`
  .split(/\s+/)
  .concat([...FACETS.values()])
  .map(localName);

const ANNOTATING = [...BUILT_IN_ANNOTATION_PROPERTIES].map(localName);

/** Which values make a triple with this predicate a mere annotation. */
export type Stray = "any value" | "literals" | "no value";

export function strayOf(predicate: string): Stray {
  const name = localName(predicate);
  if (LOGICAL.includes(name) || /^(xsd|swrl):/.test(shortName(predicate))) return "no value";
  if (resembles(name, ANNOTATING)) return "any value";
  return resembles(name, LOGICAL) ? "no value" : "literals";
}

/** A blank subject may be a restriction, and a typed literal its number or its value. */
export function isHarmless(stray: Stray, subjectIsBlank: boolean, object: string): boolean {
  if (stray !== "literals") return stray === "any value";
  return isLiteral(object) && (!subjectIsBlank || /^"\D.*"(@[\w-]+)?$/s.test(object));
}
