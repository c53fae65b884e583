import { inverse, type Role } from "../clause.ts";
import { MultiMap, reachable } from "../multimap.ts";
import type { NormalForm } from "../normalise/normal-form.ts";
import type { Family } from "./family.ts";

/** A set of families, as bits. In a large ontology several families share a bit, and a set has all of them or none. */
export type Families = bigint;

export const EVERY_FAMILY: Families = -1n;

/** Up to this many families each have a bit of their own. Beyond it, those that nothing can count share `SHARED_BITS`. */
export const FEW = 1024;
const SHARED_BITS = 256;
const COUNTED_BITS = 4096;

export function bitsOf(set: Families): number[] {
  const digits = set.toString(2);
  const bits: number[] = [];
  for (let at = digits.lastIndexOf("1"); at >= 0; at = at ? digits.lastIndexOf("1", at - 1) : -1) {
    bits.push(digits.length - 1 - at);
  }
  return bits;
}

/** Unites some of a list of sets, eight at a time. */
export class Unions {
  /** For each byte of a choice, the unions so far by its value. */
  private readonly tables: Families[][] = [];
  private readonly all: Families;

  constructor(private readonly sets: readonly Families[]) {
    this.all = sets.reduce((union, set) => union | set, 0n);
  }

  of(choice: Families): Families {
    const digits = choice.toString(16);
    let union = 0n;
    for (let end = digits.length, place = 0; end > 0 && union !== this.all; end -= 2, place++) {
      const byte = Number.parseInt(digits.slice(Math.max(0, end - 2), end), 16);
      if (byte === 0) continue;
      this.tables[place] ??= new Array(256);
      this.tables[place][byte] ??= bitsOf(BigInt(byte)).reduce((set, bit) => set | this.sets[8 * place + bit], 0n);
      union |= this.tables[place][byte];
    }
    return union;
  }
}

/** Which family has which bit. Families that share one have the same role. */
export class FamilySets {
  /** The families of each bit. */
  readonly members: number[][] = [];
  private readonly sets: Families[];

  constructor(families: readonly Family[], form: NormalForm) {
    const countable = countableRoles(form);
    const byRole = new MultiMap<Role, number>();
    for (const [index, { existentials }] of families.entries()) byRole.add(existentials[0].role, index);
    const counted = families.filter(({ existentials }) => countable.has(existentials[0].role)).length;
    this.sets = new Array(families.length);
    for (const [role, indices] of byRole) {
      const crowding = countable.has(role) ? counted / COUNTED_BITS : families.length / SHARED_BITS;
      const size = families.length <= FEW ? 1 : Math.ceil(crowding);
      for (let start = 0; start < indices.length; start += size) {
        const set = 1n << BigInt(this.members.push(indices.slice(start, start + size)) - 1);
        for (const index of indices.slice(start, start + size)) this.sets[index] = set;
      }
    }
  }

  /** The least set with the family. */
  with(family: number): Families {
    return this.sets[family];
  }

  list(set: Families): number[] {
    return bitsOf(set).flatMap((bit) => this.members[bit]);
  }
}

/** The roles that can lead to one which an at-most restriction counts, or whose values are compared. */
export function countableRoles({ clauses, atMost, pairwise }: NormalForm): Set<Role> {
  const sources = new MultiMap<Role, Role>();
  for (const clause of clauses) {
    const head = clause.find(({ kind, positive }) => kind === "role" && positive);
    for (const { kind, positive, symbol } of head ? clause : []) {
      if (!head || kind !== "role" || positive) continue;
      sources.add(head.symbol, symbol);
      sources.add(inverse(head.symbol), inverse(symbol));
    }
  }
  const counted = [...atMost.map(({ role }) => role), ...pairwise.flatMap(({ left, right }) => [left, right])];
  return reachable(counted, (role) => sources.all(role));
}
