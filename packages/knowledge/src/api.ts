import type { Term } from "@rdfjs/types";
import type { CallOptions } from "@tyto/limits";

/** Something that Tyto could use only in part, so that answers may be incomplete. They are never wrong. */
export interface Gap {
  /** A short noun phrase by which gaps are counted, such as `missing import`. */
  readonly kind: string;
  /** The axiom, import or triple concerned. */
  readonly subject: string;
  /** Where that stands, if it is known. */
  readonly file?: string;
  readonly line?: number;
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
  /** One or more R2RML documents. They apply to the database that is not one of Tyto's. */
  readonly mapping?: string | readonly string[];
  /** Different IRIs denote different things. */
  readonly uniqueNames?: boolean;
  /** Answer without checking consistency first. On an inconsistent knowledge base the answers then mean nothing. */
  readonly assumeConsistent?: boolean;
  /** With `false`, all the data is read for every query. The answers are the same. */
  readonly magicSets?: boolean;
  /** A language tag. Where a name has labels in several languages, those in this one are preferred. */
  readonly language?: string;
  /** How many values rules that feed on their own results may invent. The default is 1,000,000. */
  readonly maxInvented?: number;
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

export type FactKind = "types" | "properties" | "same";
