import type { Annotation, Axiom, EntityKind, Iri, SchemaAxiom } from "../model.ts";
import type { BlankNodes } from "./blank-nodes.ts";
import type { Gap } from "./gaps.ts";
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
  /**
   * Counts bytes as they are stored. The total grows when an import is found, and as a stream is read. It is called
   * many times a second, also while a stream is silent and after the last byte, and ends the reading if it throws.
   */
  onProgress?(bytesRead: number, bytesTotal: number): void;
  readonly signal?: AbortSignal;
}

export interface PlacedAxiom {
  readonly axiom: SchemaAxiom;
  readonly file: string;
  readonly line: number | undefined;
}

export interface Reading {
  readonly prefixes: Record<string, string>;
  /** The ontology IRIs and version IRIs of the documents. */
  readonly ontologies: Iri[];
  /** What may bear on the answers and was not read: missing imports, and OWL that maps to no axiom. */
  readonly gaps: Gap[];
  readonly warnings: string[];
  readonly places: PlacedAxiom[];
}

/** What the reader of a syntax knows of its document, and where it reports what it finds. */
export interface Document extends Sink {
  readonly file: string;
  readonly base: Iri;
  readonly blanks: BlankNodes;
  readonly kinds: Kinds;
  readonly header: Header;
  /** Whether annotations of axioms and of the ontology are wanted. If not, a reader need not make them. */
  readonly keepsAnnotations: boolean;
  /** A reader of RDF sets this, to tell the line of the triple that it reports. */
  line?: () => number | undefined;
  axiom(axiom: Axiom, annotations?: readonly Annotation[], line?: number): void;
  prefix(name: string, namespace: Iri): void;
  gap(kind: string, subject: string, line?: number): void;
  /** @param topic is shared by warnings of one sort, of which only the first few are kept */
  warn(message: string, topic?: string): void;
  /** Puts work off until the declarations of all documents are known. */
  defer(work: () => void): void;
  /** For each step of work that takes no new text. Throws if the reading has to stop. */
  step(): void;
}

export type SyntaxReader = (text: AsyncIterable<string>, document: Document) => Promise<void>;
