import { satisfiable } from "@tyto/datatypes";
import type { AtMostRule, Id } from "@tyto/dlp";
import { constraintsOf, minimalConflict } from "../ground/constraints.ts";
import { isIndividual, isLater } from "../universe.ts";
import { EQUAL, type Inner, isSlot, type Outer, PARENT, SELF } from "./atoms.ts";
import type { Assumptions, Core, Model } from "./chainer.ts";
import type { Clauses, Draft, Edge } from "./clauses.ts";

/** A successor that has not given way to another term. */
export interface Child {
  readonly slot: Id;
  /** The successors that it stands for, in ascending order. */
  readonly symbols: readonly number[];
}

/** An element that meets every rule, given that its children do. */
export interface Element extends Model {
  readonly children: readonly Child[];
}

const NONE: readonly never[] = [];

/**
 * Finds a model of one element. The clauses of counting, of values and of equal neighbours are too many to list, so
 * each model is inspected, and those that it violates are added.
 */
export class Elements {
  /** The sets of tests that values have been found to meet. */
  private readonly met = new Set<string>();

  constructor(private readonly clauses: Clauses) {}

  solve(assumptions: Assumptions): Element | Core[] {
    for (;;) {
      const model = this.clauses.solver.solve(assumptions);
      if (Array.isArray(model)) return model;
      const relations = model.atoms.filter(
        (atom) => this.clauses.inner.all[atom].terms[0] !== SELF || this.clauses.inner.all[atom].terms.length > 1,
      );
      if (relations.length === 0) return { ...model, children: NONE };
      const inspection = new Inspection(this.clauses, relations, assumptions);
      const repairs = inspection.ofEqualNeighbours();
      if (repairs.length === 0) repairs.push(...inspection.ofCounts(), ...this.ofValues(relations));
      if (repairs.length === 0) {
        return { ...model, relied: [...model.relied, ...inspection.relied], children: inspection.children() };
      }
      for (const draft of repairs) this.clauses.commit(draft);
    }
  }

  /** A clause against each connected set of true tests that no values can meet. */
  private ofValues(relations: readonly Inner[]): Draft[] {
    const { inner, universe } = this.clauses;
    const tests = relations.filter((atom) => inner.all[atom].condition);
    const canHold = (some: readonly Inner[]): boolean =>
      satisfiable(
        some
          .map((atom) => inner.all[atom])
          .flatMap(({ condition, terms }) => (condition ? constraintsOf(condition, terms[0], terms[1], universe) : [])),
      );
    return connected(tests, (atom) => inner.all[atom].terms.filter(isSlot)).flatMap((set) => {
      const key = set.sort().join();
      if (this.met.has(key)) return [];
      if (!canHold(set)) return { body: minimalConflict(set, canHold), head: [], outer: [] };
      this.met.add(key);
      return [];
    });
  }
}

/** The neighbours of the element in one model. */
class Inspection {
  readonly relied: Outer[] = [];
  private readonly rewritten = new Set<Id>();
  private readonly edges: readonly Edge[];

  constructor(
    private readonly clauses: Clauses,
    relations: readonly Inner[],
    private readonly assumptions: Assumptions,
  ) {
    for (const { predicate, terms } of relations.map((atom) => clauses.inner.all[atom])) {
      if (predicate === EQUAL) this.rewritten.add(terms[0]);
    }
    this.edges = relations
      .flatMap((atom) => clauses.edgesOf(atom))
      .filter(({ neighbour }) => !this.rewritten.has(neighbour));
  }

  /** The parent and the constants may be one and the same, and then have the same edges. */
  ofEqualNeighbours(): Draft[] {
    const { clauses } = this;
    const outside = this.edges.filter(({ neighbour }) => neighbour === PARENT || isIndividual(neighbour));
    const neighbours = [...new Set(outside.map(({ neighbour }) => neighbour))];
    const pairs = neighbours.flatMap((one, at) => neighbours.slice(0, at).map((other) => [one, other]));
    return pairs.flatMap(([one, other]) => {
      const different = clauses.equality(one, other, false);
      if (this.relyOn(different)) return [];
      return outside.flatMap(({ atom, neighbour }): Draft[] => {
        if (neighbour !== one && neighbour !== other) return [];
        const { predicate, terms } = clauses.inner.all[atom];
        const twin = clauses.inner.of(
          predicate,
          terms.map((term) => (term === neighbour ? one + other - term : term)),
        );
        return clauses.solver.isTrue(twin) ? [] : [{ body: [atom], head: [twin], outer: [different] }];
      });
    });
  }

