import { negate } from "@tyto/datatypes";
import { type Clause, COMPARISONS, complement, isFunctional, type Literal, Mark, type Term, X } from "../clause.ts";

/**
 * A clause with its literals in descending order, so that the maximal one comes first and those without function
 * symbols last. It is a closure because every function term in it counts as marked, except in an inequality (see
 * `Mark`). The only other unmarked terms are in the seeds of each symbol, which are kept apart.
 */
export interface Closure {
  readonly literals: readonly Ranked[];
  /** Set once it has been found redundant. */
  dead: boolean;
}

/** A literal of which there is one object, so that the indexes can hang from it. */
export class Ranked implements Literal {
  readonly kind: Literal["kind"];
  readonly positive: boolean;
  readonly symbol: number;
  readonly left: Term;
  readonly right: Term;
  readonly top: Term;
  readonly functional: boolean;
  /** The active closures in which it is maximal. */
  readonly maximalIn: Closure[] = [];
  /** The active closures that contain it. */
  readonly occursIn: Closure[] = [];
  /** The function-free closures that contain it, active or not. */
  readonly watchedBy: Closure[] = [];
  /** Those of them in which it was the rarest literal. */
  readonly filed: Closure[] = [];
  /** Scratch space of the redundancy tests. */
  falseAt = 0;
  memberAt = 0;
  negation: Ranked | undefined = undefined;

  constructor(
    literal: Literal,
    readonly rank: number,
  ) {
    this.kind = literal.kind;
    this.positive = literal.positive;
    this.symbol = literal.symbol;
    this.left = literal.left;
    this.right = literal.right;
    this.top = Math.max(literal.left, literal.right);
    this.functional = isFunctional(this.top);
  }
}

export const plain = ({ kind, positive, symbol, left, right }: Literal): Literal => ({
  kind,
  positive,
  symbol,
  left,
  right,
});

/** Whether it is `¬A(x) ∨ B(x)`, as most clauses of a large ontology are. */
export const isImplication = (clause: Clause): boolean =>
  clause.length === 2 && clause[0].positive !== clause[1].positive && isOnX(clause[0]) && isOnX(clause[1]);

const isOnX = ({ kind, left }: Literal): boolean => kind === "class" && left === X;

export const alive = (closures: readonly Closure[]): Closure[] => closures.filter(({ dead }) => !dead);

const BAND = 2 ** 32;
const Band = { ground: 0, equality: 1, inequality: 2, compare: 3, range: 4, definition: 5, class: 6, role: 7 } as const;

/**
 * The literal ordering that the lexicographic path ordering induces on these clauses: by greatest term, and on one
 * term `R(x, t) ≻ P(t) ≻ t ≉ s ≻ t ≈ s`. Ground literals are least. It is total, and stable when `x` is
 * instantiated.
 */
export class Literals {
  private readonly known = new Map<number, Ranked>();

  constructor(private readonly precedence: readonly number[]) {}

  of(literal: Literal): Ranked {
    const rank = this.rank(literal);
    let ranked = this.known.get(rank);
    if (!ranked) {
      ranked = new Ranked(literal, rank);
      this.known.set(rank, ranked);
    }
    return ranked;
  }

  find(literal: Literal): Ranked | undefined {
    return this.known.get(this.rank(literal));
  }

  /**
   * Orders a clause and drops repeats, which is all that positive factoring comes to with one variable. Also applies
   *
   *     C ∨ t ≉ t
   *     ─────────   reflexivity resolution
   *         C
   *
   * @returns nothing if the clause contains `t ≈ t`
   */
  order(clause: Clause): Ranked[] | undefined {
    const literals: Ranked[] = [];
    for (const literal of clause) {
      if (literal.kind === "equal" && literal.left === literal.right) {
        if (literal.positive) return undefined;
        continue;
      }
      const ranked = this.of(literal);
      if (!literals.includes(ranked)) literals.push(ranked);
    }
    return literals.sort((a, b) => b.rank - a.rank);
  }

  not(literal: Ranked): Ranked {
    literal.negation ??= this.of(negationOf(literal));
    return literal.negation;
  }

  private rank({ kind, positive, symbol, left, right }: Literal): number {
    const at = (band: number, place: number): number => (8 * Math.max(left, right) + band) * BAND + place;
    const sign = Number(!positive);
    switch (kind) {
      case "class":
        return symbol < this.precedence.length
          ? at(Band.class, 2 * this.precedence[symbol] + sign)
          : at(Band.definition, 2 * symbol + sign);
      case "role":
        return at(Band.role, 2 * symbol + sign);
      case "ground":
        return at(Band.ground, 2 * symbol + sign);
      case "range":
        return at(Band.range, symbol);
      case "compare":
        return at(Band.compare, 16 * Math.min(left, right) + 2 * symbol + Number(left < right));
      case "equal":
        return at(positive ? Band.equality : Band.inequality, 2 * right + symbol);
    }
  }
}

function negationOf(literal: Literal): Literal {
  const { kind, positive, symbol } = literal;
  if (kind === "range") return { ...plain(literal), symbol: complement(symbol) };
  if (kind === "compare") return { ...plain(literal), symbol: COMPARISONS.indexOf(negate(COMPARISONS[symbol])) };
  return { ...plain(literal), positive: !positive, symbol: kind === "equal" ? Mark.none : symbol };
}

/** The literals of `one`, and those of `other` from an index on, in order. */
export function merge(one: readonly Ranked[], other: readonly Ranked[], from = 0): Ranked[] {
  const merged: Ranked[] = [];
  let i = 0;
  let j = from;
  while (i < one.length && j < other.length) {
    if (one[i] === other[j]) j++;
    else merged.push(one[i].rank > other[j].rank ? one[i++] : other[j++]);
  }
  while (i < one.length) merged.push(one[i++]);
  while (j < other.length) merged.push(other[j++]);
  return merged;
}
