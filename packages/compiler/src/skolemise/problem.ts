import type { DataRange } from "@tyto/datatypes";
import type { Clause, Predicate, Role, Term } from "../clause.ts";
import type { Pairwise } from "../normalise/normal-form.ts";
import type { Families } from "./family-sets.ts";

export interface FunctionSymbol {
  readonly term: Term;
  readonly data: boolean;
  /** Symbols of one family are different wherever both stand for a successor. */
  readonly family: number;
  /** The condition under which it stands for a successor, if there is just one. */
  readonly trigger?: Predicate;
  /** The input clauses `¬Q(x) ∨ R(x, f(x))` and `¬Q(x) ∨ C(f(x))`, in which `f(x)` is not marked. */
  readonly seeds: readonly Clause[];
}

/**
 * - `summarise`: no individual of the data can be one of these successors, so rules over `x` say all there is to say.
 * - `keep`: the program has `a_f` for them, so saturation need only cover the `x` that are themselves unnamed.
 * - `eliminate`: saturation also covers their merges with the individuals of the data.
 * - `unfold`: saturation leaves them alone, and the engine builds them, at any depth, where the data calls for it.
 */
export type Treatment = "summarise" | "keep" | "eliminate" | "unfold";

/** Function symbols that can stand in one closure. No inference has functional premises from two groups. */
export interface Group {
  readonly symbols: readonly FunctionSymbol[];
  /** Input clauses that relate two of the symbols. */
  readonly relations: readonly Clause[];
  readonly restrictions: readonly Restriction[];
  readonly treatment: Treatment;
  /** Whether it is an `∃R.⊤` that does the common work of others. */
  readonly isGeneric: boolean;
  /** Present if it is one of those others: the roles of the edge. */
  readonly genericRoles?: readonly Role[];
  /** Set if it has to be unfolded should one of its successors be a nominal. */
  readonly delicate: boolean;
  readonly families: Families;
  /** The unnamed elements that can have one of these successors. */
  readonly parents: Families;
}

/** An at-most restriction, with the function symbols that it can count. */
export interface Restriction {
  readonly guard?: Predicate;
  readonly limit: number;
  readonly role: Role;
  readonly counted: readonly Term[];
  /** The first of `limit` variables that stand for the named neighbours that it counts, under `eliminate`. */
  readonly firstNeighbour: Term;
}

/**
 * Two classes that no rule of the program mentions. The engine must build each element that has a successor to unfold,
 * and so the elements above it too. Saturation finds those by the markers.
 */
export interface Markers {
  /** Follows from the triggers of a group that is unfolded. */
  readonly unfolded: Predicate;
  /** Follows from each nominal. */
  readonly named: Predicate;
}

/** All that saturation needs, as plain data that can be sent to another thread or machine. */
export interface Problem {
  readonly clauses: readonly Clause[];
  /** Clauses about a successor `y` that is a nominal. They serve saturation alone, and `x` is never the successor. */
  readonly instances: readonly Clause[];
  readonly groups: readonly Group[];
  readonly pairwise: readonly Pairwise[];
  readonly ranges: readonly DataRange[];
  /** The rank of each class. Classes beyond its length are the definition predicates of decomposition. */
  readonly precedence: readonly number[];
  readonly dataRoles: readonly boolean[];
  /** The class `Self_R` of each role that has one. */
  readonly selves: ReadonlyMap<Role, Predicate>;
  readonly countsItself: boolean;
  /** What unnamed elements can be; absent if they may be anything. */
  readonly reach?: { readonly classes: ReadonlyMap<Predicate, Families>; readonly roles: ReadonlyMap<Role, Families> };
  readonly markers: Markers;
  /** How many closures may be kept in all. */
  readonly budget: number;
}
