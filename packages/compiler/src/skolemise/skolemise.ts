import { DEEP, DEEP_NOMINAL, type Strategy } from "@tyto/dlp";
import { LimitError } from "@tyto/limits";
import { toFunctional } from "@tyto/owl";
import { atom, x } from "../atoms.ts";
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
import { assertedClasses, type Existential, type NormalForm } from "../normalise/normal-form.ts";
import type { Vocabulary } from "../vocabulary.ts";
import type { Family } from "./families.ts";
import type { FunctionSymbol, Group, Restriction, Treatment } from "./problem.ts";
import { membersOf, only, type Reach } from "./reach.ts";

/** The most successors that one `≥n` may have where they must be told apart. */
const MOST_SUCCESSORS = 1000;

export interface Skolemised {
  readonly groups: readonly Group[];
  /** The function terms of each existential. */
  readonly terms: ReadonlyMap<Existential, readonly Term[]>;
  /** For a term that existentials share, the functional role that they are all under. */
  readonly functional: ReadonlyMap<Term, Role>;
}

/** Gives the existentials their function symbols, and sorts these into groups that never meet. */
export function skolemise(
  form: NormalForm,
  families: readonly Family[],
  reach: Reach,
  vocabulary: Vocabulary,
  { strategy, countsItself }: { readonly strategy: Strategy; readonly countsItself: boolean },
): Skolemised {
  const familyOf = new Map(families.flatMap(({ existentials }, index) => existentials.map((one) => [one, index])));
  const counted = form.atMost.map((restriction) => reach.countedBy(restriction));
  const comparing = form.pairwise.map(({ left, right }) => membersOf(reach.byRole(left) | reach.byRole(right)));
  const paired = form.comparedPairs.map(({ left, right }) => [left, right].map((one) => familyOf.get(one) as number));
  // An order can pin a value down to one that the data has.
  const ordered = paired.filter((_, index) => !["=", "!="].includes(form.comparedPairs[index].comparison));
  const meetsData = new Set([...counted, ...comparing, ...ordered].flat());
  const nominal = nominalFamilies(form, families, reach, vocabulary);

  let nextTerm = FIRST_FUNCTION;
  const terms = new Map<Existential, readonly Term[]>();
  const symbols = families.map((family, index): FunctionSymbol[] => {
    const [first] = family.existentials;
    // Successors that nothing counts can be copied at will, so one stands for them all. Values cannot be copied,
    // nor can an element that may turn out to be its own parent.
    const impossible = family.outnumbers === form.atMost;
    const shared = family.existentials.length > 1;
    const size =
      !impossible && (shared || family.data || countsItself || meetsData.has(index) || nominal.has(index))
        ? first.count
        : 1;
    if (size > MOST_SUCCESSORS) {
      throw new LimitError(
        `a number restriction needs ${size} different successors, and the limit is ${MOST_SUCCESSORS}: ${toFunctional(first.origin)}`,
      );
    }
    const own = Array.from({ length: size }, () => nextTerm++);
    // The first existential has all the symbols. Under a functional role the others share the one; else each has its part.
    const parts = [...own];
    for (const existential of family.existentials) {
      terms.set(
        existential,
        existential === first || family.under !== undefined ? own : parts.splice(0, existential.count),
      );
    }
    const usersOf = (term: Term): Existential[] => family.existentials.filter((one) => terms.get(one)?.includes(term));
    return own.map((term) => ({
      term,
      data: family.data,
      family: index,
      trigger: usersOf(term).length === 1 ? first.trigger : undefined,
      seeds: usersOf(term).flatMap((existential) => seedsOf(existential, term, family.data)),
    }));
  });

  let nextNeighbour = Y + 1;
  const groups = connect(families.length, [...counted, ...comparing, ...paired]).map((members): Group => {
    const inGroup = (some: readonly number[]): boolean => members.includes(some[0]);
    const restrictions = form.atMost.flatMap(({ guard, limit, role }, index): Restriction[] => {
      if (!inGroup(counted[index])) return [];
      nextNeighbour += limit;
      const countedTerms = counted[index].flatMap((family) => symbols[family].map(({ term }) => term));
      return [{ guard, limit, role, counted: countedTerms, firstNeighbour: nextNeighbour - limit }];
    });
    const comparisons = form.comparedPairs
      .filter((_, index) => inGroup(paired[index]))
      .map(({ left, comparison, right }) => {
        const [[one], [other]] = [left, right].map((side) => terms.get(side) as Term[]);
        return [isNot(left.trigger, X), compared(one, comparison, other)];
      });

    let treatment: Treatment = "summarise";
    if (members.some((index) => nominal.has(index))) treatment = "keep";
    else if (members.some((index) => meetsData.has(index))) {
      const eliminable = strategy === "pure" && !families[members[0]].data && nextNeighbour <= FIRST_FUNCTION;
      treatment = eliminable ? "eliminate" : "keep";
    }
    return {
      symbols: members.flatMap((index) => symbols[index]),
      relations: [...members.flatMap((index) => distinctness(families[index], terms)), ...comparisons],
      restrictions,
      treatment,
      parents: reach.parents(members.reduce((set, index) => set | only(index), 0n)),
    };
  });
  const functional = new Map(
    families.flatMap(({ under }, index) => (under === undefined ? [] : [[symbols[index][0].term, under]])),
  );
  return { groups, terms, functional };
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

/**
 * The families that need `a_f` for the sake of nominals, which have their meaning only in the program: those whose
 * elements can be a nominal, and all above them. If there are none above, the program sees every place where a nominal
 * matters, and is exact. Otherwise that is reported, and `DEEP` tells whether the data gives any `a_f` such a successor.
 */
function nominalFamilies(
  form: NormalForm,
  families: readonly Family[],
  reach: Reach,
  vocabulary: Vocabulary,
): Set<number> {
  const asserted = assertedClasses(form, vocabulary);
  const nominals = [...vocabulary.nominals.values()].filter((predicate) => asserted.has(predicate));
  const touching = new Set(membersOf(nominals.reduce((set, predicate) => set | reach.inClass(predicate), 0n)));
  const leading = reachable(touching, (index) => membersOf(reach.parents(only(index))));
  for (const index of leading) {
    for (const { trigger, origin } of families[index].existentials) {
      if (reach.inClass(trigger) === 0n) continue;
      form.rules.push({
        head: [atom(DEEP)],
        body: [atom(vocabulary.classes[trigger], x), { kind: "unnamed", term: x }],
      });
      if (touching.has(index)) form.shortfalls.push({ kind: DEEP_NOMINAL, axiom: origin });
    }
  }
  return leading;
}
