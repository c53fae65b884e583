import type { Strategy } from "@tyto/dlp";
import { LimitError } from "@tyto/limits";
import { toFunctional } from "@tyto/owl";
import {
  type Clause,
  compared,
  FIRST_FUNCTION,
  is,
  isNot,
  linked,
  type Role,
  type Term,
  unequal,
  within,
  X,
  Y,
} from "../clause.ts";
import { MultiMap, reachable } from "../multimap.ts";
import type { Existential, NormalForm } from "../normalise/normal-form.ts";
import type { Family } from "./family.ts";
import type { Families } from "./family-sets.ts";
import type { Generics } from "./generics.ts";
import type { FunctionSymbol, Group, Restriction, Treatment } from "./problem.ts";
import type { Reach } from "./reach.ts";

/** The most successors that one `≥n` may have where they must be told apart. */
const MOST_SUCCESSORS = 1000;

export interface Skolemised {
  readonly groups: readonly Group[];
  /** The existentials of each group. */
  readonly existentials: readonly (readonly Existential[])[];
  /** The function terms of each existential. Where its successors are copies of each other, one stands for all. */
  readonly terms: ReadonlyMap<Existential, readonly Term[]>;
  /** For a term that existentials share, the functional role that they are all under. */
  readonly functional: ReadonlyMap<Term, Role>;
}

export interface SkolemiseOptions {
  readonly strategy: Strategy;
  readonly countsItself: boolean;
  readonly generics: Generics;
  readonly delicate: Families;
}

/** Gives the existentials their function symbols, and sorts these into groups that never meet. */
export function skolemise(
  form: NormalForm,
  families: readonly Family[],
  reach: Reach,
  { strategy, countsItself, generics, delicate }: SkolemiseOptions,
): Skolemised {
  const familyOf = new Map(families.flatMap(({ existentials }, index) => existentials.map((one) => [one, index])));
  const counted = form.atMost.map((restriction) => reach.countedBy(restriction));
  const comparing = form.pairwise.map(({ left, right }) => reach.sets.list(reach.byRole(left) | reach.byRole(right)));
  const paired = form.comparedPairs.map(({ left, right }) => [left, right].map((one) => familyOf.get(one) as number));
  // An order can pin a value down to one that the data has.
  const ordered = paired.filter((_, index) => !["=", "!="].includes(form.comparedPairs[index].comparison));
  const meetsData = new Set([...counted, ...comparing, ...ordered].flat());
  const named = new Set(reach.sets.list(reach.named));

  // Successors that nothing counts can be copied at will. Values cannot be copied, nor can an element that may turn
  // out to be its own parent.
  const { symbols, terms } = symbolsOf(families, ({ existentials, data, outnumbers }, index) => {
    const apart = existentials.length > 1 || data || countsItself || meetsData.has(index) || named.has(index);
    return apart && outnumbers !== form.atMost ? toldApart(existentials[0]) : 1;
  });

  const components = connect(families.length, [...counted, ...comparing, ...paired]);
  const groupOf = new Map(components.flatMap((members, group) => members.map((family) => [family, group])));
  const restrictions = new MultiMap<number | undefined, Restriction>();
  let firstNeighbour = Y + 1;
  for (const [index, { guard, limit, role }] of form.atMost.entries()) {
    if (counted[index].length === 0) continue;
    const countedTerms = counted[index].flatMap((family) => symbols[family].map(({ term }) => term));
    restrictions.add(groupOf.get(counted[index][0]), { guard, limit, role, counted: countedTerms, firstNeighbour });
    firstNeighbour += limit;
  }
  const comparisons = new MultiMap<number | undefined, Clause>();
  for (const [index, { left, comparison, right }] of form.comparedPairs.entries()) {
    const [[one], [other]] = [left, right].map((side) => terms.get(side) as Term[]);
    comparisons.add(groupOf.get(paired[index][0]), [isNot(left.trigger, X), compared(one, comparison, other)]);
  }

  const treatmentOf = (members: readonly number[], group: number): Treatment => {
    if (members.some((index) => named.has(index))) return "keep";
    if (!members.some((index) => meetsData.has(index))) return "summarise";
    const hasVariables = restrictions.all(group).every((one) => one.firstNeighbour + one.limit <= FIRST_FUNCTION);
    return strategy === "pure" && !families[members[0]].data && hasVariables ? "eliminate" : "keep";
  };
  const groups = components.map(
    (members, group): Group => ({
      symbols: members.flatMap((index) => symbols[index]),
      relations: [...members.flatMap((index) => distinctness(families[index], terms)), ...comparisons.all(group)],
      restrictions: restrictions.all(group),
      treatment: treatmentOf(members, group),
      isGeneric: generics.added.has(families[members[0]].existentials[0]),
      genericRoles:
        members.length === 1 && treatmentOf(members, group) === "summarise"
          ? generics.rolesOf.get(families[members[0]].existentials[0])
          : undefined,
      delicate: (delicate & reach.union(members)) !== 0n,
      families: reach.union(members),
      parents: reach.parents(reach.union(members)),
    }),
  );
  const functional = new Map(
    families.flatMap(({ under }, index) => (under === undefined ? [] : [[symbols[index][0].term, under]])),
  );
  const existentials = components.map((members) => members.flatMap((index) => families[index].existentials));
  return { groups, existentials, terms, functional };
}

