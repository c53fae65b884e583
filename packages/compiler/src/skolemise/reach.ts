import { type Clause, flip, hasNeighbour, inverse, notLinked, type Predicate, type Role, X, Y } from "../clause.ts";
import type { AtMost, NormalForm } from "../normalise/normal-form.ts";
import type { Family } from "./families.ts";

/** A set of families, a bit for each. */
export type Families = bigint;

export const EVERY_FAMILY: Families = -1n;

export const only = (index: number): Families => 1n << BigInt(index);

export function membersOf(set: Families): number[] {
  const bits = set.toString(2);
  const members: number[] = [];
  for (let at = bits.lastIndexOf("1"); at >= 0; at = at ? bits.lastIndexOf("1", at - 1) : -1) {
    members.push(bits.length - 1 - at);
  }
  return members;
}

/**
 * What an unnamed element can be at most, by the family of function symbols that made it. It is the least fixpoint of
 * the clauses with every disjunct taken and every merge made, below individuals that are in every class. Cutting the
 * unnamed part of a model down to it leaves a model, so nothing outside it needs to be reasoned about.
 */
export class Reach {
  /** For each class, the families whose elements can be in it. */
  readonly classes = new Map<Predicate, Families>();
  /** For each role, the families whose elements can be reached by it from their parent. */
  readonly roles = new Map<Role, Families>();
  private readonly elements: Families;
  private grown = true;

  /** @param unlimited lets every element be in every class, which leaves only the roles to work out */
  constructor(
    form: NormalForm,
    private readonly families: readonly Family[],
    private readonly unlimited: boolean,
  ) {
    this.elements = families.reduce((set, { data }, index) => (data ? set : set | only(index)), 0n);
    for (const [index, family] of families.entries()) this.sow(family, only(index));
    const clauses = [...form.clauses, ...form.pairwise.map(({ rest, left }) => [...rest, notLinked(left, Y)])];
    const local = clauses.filter((clause) => !hasNeighbour(clause));
    const crossing = clauses.filter(hasNeighbour).flatMap((clause) => [clause, flip(clause)]);
    while (this.grown) {
      this.grown = false;
      for (const clause of local) this.applyLocal(clause);
      for (const clause of crossing) this.applyCrossing(clause);
      for (const restriction of form.atMost) this.merge(restriction);
    }
  }

  inClass(predicate: Predicate): Families {
    return this.unlimited ? this.elements : (this.classes.get(predicate) ?? 0n);
  }

  byRole(role: Role): Families {
    return this.roles.get(role) ?? 0n;
  }

  /** The families whose elements can have a successor from one of these. */
  parents(children: Families): Families {
    let parents = 0n;
    for (const index of membersOf(children)) {
      for (const { trigger } of this.families[index].existentials) parents |= this.inClass(trigger);
    }
    return parents;
  }

  /** The families whose elements the restriction can count. */
  countedBy(restriction: AtMost): number[] {
    return membersOf(this.byRole(restriction.role)).filter((i) => !this.families[i].outnumbers.includes(restriction));
  }

  private add<K>(sets: Map<K, Families>, key: K, more: Families): void {
    const before = sets.get(key) ?? 0n;
    if ((before | more) === before) return;
    sets.set(key, before | more);
    this.grown = true;
  }

  /** Gives these families the roles and fillers of another. */
  private sow({ existentials, data }: Family, onto: Families): void {
    for (const { role, filler } of existentials) {
      this.add(this.roles, role, onto);
      if (!data && filler !== undefined) this.add(this.classes, filler, onto);
    }
  }

  private matching(clause: Clause, term: number, within: Families): Families {
    let set = within;
    for (const { kind, positive, symbol, left } of clause) {
      if (!positive && left === term) set &= kind === "role" ? this.byRole(symbol) : this.inClass(symbol);
    }
    return set;
  }

  private conclude(clause: Clause, term: number, set: Families): void {
    for (const { kind, positive, symbol, left } of clause) {
      if (positive && left === term && (kind === "class" || kind === "role"))
        this.add(kind === "role" ? this.roles : this.classes, symbol, set);
    }
  }

  private applyLocal(clause: Clause): void {
    const set = this.matching(clause, X, this.elements);
    if (set !== 0n) this.conclude(clause, X, set);
  }

  /** With `y` as the successor. Its parent may be named, and then meets every condition on `x`. */
  private applyCrossing(clause: Clause): void {
    const children = this.matching(clause, Y, EVERY_FAMILY);
    if (children === 0n) return;
    this.conclude(clause, Y, children);
    if (clause.some(({ positive, left }) => positive && left === X)) {
      this.conclude(clause, X, this.matching(clause, X, this.parents(children)));
    }
  }

  /** Successors may be merged with each other, or with their grandparent. */
  private merge(restriction: AtMost): void {
    const counted = this.countedBy(restriction);
    const siblings = counted.reduce((set, index) => set | only(index), 0n);
    const { guard, role } = restriction;
    const countingParent = this.byRole(inverse(role)) & (guard === undefined ? EVERY_FAMILY : this.inClass(guard));
    for (const index of counted) {
      const family = this.families[index];
      this.sow(family, siblings);
      for (const { trigger, role: own, filler } of family.existentials) {
        const middle = countingParent & this.inClass(trigger);
        if (middle === 0n) continue;
        this.add(this.roles, inverse(own), middle);
        if (filler !== undefined) this.add(this.classes, filler, this.parents(middle));
      }
    }
  }
}
