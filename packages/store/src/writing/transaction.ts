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

/** What a writer needs of the place where facts are kept. It adds or removes, as its mode says. */
export interface Transaction {
  resolve(terms: BatchTerms): Resolution;
  /** Returns how many facts were added or removed. */
  apply(change: Change): number;
  note(key: string, value: string): void;
  /** Set if a change that is applied early is work that `commit` need not do. */
  readonly gainsByEarlyWrites?: boolean;
  commit(): void;
  abort(): void;
  /** The error to show for one that a step threw. */
  explain(error: unknown): unknown;
}

export interface Storage {
  begin(mode: WriteMode): Transaction;
  snapshot(): Snapshot;
}
