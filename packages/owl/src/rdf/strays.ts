/** Tells what a predicate may have been meant for, if it is in a namespace of the language but not one of its terms. */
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

/** Whether at most `slips` letters that are added, dropped or changed make one word of the other. */
function isWithin(slips: number, a: string, b: string): boolean {
  if (slips < Math.abs(a.length - b.length)) return false;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [left, right] = [a.slice(same), b.slice(same)];
  if (left === "" || right === "") return true;
  return [
    [1, 1],
    [1, 0],
    [0, 1],
  ].some(([i, j]) => isWithin(slips - 1, left.slice(i), right.slice(j)));
}

const resembles = (name: string, terms: readonly string[]): boolean =>
  terms.some((term) => isWithin(term.length > 4 ? 2 : 1, name, term) || (name.length > 5 && term.startsWith(name)));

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
