import type { Difference, FactSource, Id, MergeTable, Node } from "@tyto/dlp";

/** One revision of the data. It stays as it is until it is closed, whatever is written meanwhile. */
export interface Snapshot extends FactSource {
  /** Two snapshots with one revision hold the same facts, in this process or another. */
  readonly revision: string;
  /** Whether its revision, and so a verdict, can outlast the process. */
  readonly durable: boolean;
  notes(): [string, string][];
  /**
   * A value as `subject`'s facts of `predicate` wrote it. Never empty: where there is no such fact, or `predicate` is
   * "", it is as any of that subject's facts wrote it, and failing that as `nodesOf` gives it.
   */
  spellings(predicate: string, subject: Id, value: Id): Node[];
  /** The predicates that hold literals with no known value. */
  irregularLiterals(): IrregularLiterals[];
  recall(key: string): string | undefined;
  /** Keeps a verdict for this revision only. Best effort: it neither waits nor fails. */
  remember(key: string, value: string): void;
  /** Present if the store can tell how its facts have changed. */
  readonly ledger?: Ledger;
  close(): void;
}

/** Verdicts that outlast a change, each with the merges that it found and the changes since. */
export interface Ledger {
  /** An id below this means the same term in every later revision. */
  readonly idLimit: Id;
  recall(key: string): Standing | undefined;
  /**
   * Keeps a verdict of this revision, in place of any other under its key. It neither waits nor fails.
   *
   * @returns whether it was kept
   */
  record(key: string, value: string, merges: MergeUpdate): boolean;
}

/** A verdict of this revision or an earlier one. */
export interface Standing {
  readonly value: string;
  readonly merges: MergeTable;
  readonly since: Difference;
}

export interface MergeUpdate {
  /** Pairs of a member and its leader, with each leader among the members. */
  readonly pairs: Int32Array;
  /** If given, the other pairs of the verdict that was recalled stay, but for those of these members. */
  readonly superseded?: readonly Id[];
}

/** Why a literal has no known value. */
export interface Irregularity {
  readonly kind: "illTyped" | "unknownDatatype";
  readonly datatype: string;
}

export interface IrregularLiterals extends Irregularity {
  readonly predicate: string;
}

export type WriteMode = "add" | "remove";

export interface IllTypedFact {
  readonly subject: Node;
  readonly property: string;
  readonly literal: Node;
}

export interface WriteReport {
  /** How many facts the writer was given, repeats included. */
  readonly facts: number;
  /** How many were in fact added or removed. */
  readonly changed: number;
  /** The facts given whose literal is ill-typed. They are stored like the rest. */
  readonly illTyped: { readonly count: number; readonly first: readonly IllTypedFact[] };
}
