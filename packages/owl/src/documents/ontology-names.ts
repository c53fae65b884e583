import type { Iri } from "../model.ts";
import type { Reading } from "./document.ts";

export const MISSING_IMPORT = "missing import";

/** People write the IRI of one ontology with and without a last `#` or `/`. */
export function bare(iri: Iri): string {
  return iri.replace(/[#/]$/, "");
}

/** Whether a gap is an import that one of these ontologies meets. */
export function isMetBy({ kind, subject }: Reading["gaps"][number], ontologies: readonly Iri[]): boolean {
  return kind === MISSING_IMPORT && ontologies.some((iri) => bare(iri) === bare(subject));
}
