import type { Annotation, Axiom, Iri } from "../model.ts";
import type { Prefixes } from "../spelling.ts";

export type AnnotatedAxiom = Axiom & { readonly annotations?: readonly Annotation[] };

/** A term is an IRI, `_:label` or an encoded literal. */
export type RdfTriple = readonly [subject: string, predicate: Iri, object: string];

/** All that a document says, whether it bears on answers or not. */
export interface Ontology {
  readonly iri?: Iri;
  readonly versionIri?: Iri;
  readonly imports: readonly Iri[];
  readonly annotations: readonly Annotation[];
  readonly prefixes: Prefixes;
  readonly axioms: readonly AnnotatedAxiom[];
  /** RDF that maps to no axiom. Only RDF can hold it. */
  readonly triples: readonly RdfTriple[];
}
