import type { Term } from "@rdfjs/types";
import type { Consistency, Outcome } from "@tyto/knowledge";

/** With no individual, class or axiom, it asks why the knowledge base is inconsistent. */
export interface ExplainRequest {
  /** Asks why this is in the class. */
  readonly individual?: string;
  /** In Manchester syntax. Without an individual, asks why the class is unsatisfiable. */
  readonly class?: string;
  /** Asks why an axiom in Manchester syntax follows, such as `Vet SubClassOf Keeper`. */
  readonly axiom?: string;
  /** How many different explanations to look for. The default is 1. */
  readonly max?: number;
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
  /** Of an unsatisfiable class: another that some of these lines make unsatisfiable already. Mend that first. */
  readonly root?: { id: string; name: string };
}

export interface Explained extends Outcome {
  /** Absent if the claim was not found to follow, or no contradiction was found. */
  readonly explanation: Explanation | undefined;
  /** All that were found, starting with that one. */
  readonly explanations: Explanation[];
}

export interface Coherence extends Omit<Consistency, "verdict"> {
  /** `incoherent`: consistent, but some named class can have no instance. */
  readonly verdict: Consistency["verdict"] | "incoherent";
  readonly unsatisfiable: readonly Term[];
  /** Those that are not unsatisfiable merely because another class is. */
  readonly roots: readonly Term[];
}
