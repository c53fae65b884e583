import type { Outcome } from "@tyto/knowledge";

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
