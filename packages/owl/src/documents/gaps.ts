import type { Iri } from "../model.ts";

/** Something that may bear on the answers and was not read. */
export interface Gap {
  readonly kind: string;
  /** Stands by itself, since programs and databases keep only this and the kind. */
  readonly subject: string;
  readonly file?: string;
  readonly line?: number;
}

export const MISSING_IMPORT = "missing import";
export const EMPTY_DOCUMENT = "empty document";
/** The subject is the IRI of the property. */
export const TYPING_PROPERTY = "sub-property of rdf:type";

/** People write the IRI of one ontology with and without a last `#` or `/`. */
export function bare(iri: Iri): string {
  return iri.replace(/[#/]$/, "");
}

/** Whether a gap is an import that one of these ontologies meets. */
export function isMetBy({ kind, subject }: Gap, ontologies: readonly Iri[]): boolean {
  return kind === MISSING_IMPORT && ontologies.some((iri) => bare(iri) === bare(subject));
}

/** For a gap that hides nothing as long as one property has no fact, stored or derived, that property. */
export function hingeOf({ kind, subject }: Gap): Iri | undefined {
  return kind === TYPING_PROPERTY ? subject : undefined;
}

/** The kind of a gap that hides nothing as long as the data has no more facts than this. */
export function pastFacts(kind: string, facts: number): string {
  return facts >= 0 ? `${kind} (past ${facts} facts)` : kind;
}

/** What `pastFacts` was given. */
export function roomOf({ kind }: Gap): number | undefined {
  const [, facts] = / \(past (\d+) facts\)$/.exec(kind) ?? [];
  return facts === undefined ? undefined : Number(facts);
}