  /** Where too many neighbours are left unmerged, the earliest of them are taken with each of the others in turn. */
  ofCounts(): Draft[] {
    const { clauses } = this;
    const byRole = new Map<string, Edge[]>();
    for (const edge of this.edges) if (!byRole.get(edge.role)?.push(edge)) byRole.set(edge.role, [edge]);
    return [...byRole].flatMap(([role, edges]) => {
      const applies = ({ guard, limit }: AtMostRule): boolean =>
        edges.length > limit && (guard === undefined || clauses.solver.isTrue(clauses.inner.ofClass(guard)));
      const [rule] = (clauses.atMost.get(role) ?? NONE).filter(applies).sort((a, b) => a.limit - b.limit);
      const counted = rule ? this.distinct(edges) : NONE;
      return counted.slice(rule?.limit).map((extra) => this.merging(rule, [...counted.slice(0, rule.limit), extra]));
    });
  }

  children(): Child[] {
    const symbols = new Map<Id, number[]>();
    for (const { atom, neighbour } of this.edges) {
      const symbol = this.clauses.isElementSlot(neighbour) ? this.clauses.symbolOf(atom) : undefined;
      if (symbol !== undefined && !symbols.get(neighbour)?.push(symbol)) symbols.set(neighbour, [symbol]);
    }
    return Array.from(symbols, ([slot, own]) => ({ slot, symbols: own.sort((a, b) => a - b) }));
  }

  private relyOn(literal: Outer): boolean {
    const holds = this.assumptions.holds(literal);
    if (holds) this.relied.push(literal);
    return holds;
  }

  /** The edges in the order of their neighbours, without those to one that is known to be an earlier one. */
  private distinct(edges: readonly Edge[]): Edge[] {
    const isElsewhere = (term: Id): boolean => term === PARENT || term === SELF || isIndividual(term);
    const left: Edge[] = [];
    for (const edge of edges.toSorted((a, b) => (isLater(a.neighbour, b.neighbour) ? 1 : -1))) {
      const isSame = ({ neighbour }: Edge): boolean =>
        this.relyOn(this.clauses.equality(edge.neighbour, neighbour, true));
      if (!isElsewhere(edge.neighbour) || !left.some(isSame)) left.push(edge);
    }
    return left;
  }

  private merging({ guard }: AtMostRule, edges: readonly Edge[]): Draft {
    const draft: Draft = { body: edges.map(({ atom }) => atom).reverse(), head: [], outer: [] };
    if (guard !== undefined) draft.body.push(this.clauses.inner.ofClass(guard));
    for (const [at, { neighbour }] of [...edges.entries()].reverse()) {
      for (const other of edges.slice(0, at).reverse())
        this.clauses.say(draft, EQUAL, [neighbour, other.neighbour], true);
    }
    return draft;
  }
}

/** Sorts items into the sets that their keys hold together. */
function connected<T>(items: readonly T[], keysOf: (item: T) => readonly Id[]): T[][] {
  const byKey = new Map<Id, T[]>();
  for (const item of items) for (const key of keysOf(item)) if (!byKey.get(key)?.push(item)) byKey.set(key, [item]);
  const placed = new Set<T>();
  return items.flatMap((item) => {
    if (placed.has(item)) return [];
    const keys = new Set(keysOf(item));
    const set = new Set<T>();
    for (const key of keys) {
      for (const other of byKey.get(key) ?? NONE) {
        set.add(other);
        placed.add(other);
        for (const next of keysOf(other)) keys.add(next);
      }
    }
    return [[...set]];
  });
}
