import { OWL, RDF } from "@tyto/datatypes";
import { DIFFERENT_FROM, HU, SAME_AS } from "@tyto/dlp";
import { type Fact, isReserved, RDF_TYPE, type Reasoner } from "@tyto/knowledge";
import { NOTHING, THING } from "@tyto/owl";
import { isBlank, isLiteral, type Triple } from "@tyto/results";
import { isName } from "../facts.ts";
import { isAbsolute, isVariable, type PatternTerm, type TriplePattern } from "../plain.ts";

const SWRL = "http://www.w3.org/2003/11/swrl#";
const NAMED_INDIVIDUAL = `${OWL}NamedIndividual`;
const TYPES_OF_INDIVIDUALS = [THING, NOTHING, NAMED_INDIVIDUAL];
const BETWEEN_INDIVIDUALS = [SAME_AS, DIFFERENT_FROM];
const OF_LISTS = [`${RDF}first`, `${RDF}rest`];

export interface Objection {
  /** The term that is at fault. */
  readonly iri: string;
  readonly reason: string;
}

/** Why a triple is no fact. Of a template's triple, it is what can be said before the variables have values. */
export function objectionTo(
  triple: TriplePattern,
  { vocabulary }: Reasoner,
  short: (iri: string) => string,
): Objection | undefined {
  const [subject, predicate, object] = triple;
  const isType = predicate === RDF_TYPE;
  const name = isType ? object : predicate;
  const isOfData = isType
    ? TYPES_OF_INDIVIDUALS.includes(name)
    : [...BETWEEN_INDIVIDUALS, ...OF_LISTS].includes(name) ||
      vocabulary.properties.has(name) ||
      vocabulary.isAnnotation(name);
  if ((isReserved(name) || name.startsWith(SWRL)) && !isOfData) {
    const advice = "change the ontology's documents, and use load for a complex assertion";
    return { iri: name, reason: `${short(name)} belongs to the schema, and an update changes only facts; ${advice}` };
  }
  const relative = triple.map(iriIn).find((iri) => iri !== undefined && !isAbsolute(iri));
  if (relative !== undefined)
    return { iri: relative, reason: `<${relative}> is no full IRI; declare a PREFIX or a BASE` };
  if (isLiteral(subject)) return { iri: predicate, reason: `the literal ${subject} cannot be a subject` };
  if (isType ? !isName(object) && !isVariable(object) : BETWEEN_INDIVIDUALS.includes(name) && isLiteral(object)) {
    const wanted = isType ? "a named class" : "an individual";
    return {
      iri: predicate,
      reason: `${short(predicate)} needs ${wanted}, not ${isBlank(object) ? "a blank node" : object}`,
    };
  }
  return undefined;
}

/** A name, or the datatype of a literal. */
function iriIn(term: PatternTerm): string | undefined {
  return isName(term) ? term : isLiteral(term) ? /"\^\^([^"]*)$/.exec(term)?.[1] : undefined;
}

export function factOf([subject, predicate, object]: Triple): Fact {
  if (predicate !== RDF_TYPE) return [predicate, subject, object];
  return [object === THING || object === NAMED_INDIVIDUAL ? HU : object, subject];
}