/** The number of an existential's successors, where each needs a symbol. */
export function toldApart({ count, origin }: Existential): number {
  if (count <= MOST_SUCCESSORS) return count;
  throw new LimitError(
    `a number restriction needs ${count} different successors, and the limit is ${MOST_SUCCESSORS}: ${toFunctional(origin)}`,
  );
}

/** The first existential of a family has all its symbols. Under a functional role the others share the one; else each has its part. */
function symbolsOf(
  families: readonly Family[],
  sizeOf: (family: Family, index: number) => number,
): { symbols: FunctionSymbol[][]; terms: Map<Existential, readonly Term[]> } {
  let nextTerm = FIRST_FUNCTION;
  const terms = new Map<Existential, readonly Term[]>();
  const symbols = families.map((family, index): FunctionSymbol[] => {
    const { existentials, data, under } = family;
    const own = Array.from({ length: sizeOf(family, index) }, () => nextTerm++);
    const parts = [...own];
    for (const one of existentials) {
      terms.set(one, one === existentials[0] || under !== undefined ? own : parts.splice(0, one.count));
    }
    return own.map((term) => {
      const users = existentials.filter((one) => terms.get(one)?.includes(term));
      const trigger = users.length === 1 ? users[0].trigger : undefined;
      return { term, data, family: index, trigger, seeds: users.flatMap((one) => seedsOf(one, term, data)) };
    });
  });
  return { symbols, terms };
}

function seedsOf({ trigger, role, filler }: Existential, term: Term, data: boolean): Clause[] {
  const literals = [linked(role, term), ...(filler === undefined ? [] : [(data ? within : is)(filler, term)])];
  return literals.map((literal) => [isNot(trigger, X), literal]);
}

function distinctness({ existentials, data }: Family, terms: ReadonlyMap<Existential, readonly Term[]>): Clause[] {
  return existentials.flatMap((existential) => {
    const own = terms.get(existential) ?? [];
    const differ = (one: Term, other: Term): Clause => [
      isNot(existential.trigger, X),
      data ? compared(one, "!=", other) : unequal(one, other),
    ];
    return own.flatMap((term, index) => own.slice(0, index).map((other) => differ(term, other)));
  });
}

/** The connected components of `0 … size - 1`, where each set holds together. */
function connect(size: number, sets: readonly (readonly number[])[]): number[][] {
  const links = new MultiMap<number, number>();
  for (const [first, ...rest] of sets) {
    for (const other of rest) {
      links.add(first, other);
      links.add(other, first);
    }
  }
  const placed = new Set<number>();
  const components: number[][] = [];
  for (let index = 0; index < size; index++) {
    if (placed.has(index)) continue;
    const component = [...reachable([index], (from) => links.all(from))].sort((a, b) => a - b);
    for (const member of component) placed.add(member);
    components.push(component);
  }
  return components;
}
