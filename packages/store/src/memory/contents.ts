import type { Id, Node } from "@tyto/dlp";
import type { Entry } from "../ledger.ts";
import type { Irregularity } from "../model.ts";
import type { Relation } from "../relation.ts";

export interface Extension {
  readonly name: string;
  readonly relation: Relation;
  /** By `factKey`. */
  readonly spellings: ReadonlyMap<string, readonly Node[]>;
  readonly irregularities: readonly Irregularity[];
}

export interface KeptVerdict {
  readonly value: string;
  /** Pairs of member and leader. */
  readonly merges: Relation;
  /** The changes since, the oldest first. */
  readonly log: readonly Entry[];
}

/** One revision of a store in memory. A write makes a new one, which shares the predicates that it left alone. */
export interface Contents {
  readonly revision: string;
  /** How many terms of the store's dictionary belong to it. */
  readonly terms: number;
  /** By `predicateKey`; none is empty. */
  readonly extensions: ReadonlyMap<string, Extension>;
  /** Each pair as JSON. */
  readonly notes: ReadonlySet<string>;
  readonly verdicts: Map<string, string>;
  readonly standings: Map<string, KeptVerdict>;
}

export const factKey = (subject: Id, object: Id): string => `${subject} ${object}`;
