/** The vocabulary of the mapping from RDF to OWL, by prefixed name. */
import { RDF } from "@tyto/datatypes";
import type { Characteristic, EntityKind, Iri } from "../model.ts";
import { BUILT_IN_ANNOTATION_PROPERTIES, STANDARD_PREFIXES, SWRL } from "../vocabulary.ts";

export const RDF_TYPE: Iri = `${RDF}type`;

const W3C = "http://www.w3.org/";
const NAMESPACES = Object.entries({ ...STANDARD_PREFIXES, swrl: SWRL });

/** Containers and plain reification mean nothing to OWL, and are read as ordinary data. */
const ORDINARY =
  /^(rdf:(value|_\d+|Bag|Seq|Alt|Statement|subject|predicate|object)|rdfs:(member|Container|ContainerMembershipProperty))$/;

interface Term {
  readonly name: string;
  readonly asType: string;
  readonly isReserved: boolean;
}

/** The same few terms are asked for at each triple of an ontology. */
const terms = new Map<Iri, Term>();
const MOST_TERMS = 10_000;

function termOf(node: string): Term | undefined {
  if (!node.startsWith(W3C)) return undefined;
  const known = terms.get(node);
  if (known) return known;
  const [prefix, namespace] = NAMESPACES.find(([, start]) => node.startsWith(start)) ?? [];
  if (!namespace) return undefined;
  const name = `${prefix}:${node.slice(namespace.length)}`;
  const term = {
    name,
    asType: `a ${name}`,
    isReserved: !BUILT_IN_ANNOTATION_PROPERTIES.has(node) && !ORDINARY.test(name),
  };
  if (terms.size < MOST_TERMS) terms.set(node, term);
  return term;
}

/** `owl:Class` for its IRI, and likewise for the other standard namespaces. Any other node is left as it is. */
export function shortName(node: string): string {
  return termOf(node)?.name ?? node;
}

/** The IRI of a term that `shortName` has shortened. */
export function longName(term: string): Iri {
  const [prefix, namespace] = NAMESPACES.find(([name]) => term.startsWith(`${name}:`)) ?? [];
  return prefix ? namespace + term.slice(prefix.length + 1) : term;
}

/** What a triple says in the words of the language: `a owl:Class` for a type, else its predicate. */
export function verbOf(predicate: Iri, object: string): string {
  return predicate === RDF_TYPE ? (termOf(object)?.asType ?? `a ${object}`) : shortName(predicate);
}

export function isLiteral(node: string): boolean {
  return node.charCodeAt(0) === 0x22;
}

/** Whether a class or property belongs to the language, so that a triple with it is no plain fact. */
export function isReserved(iri: Iri): boolean {
  return termOf(iri)?.isReserved ?? false;
}

export const DECLARING_TYPES: ReadonlyMap<string, EntityKind> = new Map([
  ["owl:Class", "class"],
  ["rdfs:Class", "class"],
  ["owl:Restriction", "class"],
  ["owl:DeprecatedClass", "class"],
  ["rdfs:Datatype", "datatype"],
  ["owl:DataRange", "datatype"],
  ["owl:ObjectProperty", "objectProperty"],
  ["owl:DatatypeProperty", "dataProperty"],
  ["owl:AnnotationProperty", "annotationProperty"],
  ["owl:OntologyProperty", "annotationProperty"],
]);

export const CHARACTERISTIC_TYPES: ReadonlyMap<string, Characteristic> = new Map([
  ["owl:FunctionalProperty", "functional"],
  ["owl:InverseFunctionalProperty", "inverseFunctional"],
  ["owl:ReflexiveProperty", "reflexive"],
  ["owl:IrreflexiveProperty", "irreflexive"],
  ["owl:SymmetricProperty", "symmetric"],
  ["owl:AsymmetricProperty", "asymmetric"],
  ["owl:TransitiveProperty", "transitive"],
]);

/** Types that say that something is a property, but not of which kind. */
export const PROPERTY_TYPES: ReadonlySet<string> = new Set(["rdf:Property", "owl:DeprecatedProperty"]);
