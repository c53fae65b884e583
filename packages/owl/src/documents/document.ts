import type { Axiom, EntityKind, Iri } from "../model.ts";
import type { BlankNodes } from "./blank-nodes.ts";
import type { Header } from "./header.ts";
import type { Kinds } from "./kinds.ts";

export interface Sink {
  /**
   * A plain class assertion (`rdf:type` with a named class), property assertion or annotation from RDF. A term is an
   * IRI, `_:label` or an encoded literal.
   */
  triple(subject: string, predicate: Iri, object: string): void;
  /** Everything else, and all that comes from the other syntaxes. */
  axiom(axiom: Axiom): void;
}

export interface ReadOptions {
  /** The base of relative IRIs where a document states none. By default, the URL of the file. */
  readonly base?: string;
  /** Declarations from elsewhere, such as a compiled program. */
  readonly known?: Partial<Record<EntityKind, Iterable<Iri>>>;
  /** Counts bytes as they are on disk. The total grows when an import is found. */
  onProgress?(bytesRead: number, bytesTotal: number): void;
  readonly signal?: AbortSignal;
}

export interface Reading {
  readonly prefixes: Record<string, string>;
  /** The ontology IRIs and version IRIs of the documents. */
  readonly ontologies: Iri[];
  /** What may bear on the answers and was not read: missing imports, and OWL that maps to no axiom. */
  readonly gaps: { kind: string; subject: string }[];
  readonly warnings: string[];
}

/** What the reader of a syntax knows of its document, and where it reports what it finds. */
export interface Document extends Sink {
  readonly file: string;
  readonly base: Iri;
  readonly blanks: BlankNodes;
  readonly kinds: Kinds;
  readonly header: Header;
  prefix(name: string, namespace: Iri): void;
  gap(kind: string, subject: string): void;
  warn(message: string): void;
  /** Puts work off until the declarations of all documents are known. */
  defer(work: () => void): void;
}

export type SyntaxReader = (text: AsyncIterable<string>, document: Document) => Promise<void>;
