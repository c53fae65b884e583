import type { BodyAtom } from "@tyto/dlp";
import type { Assertion, SchemaAxiom } from "@tyto/owl";

/** One way for an axiom to be false. The axiom follows just when the knowledge base rules out all of them. */
export interface Counterexample {
  readonly assertions: readonly Assertion[];
  /** Axioms about fresh names. They say nothing until the assertions use those, so all can be compiled together. */
  readonly definitions?: readonly SchemaAxiom[];
  /** It is ruled out if these atoms are entailed. That is cheaper to find out, and for `exact` ones it is the only way. */
  readonly contradicts?: { readonly atoms: readonly BodyAtom[]; readonly exact: boolean };
  /** Its individuals are all fresh and unnamed. */
  readonly detached?: boolean;
  /** Its fresh individuals have IRIs, which may be other names of known things even under unique names. */
  readonly freshNames?: boolean;
  /** Present if it is weaker than the axiom's negation. Only a model of one of these then shows that the axiom fails. */
  witnesses?(): Iterable<readonly Assertion[]>;
}

/** Gives an IRI that nothing else uses. */
export type Fresh = () => string;
