import { OWL, RDF, RDFS } from "@tyto/datatypes";
import type { Signature } from "@tyto/dlp";
import { isReserved, RDF_TYPE, type Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { TriplePattern } from "../plain.ts";
import type { Pair } from "./annotations.ts";
import { classSubsumption, propertySubsumption, type Subsumption } from "./subsumption.ts";

const DECLARATIONS: ReadonlyMap<string, readonly (keyof Signature)[]> = new Map([
  [`${OWL}Class`, ["classes"]],
  [`${RDFS}Class`, ["classes"]],
  [`${OWL}ObjectProperty`, ["objectProperties"]],
  [`${OWL}DatatypeProperty`, ["dataProperties"]],
  [`${OWL}AnnotationProperty`, ["annotationProperties"]],
  [`${RDF}Property`, ["objectProperties", "dataProperties", "annotationProperties"]],
]);

type Subsume = (reasoner: Reasoner, limits: Limits) => Subsumption | Promise<Subsumption>;

const HIERARCHIES: ReadonlyMap<string, { readonly subsume: Subsume; readonly isMutual: boolean }> = new Map([
  [`${RDFS}subClassOf`, { subsume: classSubsumption, isMutual: false }],
  [`${OWL}equivalentClass`, { subsume: classSubsumption, isMutual: true }],
  [`${RDFS}subPropertyOf`, { subsume: propertySubsumption, isMutual: false }],
  [`${OWL}equivalentProperty`, { subsume: propertySubsumption, isMutual: true }],
]);

/** A reasoner sees one state of the data, so all its queries can share one classification. */
const subsumptions = new WeakMap<Reasoner, Map<Subsume, Subsumption>>();

/** The triples about the schema that have a pattern's predicate, or its class; nothing, if those are not answered. */
export async function schemaPairs(
  pattern: TriplePattern,
  reasoner: Reasoner,
  limits: Limits,
): Promise<Pair[] | undefined> {
  const [, predicate, type] = pattern;
  if (predicate === RDF_TYPE) {
    const signature = reasoner.vocabulary.signature();
    const names = DECLARATIONS.get(type)?.flatMap((part) => signature[part]);
    return names && [...new Set(names)].filter((iri) => !isReserved(iri)).map((iri) => [iri, type]);
  }
  const hierarchy = HIERARCHIES.get(predicate);
  if (!hierarchy) return undefined;
  const known = subsumptions.get(reasoner) ?? new Map<Subsume, Subsumption>();
  const supers = known.get(hierarchy.subsume) ?? (await hierarchy.subsume(reasoner, limits));
  subsumptions.set(reasoner, known.set(hierarchy.subsume, supers));
  const pairs = [...supers].flatMap(([sub, all]) => [...all].map((sup): Pair => [sub, sup]));
  return hierarchy.isMutual ? pairs.filter(([sub, sup]) => supers.get(sup)?.has(sub)) : pairs;
}
