import type { Quad, Term } from "@rdfjs/types";
import type { Entailment } from "@tyto/entailment";
import type { Coherence, Explained, ExplainRequest } from "@tyto/explain";
import type { Consistency, FactKind, Outcome } from "@tyto/knowledge";
import type { CallOptions } from "@tyto/limits";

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
 * Each call sees the databases as they are when it starts. All but the checks and `entails` throw an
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
  entails(document: string, options?: CallOptions): Promise<Entailment>;
  /** Why a claim follows. With none given, why the knowledge base is inconsistent, in place of the error. */
  explain(options?: CallOptions & ExplainRequest): Promise<Explained>;
  /** `rdfs:subClassOf` between named classes: the direct superclasses, or all. */
  classify(options?: CallOptions & { readonly all?: boolean }): Promise<Results<Quad>>;
  close(): void;
}
