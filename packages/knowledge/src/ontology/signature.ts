import { OWL, RDF, RDFS } from "@tyto/datatypes";
import { includesSorted, type Signature } from "@tyto/dlp";

export const SIGNATURE_PARTS = ["classes", "objectProperties", "dataProperties", "annotationProperties"] as const;
export type SignaturePart = (typeof SIGNATURE_PARTS)[number];

export function signatureFrom(namesOf: (part: SignaturePart) => Iterable<string>): Signature {
  const [classes, objectProperties, dataProperties, annotationProperties] = SIGNATURE_PARTS.map((part) =>
    [...new Set(namesOf(part))].sort(),
  );
  return { classes, objectProperties, dataProperties, annotationProperties };
}

export function mergeSignatures(signatures: readonly Signature[]): Signature {
  const stated = signatures.filter((signature) => SIGNATURE_PARTS.some((part) => signature[part].length > 0));
  if (stated.length === 1) return stated[0];
  const merged = (part: SignaturePart): readonly string[] => {
    const [longest = [], ...others] = stated.map((one) => one[part]).sort((a, b) => b.length - a.length);
    const more = others.flatMap((names) => names.filter((name) => !includesSorted(longest, name)));
    return more.length === 0 ? longest : [...new Set([...longest, ...more])].sort();
  };
  const [classes, objectProperties, dataProperties, annotationProperties] = SIGNATURE_PARTS.map(merged);
  return { classes, objectProperties, dataProperties, annotationProperties };
}

/** The vocabulary that OWL reserves: it names no class or property of the user's. */
export function isReserved(iri: string): boolean {
  return iri.startsWith(OWL) || iri.startsWith(RDF) || iri.startsWith(RDFS);
}
