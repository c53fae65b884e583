import { type Atom, atomOf, type Clause, type Literal, Y } from "../clause.ts";
import { MultiMap } from "../multimap.ts";
import type { Closure } from "./literals.ts";

/** A function-free closure, with `y` in the place that `f(x)` is to take. */
export interface MainPremise {
  readonly closure: Closure;
  /** The atoms of the selected literals: all the negative ones on `y`. */
  readonly selected: readonly Atom[];
  readonly rest: Clause;
  /** The classes that it concludes of `y`. */
  readonly heads: readonly Atom[];
}

export function mainPremise(closure: Closure, clause: Clause): MainPremise {
  const selected: Atom[] = [];
  const heads: Atom[] = [];
  const rest: Literal[] = [];
  for (const literal of clause) {
    const atom = literal.left === Y ? atomOf(literal) : undefined;
    if (atom !== undefined && !literal.positive) selected.push(atom);
    else rest.push(literal);
    if (atom !== undefined && literal.positive && literal.kind === "class") heads.push(atom);
  }
  return { closure, selected, rest, heads };
}

/** A set of atoms, or the keys of a map. */
export interface Atoms {
  readonly size: number;
  has(atom: Atom): boolean;
  keys(): Iterable<Atom>;
}

/**
 * Main premises by their selected atoms. One with several is found by a pair of them, so that a role, or a class near
 * the top, which thousands of premises select, costs a term no more than the few atoms that the term has.
 */
export class MainPremises {
  readonly unconditional: MainPremise[] = [];
  size = 0;
  private readonly single: (MainPremise[] | undefined)[] = [];
  private readonly paired: (MultiMap<Atom, MainPremise> | undefined)[] = [];

  /** @param atoms one more than the greatest atom that is common */
  constructor(atoms: number) {
    this.single = new Array(atoms).fill(undefined);
    this.paired = new Array(atoms).fill(undefined);
  }

  add(main: MainPremise): void {
    const { selected } = main;
    this.size++;
    if (selected.length === 0) this.unconditional.push(main);
    for (const atom of selected) {
      const others = selected.filter((other) => other !== atom);
      if (others.length === 0) {
        this.single[atom] ??= [];
        this.single[atom].push(main);
      } else {
        this.paired[atom] ??= new MultiMap();
        this.paired[atom].add(
          others.reduce((a, b) => (this.partners(b) < this.partners(a) ? b : a)),
          main,
        );
      }
    }
  }

  /** With how many other atoms this one is selected. */
  partners(atom: Atom): number {
    return this.paired[atom]?.size ?? 0;
  }

  /** The premises that select nothing else. */
  selecting(atom: Atom): readonly MainPremise[] | undefined {
    return this.single[atom];
  }

  /** Visits at least the premises that select the atom, and besides it some of `present` and nothing else. */
  visitPaired(atom: Atom, present: Atoms, visit: (main: MainPremise) => void): void {
    const byPartner = this.paired[atom];
    if (!byPartner) return;
    if (byPartner.size <= present.size) {
      for (const [partner, mains] of byPartner) if (present.has(partner)) for (const main of mains) visit(main);
    } else {
      for (const partner of present.keys()) for (const main of byPartner.all(partner)) visit(main);
    }
  }
}
