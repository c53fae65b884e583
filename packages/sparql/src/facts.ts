import { type BodyAtom, DIFFERENT_FROM, SAME_AS, type Term } from "@tyto/dlp";
import {
  classAtom,
  constant,
  isReserved,
  Names,
  propertyAtoms,
  RDF_TYPE,
  type Reasoner,
  variable,
} from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import {
  BOTTOM_DATA_PROPERTY,
  BOTTOM_OBJECT_PROPERTY,
  type EntityKind,
  NOTHING,
  THING,
  TOP_OBJECT_PROPERTY,
} from "@tyto/owl";
import { isBlank, isLiteral } from "@tyto/results";
import { isAbsolute, isVariable, type PatternTerm, type TriplePattern } from "./plain.ts";

const BUILT_IN: ReadonlySet<string> = new Set([
  THING,
  NOTHING,
  SAME_AS,
  DIFFERENT_FROM,
  TOP_OBJECT_PROPERTY,
  BOTTOM_OBJECT_PROPERTY,
  BOTTOM_DATA_PROPERTY,
]);

export const isName = (term: PatternTerm): boolean => !isVariable(term) && !isBlank(term) && !isLiteral(term);

/** The pattern asks about one named class or property, and not about the schema or annotations. */
export function isAboutFacts([, predicate, object]: TriplePattern, { vocabulary }: Reasoner): boolean {
  const name = predicate === RDF_TYPE ? object : predicate;
  if (BUILT_IN.has(name) || vocabulary.classes.has(name) || vocabulary.properties.has(name)) return true;
  if (!isName(name) || isReserved(name) || vocabulary.isAnnotation(name)) return false;
  return isAbsolute(name) || new Names(vocabulary).lookUp(name, ["annotationProperty"]).length === 0;
}

/**
 * Patterns about facts, with IRIs for local names and variables for blank nodes. An unknown name gets a warning, and
 * matches nothing.
 */
export function resolveNames(
  patterns: readonly TriplePattern[],
  { vocabulary }: Reasoner,
  limits: Limits,
): TriplePattern[] {
  const names = new Names(vocabulary);
  const warned = new Set<string>();
  const resolve = (iri: string, isKnown: boolean, ...kinds: EntityKind[]): string => {
    if (isKnown || BUILT_IN.has(iri) || warned.has(iri)) return iri;
    if (!isAbsolute(iri) && names.lookUp(iri, kinds).length > 0) return names.resolve(iri, kinds).iri;
    warned.add(iri);
    // The nearest individuals would take a pass over all the data.
    limits.warn(kinds[0] === "individual" ? `unknown individual <${iri}>` : names.describeUnknown(`<${iri}>`, kinds));
    return iri;
  };
  const end = (term: PatternTerm): PatternTerm => {
    if (isName(term)) return resolve(term, vocabulary.hasIndividual(term), "individual");
    return isBlank(term) ? `?${term}` : term;
  };
  return patterns.map(([subject, predicate, object]) => {
    if (predicate === RDF_TYPE) {
      const type = resolve(object, vocabulary.classes.has(object), "class");
      return [end(subject), predicate, type];
    }
    const property = resolve(predicate, vocabulary.properties.has(predicate), "objectProperty", "dataProperty");
    return [end(subject), property, end(object)];
  });
}

export const termFor = (term: PatternTerm): Term => (isVariable(term) ? variable(term.slice(1)) : constant(term));

/** The atoms of patterns whose names are resolved. A blank node that still stands in them is one of the data. */
export function bodyOf(patterns: readonly TriplePattern[]): BodyAtom[] {
  return patterns.flatMap(([subject, predicate, object]) =>
    predicate === RDF_TYPE
      ? classAtom(object, termFor(subject))
      : propertyAtoms(predicate, termFor(subject), termFor(object)),
  );
}
