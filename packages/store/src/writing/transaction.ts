import type { Id, Node } from "@tyto/dlp";
import type { Irregularity, Snapshot, WriteMode } from "../model.ts";
import type { Arity } from "../rows.ts";
import type { BatchTerms } from "./batch.ts";

/** The store's ids for the terms of a batch. */
export interface Resolution {
  /** -1 for a term that the store lacks, when facts are being removed. */
  readonly ids: Int32Array;
  /** The spelling in the dictionary, for those terms that are written otherwise. */
  readonly usualSpellings: ReadonlyMap<number, Node>;
}

/** A fact whose literal is not spelled as in the dictionary. */
export interface Variant {
  readonly subject: Id;
  readonly object: Id;
  readonly spelling: Node;
  readonly usual: Node;
}

/**
 * Facts of one predicate. A store lists spellings only for the facts that were ever written as a variant, and for
 * those it lists all, the usual one too if that was written.
 */
export interface Change {
  readonly name: string;
  readonly arity: Arity;
  /** In any order, with repeats; the transaction may reorder them. */
  readonly rows: Int32Array;
  readonly variants: readonly Variant[];
  readonly irregularities: readonly Irregularity[];
}

/** What writers need of the place where facts are kept. */
export interface Transaction {
  resolve(terms: BatchTerms, mode: WriteMode): Resolution;
  /** Returns how many facts were added or removed. */
  apply(change: Change, mode: WriteMode): number;
  note(key: string, value: string, mode: WriteMode): void;
  /** Set if a change that is applied early is work that `commit` need not do. */
  readonly gainsByEarlyWrites?: boolean;
  /** Shows what `commit` would make of the changes so far. The snapshot lasts until the next change, at most. */
  preview(): Snapshot;
  commit(): void;
  /** Does nothing once the transaction has ended. */
  abort(): void;
  /** The error to show for one that a step threw. */
  explain(error: unknown): unknown;
}

export interface Storage {
  /** The same for all storages that write to one place. */
  readonly place: unknown;
  begin(): Transaction;
  snapshot(): Snapshot;
}
