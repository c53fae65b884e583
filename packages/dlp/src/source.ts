import type { DataRange } from "@tyto/datatypes";

/** An RDF term as one string: an absolute IRI, `_:label`, or a literal as `encodeLiteral` writes it. */
export type Node = string;

/** A non-negative 32-bit integer whose two low bits are its `Sort`. Literals with one value have one id. */
export type Id = number;

export const Sort = {
  iri: 0,
  blank: 1,
  literal: 2,
  /** An `a_f`. Only the engine makes these. */
  successor: 3,
} as const;
export type Sort = (typeof Sort)[keyof typeof Sort];

export const sortOf = (id: Id): Sort => (id & 3) as Sort;

export const makeId = (index: number, sort: Sort): Id => (index << 2) | sort;

export interface StoredPredicate {
  readonly name: string;
  readonly arity: 1 | 2;
  /** How many facts it has. An estimate will do, but it is 0 only if there are none. */
  readonly count: number;
}

/** Facts in batches, each batch row after row. A batch belongs to its reader. Rows may repeat. */
export type Rows = Iterable<Int32Array>;

/** The ids from `from` up to, but not including, `to`. */
export interface IdRange {
  readonly from: Id;
  readonly to: Id;
}

/** One unchanging set of facts, read on demand. */
export interface FactSource {
  predicates(): readonly StoredPredicate[];
  scan(predicate: StoredPredicate): Rows;
  /** The facts that have one of `keys` in `column`. */
  probe(predicate: StoredPredicate, column: 0 | 1, keys: Int32Array): Rows;
  /** At least the facts whose second term is in `range`; nothing if no index would narrow the scan. */
  scanRange?(predicate: StoredPredicate, range: DataRange): Rows | undefined;
  /** The facts that have one of `ids` in `column`. */
  scanIds?(predicate: StoredPredicate, column: 0 | 1, ids: IdRange): Rows;
  /** Present if every process gives the stored terms the same ids: these are then spread evenly below it. */
  readonly idLimit?: Id;
  /** A node that no fact mentions gets a fresh id, which lasts as long as this source. */
  idOf(node: Node): Id;
  nodesOf(ids: ArrayLike<Id>): Node[];
}

/** Some facts of one predicate, row after row. */
export interface FactRows {
  readonly name: string;
  readonly arity: 1 | 2;
  readonly rows: Int32Array;
}

/** How one set of facts differs from an earlier one, in the same ids. No fact is in both lists. */
export interface Difference {
  readonly added: readonly FactRows[];
  readonly removed: readonly FactRows[];
}

/** Classes of equal individuals that are kept beside the facts, as pairs of a member and the leader of its class. */
export interface MergeTable {
  /** The number of pairs. */
  readonly size: number;
  /** The whole of each class that has one of these members. */
  classesOf(ids: Int32Array): Rows;
  all(): Rows;
}

/** How the label of a hidden individual starts. It is a blank node to the rules, and no answer shows it. */
export const HIDDEN = "_:~";

export const isHidden = (node: Node): boolean => node.startsWith(HIDDEN);

/** Every individual, `a_f` included: the Herbrand universe. */
export const HU = "hu";

/** How the classes start that say how an element is connected to a member of `PIVOT`, which has none. */
export const TEMPLATE = "_via";
export const PIVOT = `${TEMPLATE}0`;

/** Stored predicates whose meaning the engine knows. */
export const SAME_AS = "http://www.w3.org/2002/07/owl#sameAs";
export const DIFFERENT_FROM = "http://www.w3.org/2002/07/owl#differentFrom";
/** `(individual, set)`: the members of one set are all different. The set is a blank node and no individual. */
export const DIFFERENT_IN = "_differentIn";
