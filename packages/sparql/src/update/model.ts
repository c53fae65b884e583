import type { Gap } from "@tyto/dlp";
import type { Fact, Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";

/** The removals come first. */
export interface FactChange {
  readonly remove: readonly Fact[];
  readonly add: readonly Fact[];
  /** Why the WHERE clause may have missed solutions. */
  readonly gaps: readonly Gap[];
}

export interface UpdateOperation {
  /** It has a WHERE clause, which has to see what the operations before it did, and needs a consistent knowledge base. */
  readonly hasPattern: boolean;
  changeIn(reasoner: Reasoner, limits: Limits): Promise<FactChange>;
}
