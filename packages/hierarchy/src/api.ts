import type { CompileSettings, Outcome } from "@tyto/knowledge";
import type { CallOptions } from "@tyto/limits";

/** What a DL query asks for. Subclasses and superclasses are strict. */
export type Relation = "instances" | "subclasses" | "superclasses" | "equivalents";

export interface ReasonOptions extends CompileSettings, CallOptions {
  /** The default is Turtle. */
  readonly syntax?: "turtle" | "rdfxml" | "functional";
  /** Leave out all that the documents say already. */
  readonly onlyNew?: boolean;
  /** Different IRIs denote different things. */
  readonly uniqueNames?: boolean;
}

export interface Reasoned extends Outcome {
  /** The document, in pieces. It can be iterated once. */
  readonly text: Iterable<string>;
  /** How many of its axioms are new. */
  readonly inferred: number;
}
