import type { Outcome } from "@tyto/knowledge";

export interface ChangeSettings {
  /** Undo the change, and throw a `ClashError`, if it adds facts and leaves the knowledge base inconsistent. */
  readonly keepConsistent?: boolean;
}

/** The counts are of facts that were in fact added or removed. */
export interface ChangeReport extends Outcome {
  readonly added: number;
  readonly removed: number;
}
