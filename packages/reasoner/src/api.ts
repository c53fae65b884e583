import type { Quad, Term } from "@rdfjs/types";

/** Something that Tyto could use only in part, so that answers may be incomplete. They are never wrong. */
export interface Gap {
  /** A short noun phrase by which gaps are counted, such as `missing import`. */
  readonly kind: string;
  /** The axiom, import or triple concerned. */
  readonly subject: string;
}

export interface Progress {
  readonly stage: "reading" | "writing" | "compiling";
  /** Bytes while reading, clauses while compiling. Writing is one step, and only its start is reported. */
  readonly done: number;
  /** It may grow. */
  readonly total: number;
}

/** What every call takes. */
export interface CallOptions {
  /** Reasoning is synchronous, so a signal is seen between its steps. To bound one long step, use `timeout`. */
  readonly signal?: AbortSignal;
  /** Seconds, after which the call throws a `LimitError`. */
  readonly timeout?: number;
  readonly onProgress?: (progress: Progress) => void;
  /** Remarks that do not bear on completeness, such as an unknown name in a SPARQL query. */
  readonly onWarning?: (message: string) => void;
}

export interface ReadSettings {
  /** The base of relative IRIs, in documents and mappings. */
  readonly base?: string;
  /** Throw an `OutsideLogicError` rather than go on with gaps. */
  readonly strict?: boolean;
}

export interface CompileSettings extends ReadSettings {
  readonly strategy?: "skolem" | "pure";
  /** The number of clauses at which saturation gives up with a `LimitError`. */
  readonly maxClauses?: number;
  /** How many threads share saturation and the answering of queries. With 1, the default, none is started. */
  readonly workers?: number;
}

export interface Settings extends CompileSettings {
  /** An R2RML document. It applies to the database that is not one of Tyto's. */
  readonly mapping?: string;
  /** Different IRIs denote different things. */
  readonly uniqueNames?: boolean;
  /** Answer without checking consistency first. On an inconsistent knowledge base the answers then mean nothing. */
  readonly assumeConsistent?: boolean;
  /** With `false`, all the data is read for every query. The answers are the same. */
  readonly magicSets?: boolean;
}

export interface CompileOptions extends CompileSettings, CallOptions {
  /** The `.dlp` to write. */
  readonly output: string;
}

export interface LoadOptions extends ReadSettings, CallOptions {
  readonly database: string;
  /** Take the assertions of the documents out of the database. */
  readonly remove?: boolean;
}

export interface Outcome {
  /** Empty if the outcome is complete. */
  readonly gaps: readonly Gap[];
}

export interface CompileReport extends Outcome {
  readonly axioms: number;
  readonly clauses: number;
  readonly rules: number;
  readonly disjunctiveRules: number;
  /** The existential restrictions whose witnesses the program has to name. */
  readonly keptSuccessors: readonly string[];
  readonly assertionsPassedOver: number;
}

export interface LoadReport extends Outcome {
  /** Facts in the documents. */
  readonly facts: number;
  /** Those that were in fact added or removed. */
  readonly changed: number;
  readonly axiomsPassedOver: number;
}

export interface Consistency extends Outcome {
  readonly verdict: "consistent" | "inconsistent" | "unknown";
  /** The individuals of each contradiction found. */
  readonly clashes: readonly (readonly Term[])[];
}

export interface Entailment extends Outcome {
  readonly verdict: "yes" | "no" | "unknown";
}

/** Both, to explain an answer; neither, to explain an inconsistency. */
export interface ExplainRequest {
  readonly individual?: string;
  /** In Manchester syntax. */
  readonly class?: string;
}

/** An axiom or a fact in Manchester syntax, or a rule of a hand-written program. */
export interface Line {
  readonly text: string;
}

export interface Case {
  readonly assumption: string;
  /** The texts of the lines that this case needs. */
  readonly uses: string[];
  /** The assumption leads to a contradiction. Otherwise it leads to the claim. */
  readonly impossible: boolean;
  readonly cases: Case[];
}

/** The axioms and facts entail the claim, and no longer do if any one is taken away. */
export interface Explanation {
  readonly claim: string;
  readonly axioms: Line[];
  readonly facts: Line[];
  /** One of them must hold. Empty if the proof needs no choice. */
  readonly cases: Case[];
  /** The facts as a graph. An `id` is an IRI or `_:label`, and edges run between ids. */
  readonly individuals: { id: string; name: string; classes: string[] }[];
  readonly edges: { from: string; to: string; name: string }[];
}

export interface Explained extends Outcome {
  /** Absent if the claim was not found to follow, or no contradiction was found. */
  readonly explanation: Explanation | undefined;
}

/** Can be iterated once. Until that ends, it holds a snapshot of the databases. */
export interface Results<Item> extends Outcome, AsyncIterable<Item> {}

/** The terms of one answer, by variable name without the `?`. */
export type Solution = Readonly<Record<string, Term | undefined>>;

export type QueryResult =
  | (Results<Solution> & { readonly kind: "solutions"; readonly variables: readonly string[] })
  | (Outcome & { readonly kind: "boolean"; readonly value: boolean })
  | (Results<Quad> & { readonly kind: "triples" });

export type FactKind = "types" | "properties" | "same";

/**
 * Each call sees the databases as they are when it starts. All but `check` and `entails` throw an `InconsistentError`
 * if the knowledge base is inconsistent.
 */
export interface KnowledgeBase {
  check(options?: CallOptions): Promise<Consistency>;
  /** The certain instances of a class expression in Manchester syntax. */
  instances(expression: string, options?: CallOptions): Promise<Results<Term>>;
  /** The certain answers to a SPARQL query. */
  query(sparql: string, options?: CallOptions): Promise<QueryResult>;
  /** Every entailed class assertion, property assertion and `owl:sameAs`. */
  materialize(options?: CallOptions & { readonly only?: FactKind }): Promise<Results<Quad>>;
  /** Whether all the axioms of a document follow. */
  entails(document: string, options?: CallOptions): Promise<Entailment>;
  /** Why an individual is in a class. With neither given, why the knowledge base is inconsistent, in place of the error. */
  explain(options?: CallOptions & ExplainRequest): Promise<Explained>;
  /** `rdfs:subClassOf` between named classes: the direct superclasses, or all. */
  classify(options?: CallOptions & { readonly all?: boolean }): Promise<Results<Quad>>;
  close(): void;
}
