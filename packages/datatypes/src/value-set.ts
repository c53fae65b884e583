import type { Value } from "./family.ts";
import { ALL_VALUES, type KnownSet, NO_VALUES } from "./known-set.ts";
import { encodeLiteral } from "./literal.ts";
import type { Literal } from "./model.ts";
import { opaqueLiteral } from "./opaque.ts";
import { parseValue, valueKey } from "./value.ts";

/** What only the meaning of an opaque datatype could tell of a value: is it of that type, that literal, in that facet? */
export type Question = { readonly key: string } & (
  | { readonly kind: "datatype" | "facet" }
  | { readonly kind: "literal"; readonly literal: Literal }
);

export const isOfType = (iri: string): Question => ({ kind: "datatype", key: iri });

/** Its key sorts next to that of its datatype, which keeps diagrams small. */
export const isLiteral = (literal: Literal): Question => ({
  kind: "literal",
  key: `${literal.datatype} ${encodeLiteral(literal)}`,
  literal,
});

/**
 * How a value stands to a set. It may be a member provided that it is of every opaque datatype, or of none but its own.
 * It is `open` if that would not settle it: what is in question is which value an opaque literal is, or a facet.
 */
export type Membership = "in" | "out" | "inIfTyped" | "inIfUntyped" | "open";

type Answer = "yes" | "no";

interface Decision {
  readonly question: Question;
  readonly yes: ValueSet;
  readonly no: ValueSet;
}

/**
 * A set of data values, closed under the Boolean operations. Without opaque datatypes it is exact. With them it is a
 * decision diagram over questions in the order of their keys, and each method says what holds whatever the answers.
 */
export class ValueSet {
  /** Every value that may be a member. */
  readonly upper: KnownSet;
  readonly #decision: Decision | undefined;
  /** Literals of some members, as an enumeration wrote them. */
  readonly #written: readonly Literal[];
  #complement?: ValueSet;
  #intersections?: WeakMap<ValueSet, ValueSet>;

  constructor(upper: KnownSet, written: readonly Literal[] = [], decision?: Decision) {
    this.#written = written;
    this.upper = upper;
    this.#decision = decision;
  }

  /** The values of which the answer is yes. */
  static where(question: Question): ValueSet {
    return new ValueSet(ALL_VALUES, [], { question, yes: EVERYTHING, no: NOTHING });
  }

  /** Whether its members depend on what some opaque datatype means. */
  get isOpaque(): boolean {
    return this.#decision !== undefined;
  }

  /** Whether the value is certainly a member. */
  has(value: Value): boolean {
    return this.#decision || opaqueLiteral(value) ? !this.complement().mayHave(value) : this.upper.has(value);
  }

  mayHave(value: Value): boolean {
    return opaqueLiteral(value) ? this.#admits(value) : this.upper.has(value);
  }

  membership(value: Value): Membership {
    if (this.has(value)) return "in";
    if (!this.mayHave(value)) return "out";
    const outside = this.complement();
    return !outside.#admits(value, "yes") ? "inIfTyped" : !outside.#admits(value, "no") ? "inIfUntyped" : "open";
  }

