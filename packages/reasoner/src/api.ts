import type { BaseQuad, Quad, Stream, Term } from "@rdfjs/types";
import type { Entailment } from "@tyto/entailment";
import type { Coherence, Explained, ExplainRequest } from "@tyto/explain";
import type { CompileSettings, Consistency, FactKind, Outcome, ReadSettings, Settings } from "@tyto/knowledge";
import type { CallOptions } from "@tyto/limits";
import type { ChangeReport, ChangeSettings } from "@tyto/update";

export type Quads = Iterable<BaseQuad> | AsyncIterable<BaseQuad> | Stream<BaseQuad>;

/** A file, or what stands for one. A string is a path, and a URL must be a `file:` one. `name` is for messages. */
export type Input =
  | string
  | URL
  | Uint8Array
  | AsyncIterable<Uint8Array | string>
  | Quads
  | { readonly name?: string; readonly text: string }
  | { readonly name?: string; readonly stream: AsyncIterable<Uint8Array | string> }
  | { readonly name?: string; readonly quads: Quads };

export type Inputs = Input | readonly Input[];

export interface CompileOptions extends CompileSettings, CallOptions {
  /** The `.dlp` to write. */
  readonly output: string | URL;
}

export interface LoadOptions extends ReadSettings, ChangeSettings, CallOptions {
  readonly database: string | URL;
  /** Take the assertions of the documents out of the database. */
  readonly remove?: boolean;
  /** R2RML over the one database among the documents, whose rows are then loaded too. */
  readonly mapping?: Inputs;
  /** For `keepConsistent`: different IRIs denote different things. */
  readonly uniqueNames?: boolean;
}

export interface OpenOptions extends Omit<Settings, "mapping">, CallOptions {
  /** R2RML over the one database that is not Tyto's. */
  readonly mapping?: Inputs;
}

/** What is to be removed goes first. */
export interface Change {
  readonly remove?: Inputs;
  readonly add?: Inputs;
}

/** Can be iterated once. Until that ends, it holds a snapshot of the databases. */
export interface Results<Item> extends Outcome, AsyncIterable<Item> {}

/** The terms of one answer, by variable name without the `?`. */
export type Solution = Readonly<Record<string, Term | undefined>>;

export type QueryResult =
  | (Results<Solution> & { readonly kind: "solutions"; readonly variables: readonly string[] })
  | (Outcome & { readonly kind: "boolean"; readonly value: boolean })
  | (Results<Quad> & { readonly kind: "triples" });

export interface DlQueryOptions extends CallOptions {
  /** Only those with no named class in between. */
  readonly direct?: boolean;
}

/**
 * Each call sees the facts as they are when it starts. All but the checks, the changes and `entails` throw an
 * `InconsistentError` if the knowledge base is inconsistent.
 */
export interface KnowledgeBase {
  check(options?: CallOptions): Promise<Consistency>;
  /** `check`, and then which named classes are unsatisfiable. */
  checkClasses(options?: CallOptions): Promise<Coherence>;
  /** The certain instances of a class expression in Manchester syntax. */
  instances(expression: string, options?: DlQueryOptions): Promise<Results<Term>>;
  /** The satisfiable named classes that are strictly below a class expression. */
  subclasses(expression: string, options?: DlQueryOptions): Promise<Results<Term>>;
  /** The named classes that are strictly above a class expression, without `owl:Thing`. */
  superclasses(expression: string, options?: DlQueryOptions): Promise<Results<Term>>;
  /** The named classes that are equivalent to a class expression. */
  equivalents(expression: string, options?: CallOptions): Promise<Results<Term>>;
  /** The certain answers to a SPARQL query. */
  query(sparql: string, options?: CallOptions): Promise<QueryResult>;
  /** Every entailed class assertion, property assertion and `owl:sameAs`. */
  materialize(options?: DlQueryOptions & { readonly only?: FactKind }): Promise<Results<Quad>>;
  /** Whether all the axioms of a document follow. */
  entails(document: Inputs, options?: CallOptions): Promise<Entailment>;
  /** Why a claim follows. With none given, why the knowledge base is inconsistent, in place of the error. */
  explain(options?: CallOptions & ExplainRequest): Promise<Explained>;
  /** `rdfs:subClassOf` between named classes: the direct superclasses, or all. */
  classify(options?: CallOptions & { readonly all?: boolean }): Promise<Results<Quad>>;
  /** Removes and adds assertions in one transaction: in the one Tyto database, or with none in memory. */
  change(change: Change, options?: CallOptions & ChangeSettings): Promise<ChangeReport>;
  /** The same by SPARQL 1.1 Update, whose WHERE matches the certain answers. */
  update(sparql: string, options?: CallOptions & ChangeSettings): Promise<ChangeReport>;
  close(): void;
}
