import { isKnownDatatype } from "@tyto/datatypes";
import { type Gap, SAME_AS } from "@tyto/dlp";
import { isReserved, RDF_TYPE, type Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { NOTHING } from "@tyto/owl";
import type { Expression, Operation } from "../algebra/model.ts";
import { partsOf, termsOf } from "../algebra/parts.ts";
import { isAboutFacts, isName } from "../facts.ts";
import { isVariable, type PatternTerm, type TriplePattern } from "../plain.ts";
import { BUILT_IN_DATA_PROPERTIES, BUILT_IN_OBJECT_PROPERTIES } from "../schema/schema.ts";

/**
 * Under the Direct Semantics a variable class or property ranges over the ontology's own names, and not over those of
 * OWL. So `?s ?p :B` matches no axiom. Where a query shows that it hopes for one, that is a gap; where it leaves open
 * what it hopes for, it gets a warning.
 */
export function unreached(pattern: Operation, reasoner: Reasoner, limits: Limits): Gap[] {
  const { vocabulary, ontology } = reasoner;
  const parts = partsOf(pattern);
  const triples = parts.flatMap((part) => (part.kind === "basic" ? part.triples : []));
  const hoped = hopesIn(parts);
  const valuesOf = (term: PatternTerm): PatternTerm[] => (isVariable(term) ? (hoped.get(term) ?? []) : [term]);
  const isOfOwl = (term: PatternTerm): boolean =>
    isName(term) && isReserved(term) && !isKnownDatatype(term) && !vocabulary.isAnnotation(term);
  const isOfSchema = (term: PatternTerm): boolean =>
    vocabulary.classes.has(term) || vocabulary.properties.has(term) || isOfOwl(term);
  const isOutOfRange = (term: PatternTerm): boolean =>
    isOfOwl(term) && term !== RDF_TYPE && term !== SAME_AS && !vocabulary.properties.has(term);
  const isOfAxiom = ([, predicate, object]: TriplePattern): boolean =>
    isOutOfRange(predicate === RDF_TYPE ? object : predicate);
  const endsOf = (some: readonly TriplePattern[]): Set<string> => new Set(some.flatMap(([from, , to]) => [from, to]));
  const ofFacts = endsOf(triples.filter((triple) => isAboutFacts(triple, reasoner)));
  const ofAxioms = endsOf(triples.filter((triple) => isOfAxiom(triple) && !isAboutFacts(triple, reasoner)));
  const hasSchema = (): boolean => Object.values(ontology.signature).some((part) => part.length > 0);

  const strays = [...ofAxioms]
    .filter(isVariable)
    .flatMap(valuesOf)
    .filter((term) => BUILT_IN_PROPERTIES.includes(term));
  const passedOver: PatternTerm[] = [];
  let isVague = false;
  for (const [subject, predicate, object] of triples) {
    if (predicate === RDF_TYPE && isVariable(object)) {
      strays.push(...valuesOf(object).filter((term) => isOutOfRange(term) && term !== NOTHING));
      if (!ofFacts.has(subject)) passedOver.push(...valuesOf(subject).filter(isOfSchema));
    }
    if (!isVariable(predicate)) continue;
    strays.push(...valuesOf(predicate).filter(isOutOfRange));
    const isAnyProperty = !hoped.has(predicate) && !ofAxioms.has(predicate);
    const isIndividual = (end: PatternTerm): boolean => (isVariable(end) ? ofFacts.has(end) : !isOfSchema(end));
    if (!isAnyProperty || isIndividual(subject) || isIndividual(object) || !hasSchema()) continue;
    passedOver.push(...[subject, object].flatMap(valuesOf).filter(isOfSchema));
    isVague ||= !hoped.has(subject) && !hoped.has(object) && isVariable(subject) && isVariable(object);
  }
  if (isVague && passedOver.length === 0) {
    limits.warn(
      "a variable property matches facts and annotations, and no axiom, so as a list of triples this may be incomplete",
    );
  }
  return [
    ...strays.map((subject) => ({ kind: "term that no variable class or property ranges over", subject })),
    ...passedOver.map((subject) => ({ kind: "name whose axioms no variable class or property matches", subject })),
  ];
}

const BUILT_IN_PROPERTIES = [...BUILT_IN_OBJECT_PROPERTIES, ...BUILT_IN_DATA_PROPERTIES];

/** The constants that VALUES, BIND or a test of equality would have each variable take. */
function hopesIn(parts: readonly (Operation | Expression)[]): Map<string, PatternTerm[]> {
  const hoped = new Map<string, PatternTerm[]>();
  const add = (name: string, term: PatternTerm): void => {
    if (!isVariable(term)) (hoped.get(name) ?? hoped.set(name, []).get(name))?.push(term);
  };
  for (const part of parts) {
    if (part.kind === "values") {
      for (const solution of part.solutions) for (const [name, term] of Object.entries(solution)) add(name, term);
    } else if (part.kind === "extend" && part.expression.kind === "term") {
      add(part.variable, part.expression.term);
    } else if (part.kind === "call" && ["=", "in", "sameterm"].includes(part.name)) {
      const terms = part.operands.flatMap(termsOf);
      for (const name of terms.filter(isVariable)) for (const term of terms) add(name, term);
    }
  }
  return hoped;
}
