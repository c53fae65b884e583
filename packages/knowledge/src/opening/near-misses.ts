import { OWL, RDF, RDFS } from "@tyto/datatypes";
import { HU, type Signature, type StoredPredicate } from "@tyto/dlp";
import { localName } from "../names/names.ts";
import { editDistance } from "../names/nearest.ts";

/** Shorter words are often two edits from an unrelated one. */
const LONG_WORD = 8;
const SHORT_WORD = 3;

/**
 * A warning for each class or property of a mapping or an update that the ontology lacks, although it has one of nearly that name, or of
 * that name in another namespace. Others are plain data, which an ontology need not know of.
 */
export function nearMisses(
  used: readonly Pick<StoredPredicate, "name" | "arity">[],
  signature: Signature,
  source: "mapping" | "update",
): string[] {
  const { classes, objectProperties, dataProperties, annotationProperties } = signature;
  const properties = [...objectProperties, ...dataProperties, ...annotationProperties];
  return used.flatMap(({ name, arity }) => {
    const [kind, known] = arity === 1 ? ["class", classes] : ["property", properties];
    if (name === HU || known.includes(name) || [RDF, RDFS, OWL].some((namespace) => name.startsWith(namespace)))
      return [];
    const meant = closest(name, known);
    return meant ? [`the ${source} has the ${kind} <${name}>, which the ontology lacks; did you mean <${meant}>?`] : [];
  });
}

function closest(iri: string, candidates: readonly string[]): string | undefined {
  const wordOf = (name: string): string => localName(name).toLowerCase().replace(/[-_]/g, "");
  const word = wordOf(iri);
  let limit = word.length >= LONG_WORD ? 2 : word.length > SHORT_WORD ? 1 : 0;
  let best: string | undefined;
  for (const candidate of candidates) {
    const other = wordOf(candidate);
    if (Math.abs(other.length - word.length) > limit) continue;
    const isShuffled = other.length === word.length && [...other].sort().join() === [...word].sort().join();
    // Two letters that changed places are one slip, though two edits.
    const distance = editDistance(word, other) - (isShuffled && other !== word ? 1 : 0);
    if (distance <= limit) [best, limit] = [candidate, distance - 1];
  }
  return best;
}