  /** Whether some value of a known datatype has this `membership`. */
  hasKnown(membership: Exclude<Membership, "in" | "out">): boolean {
    if (!this.#decision) return false;
    const outside = (typed?: Answer): KnownSet =>
      this.complement()
        .#ends([], typed)
        .reduce((a, b) => a.union(b));
    const [ifTyped, ifUntyped] = [outside("yes"), outside("no")];
    const conditions = {
      inIfTyped: [outside(), ifTyped.complement()],
      inIfUntyped: [ifTyped, ifUntyped.complement()],
      open: [ifTyped, ifUntyped],
    }[membership];
    return !conditions.reduce((a, b) => a.intersect(b), this.upper).isEmpty();
  }

  isEmpty(): boolean {
    return this.upper.isEmpty();
  }

  intersect(other: ValueSet): ValueSet {
    if (other === this || other === EVERYTHING || this === NOTHING) return this;
    if (this === EVERYTHING || other === NOTHING) return other;
    this.#intersections ??= new WeakMap();
    const known = this.#intersections.get(other) ?? this.#meet(other);
    this.#intersections.set(other, known);
    return known;
  }

  union(other: ValueSet): ValueSet {
    if (!this.#decision && !other.#decision)
      return new ValueSet(this.upper.union(other.upper), this.#written.concat(other.#written));
    return this.complement().intersect(other.complement()).complement();
  }

  complement(): ValueSet {
    if (this === EVERYTHING || this === NOTHING) return this === NOTHING ? EVERYTHING : NOTHING;
    if (!this.#complement) {
      const decision = this.#decision;
      this.#complement = decision
        ? decide(decision.question, decision.yes.complement(), decision.no.complement())
        : new ValueSet(this.upper.complement());
    }
    return this.#complement;
  }

  /** The lesser of `atMost` and the most members that it can have. */
  size(atMost: number): number {
    const { known, opaque } = this.#cover();
    return Math.min(known.size(atMost) + opaque.length, atMost);
  }

  /** Literals among which are all members, as they were written if they were; undefined if that takes more than `atMost`. */
  literals(atMost: number): Literal[] | undefined {
    const { known, opaque } = this.#cover();
    const members = opaque.length > atMost ? undefined : known.literals(atMost - opaque.length);
    if (!members?.length) return members && opaque;
    const written = byValue(this.#written);
    return [...members.map((member) => written.get(encodeLiteral(member)) ?? member), ...opaque];
  }

  /** Inclusive bounds on the `orderKey` of every member; undefined if some member has none, or there is no member. */
  orderBounds(): [number, number] | undefined {
    return this.upper.orderBounds();
  }

  #meet(other: ValueSet): ValueSet {
    const [a, b] = [this.#decision, other.#decision];
    const first = a && b ? (a.question.key <= b.question.key ? a : b) : (a ?? b);
    if (!first)
      return new ValueSet(this.upper.intersect(other.upper), this.#written.length > 0 ? this.#written : other.#written);
    const branch = (answer: Answer): ValueSet => {
      const left = a?.question.key === first.question.key ? a[answer] : this;
      return left.intersect(b?.question.key === first.question.key ? b[answer] : other);
    };
    return decide(first.question, branch("yes"), branch("no"));
  }

  /** The ends of the paths that `follow` allows. */
  #leaves(follow: (decision: Decision) => ValueSet[]): KnownSet[] {
    const reached = new Set<ValueSet>([this]);
    for (const set of reached) for (const next of set.#decision ? follow(set.#decision) : []) reached.add(next);
    return [...reached].flatMap((set) => (set.#decision ? [] : set.upper));
  }

  /** The ends of the paths on which the `granted` keys get a yes, and other questions about a type get `typed`. */
  #ends(granted: readonly string[], typed?: Answer): KnownSet[] {
    return this.#leaves((decision) => {
      const { question, yes, no } = decision;
      if (granted.includes(question.key)) return [yes];
      return typed && question.kind === "datatype" ? [decision[typed]] : [yes, no];
    });
  }

  /** Whether some answers put the value in the set. An opaque literal is itself and of its type, and may be any value. */
  #admits(value: Value, typed?: Answer): boolean {
    const literal = opaqueLiteral(value);
    if (!literal) return this.#ends([], typed).some((leaf) => leaf.has(value));
    return this.#ends([literal.datatype, isLiteral(literal).key], typed).some((leaf) => !leaf.isEmpty());
  }

  /** Each member is one of the opaque literals, or else in the known set. */
  #cover(): { known: KnownSet; opaque: Literal[] } {
    if (!this.#decision) return { known: this.upper, opaque: [] };
    const opaque = new Map<string, Literal>();
    const leaves = this.#leaves(({ question, yes, no }) => {
      if (question.kind !== "literal") return [yes, no];
      if (!yes.isEmpty()) opaque.set(question.key, question.literal);
      return [no];
    });
    return { known: leaves.reduce((a, b) => a.union(b)), opaque: [...opaque.values()] };
  }
}

export const NOTHING: ValueSet = new ValueSet(NO_VALUES);
export const EVERYTHING: ValueSet = new ValueSet(ALL_VALUES);

const indexed = new WeakMap<readonly Literal[], ReadonlyMap<string, Literal>>();

/** The first literal of each value, by its key. */
function byValue(literals: readonly Literal[]): ReadonlyMap<string, Literal> {
  const index =
    indexed.get(literals) ?? new Map(literals.toReversed().map((each) => [valueKey(parseValue(each) as Value), each]));
  indexed.set(literals, index);
  return index;
}

function decide(question: Question, yes: ValueSet, no: ValueSet): ValueSet {
  if (yes === no) return yes;
  const upper = yes.upper === ALL_VALUES || no.upper === ALL_VALUES ? ALL_VALUES : yes.upper.union(no.upper);
  return upper.isEmpty() ? NOTHING : new ValueSet(upper, [], { question, yes, no });
}
