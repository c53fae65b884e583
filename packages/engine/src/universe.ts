import { decodeLiteral, encodeLiteral, holds, type Literal, parseValue, type Value, valueSet } from "@tyto/datatypes";
import { type FactSource, HIDDEN, type Id, makeId, type Node, Sort, sortOf } from "@tyto/dlp";
import { NO_ROW, Relation } from "./evaluate/relation.ts";
import type { Condition } from "./program/rule.ts";

export const isSuccessor = (id: Id): boolean => sortOf(id) === Sort.successor;
export const isIndividual = (id: Id): boolean => sortOf(id) <= Sort.blank;

/** The order in which equality rewrites the terms of the data: the later of two equal terms gives way to the earlier. */
export const isLater = (one: Id, other: Id): boolean => (sortOf(one) - sortOf(other) || one - other) > 0;

export const SOMEONE = `${HIDDEN}someone`;

/** `ownerOf`, for a name that `nameOf` gave. */
export const ownerNamed = (name: Node): Node => name.replace(/^\d+ /, "");

const VALUES_CACHED = 200_000;

/** What ids stand for: the source's terms, and the `a_f`, which are made here when they are first needed. */
export class Universe {
  /** An individual that nothing is said about. No domain is empty, so it stands in when there is no data. */
  readonly someone: Id;
  /** Rows of function symbol and individual; the row is the index of the `a_f`. */
  private readonly successors = new Relation(2, true);
  private readonly pair = new Int32Array(2);
  private readonly values = new Map<Id, Value | undefined>();

  constructor(private readonly source: FactSource) {
    this.someone = source.idOf(SOMEONE);
  }

  successor(symbol: number, owner: Id): Id {
    const { pair, successors } = this;
    pair[0] = symbol;
    pair[1] = owner;
    const row = successors.intern(pair);
    return makeId(row, Sort.successor);
  }

  symbolOf(id: Id): number {
    return isSuccessor(id) ? this.successors.data[2 * (id >> 2)] : NO_ROW;
  }

  /** The `a` of an `a_f`; any other term itself. */
  ownerOf(id: Id): Id {
    return isSuccessor(id) ? this.successors.data[2 * (id >> 2) + 1] : id;
  }

  /** `isLater` for all terms. It does not depend on the order in which the `a_f` were made. */
  isLater(one: Id, other: Id): boolean {
    if (!isSuccessor(one) || !isSuccessor(other)) return isLater(one, other);
    return (this.symbolOf(one) - this.symbolOf(other) || this.ownerOf(one) - this.ownerOf(other)) > 0;
  }

  /** A name that means the same term in another process. An `a_f` is named by the number of `f`, a space, and `a`. */
  nameOf(id: Id): Node {
    const [owner] = this.source.nodesOf([this.ownerOf(id)]);
    return isSuccessor(id) ? `${this.symbolOf(id)} ${owner}` : owner;
  }

  idOf(name: Node): Id {
    const owner = this.source.idOf(ownerNamed(name));
    return ownerNamed(name) === name ? owner : this.successor(Number.parseInt(name, 10), owner);
  }

  idOfLiteral(literal: Literal): Id {
    return this.source.idOf(encodeLiteral(literal));
  }

  literalOf(id: Id): Literal {
    return decodeLiteral(this.source.nodesOf([id])[0]);
  }

  /** Nothing for an individual, an unknown value or an ill-typed literal. */
  valueOf(id: Id): Value | undefined {
    if (sortOf(id) !== Sort.literal) return undefined;
    if (!this.values.has(id)) {
      if (this.values.size === VALUES_CACHED) this.values.clear();
      this.values.set(id, parseValue(this.literalOf(id)));
    }
    return this.values.get(id);
  }

  /** Nothing if it depends on an unknown value. A test of something that has no value fails. */
  truthOf(condition: Condition, left: Id, right: Id = left): boolean | undefined {
    if (condition.kind === "need") return undefined;
    if (isSuccessor(left) || isSuccessor(right)) {
      const comparable = [left, right].every((id) => isSuccessor(id) || this.valueOf(id) !== undefined);
      return comparable ? undefined : condition.negated;
    }
    if (condition.kind === "compare" && (condition.comparison === "=" || condition.comparison === "!=")) {
      return ((left === right) === (condition.comparison === "=")) !== condition.negated;
    }
    const [one, other] = [this.valueOf(left), this.valueOf(right)];
    if (one === undefined || other === undefined) return condition.negated;
    if (condition.kind === "compare") return holds(condition.comparison, one, other) !== condition.negated;
    // A false condition makes its rule fire, so it must be false whatever an opaque datatype means.
    const values = valueSet(condition.range);
    return condition.negated ? !values.has(one) : values.mayHave(one);
  }
}
