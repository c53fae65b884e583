import type { Comparison } from "@tyto/datatypes";

/**
 * Every clause speaks of one element `x` and what is next to it, so a term is a small number: `X`, a neighbour
 * variable from `Y` up, or `f(x)` from `FIRST_FUNCTION` up. The order of the numbers is the path ordering on terms.
 */
export type Term = number;
export const X: Term = 0;
export const Y: Term = 1;
export const FIRST_FUNCTION: Term = 1024;

export const isFunctional = (term: Term): boolean => term >= FIRST_FUNCTION;

/** A unary predicate, by its place in the vocabulary. */
export type Predicate = number;

/** Twice a property's place in the vocabulary, plus one for its inverse. */
export type Role = number;
export const inverse = (role: Role): Role => role ^ 1;

/** Twice a data range's place in the vocabulary, plus one for its complement. */
export type Range = number;
export const complement = (range: Range): Range => range ^ 1;

export const COMPARISONS: readonly Comparison[] = ["=", "!=", "<", "<=", "!<", "!<="];

/**
 * | kind      | atom                  |
 * | --------- | --------------------- |
 * | `class`   | `symbol(left)`        |
 * | `role`    | `symbol(x, left)`     |
 * | `equal`   | `left ≈ right`        |
 * | `range`   | `left ∈ symbol`       |
 * | `compare` | `left symbol right`   |
 * | `ground`  | `A(o)`                |
 *
 * `range` and `compare` are constraints. They are always positive, since their symbols are closed under negation. The
 * symbol of a ground atom numbers a class and a nominal together; its terms are `x`, and mean nothing.
 */
export interface Literal {
  readonly kind: "class" | "role" | "equal" | "range" | "compare" | "ground";
  readonly positive: boolean;
  readonly symbol: number;
  readonly left: Term;
  readonly right: Term;
}

export type Clause = readonly Literal[];

const unary =
  (kind: Literal["kind"], positive: boolean) =>
  (symbol: number, left: Term): Literal => ({ kind, positive, symbol, left, right: X });

export const is = unary("class", true);
export const isNot = unary("class", false);
export const linked = unary("role", true);
export const notLinked = unary("role", false);
export const within = unary("range", true);

/** The symbol of an inequality says whether its smaller side is marked. Its larger side never is. */
export const Mark = { none: 0, smallerSide: 1 } as const;

export const ground = (symbol: number, positive: boolean): Literal => unary("ground", positive)(symbol, X);

export function equal(one: Term, other: Term): Literal {
  return { kind: "equal", positive: true, symbol: Mark.none, left: Math.max(one, other), right: Math.min(one, other) };
}

export function unequal(one: Term, other: Term, mark: number = Mark.none): Literal {
  return { ...equal(one, other), positive: false, symbol: mark };
}

export function compared(left: Term, comparison: Comparison, right: Term): Literal {
  return { kind: "compare", positive: true, symbol: COMPARISONS.indexOf(comparison), left, right };
}

export const isBinary = (literal: Literal): boolean => literal.kind === "equal" || literal.kind === "compare";

/** Renames terms. A role literal keeps `x` as its first argument. */
export function rename(literal: Literal, to: (term: Term) => Term): Literal {
  const { kind, positive, symbol } = literal;
  if (kind === "ground") return literal;
  const left = to(literal.left);
  const right = isBinary(literal) ? to(literal.right) : X;
  return kind === "equal" && right > left
    ? { kind, positive, symbol, left: right, right: left }
    : { kind, positive, symbol, left, right };
}

/** A clause over `x` and `y`, as seen from `y`. */
export function flip(clause: Clause): Clause {
  return clause.map((literal) =>
    literal.kind === "role"
      ? { kind: "role", positive: literal.positive, symbol: inverse(literal.symbol), left: Y, right: X }
      : rename(literal, (term) => (term === X ? Y : X)),
  );
}

export const hasNeighbour = (clause: Clause): boolean => clause.some(({ left, right }) => left !== X || right !== X);

/** A class or a role, as a number. */
export type Atom = number;

export const classAtom = (predicate: Predicate): Atom => 2 * predicate;

export function atomOf({ kind, symbol }: Literal): Atom | undefined {
  return kind === "class" || kind === "role" ? 2 * symbol + Number(kind === "role") : undefined;
}

/** The positive literal that says the atom of a term. */
export const literalOf = (atom: Atom, term: Term): Literal => (atom & 1 ? linked : is)(atom >> 1, term);
