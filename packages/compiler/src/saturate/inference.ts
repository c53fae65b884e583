import type { Atom, Term } from "../clause.ts";
import type { FunctionSymbol, Problem } from "../skolemise/problem.ts";
import { type Closure, type Literals, merge, type Ranked } from "./literals.ts";

/** What the saturation loop offers to an inference rule. */
export interface Prover {
  readonly problem: Problem;
  readonly literals: Literals;
  symbol(term: Term): FunctionSymbol;
  checkpoint(): void;
  /** How many premises may be woken for a term at once. None, if the engine will build its successors anyway. */
  roomOf(term: Term): number;
  /** Leaves the group of a term to the engine. */
  abandon(term: Term): void;
  /** Charges work to the group of the term. @returns whether that is still being saturated */
  spend(term: Term, attempts?: number): boolean;
  /** Hears of each atom that has come to be maximal on a term. */
  onAtom(term: Term, atom: Atom): void;
  /** Whether a conclusion with at least these literals, drawn at `term`, could be of any use. */
  isPromising(literals: readonly Ranked[], term: Term): boolean;
  /** Takes the conclusion of an inference on a literal whose greatest term is `term`. */
  conclude(literals: readonly Ranked[], term: Term): void;
}

/**
 * Concludes `rest` joined with one side premise of each list, each without its maximal literal. A choice of premises
 * is given up as soon as its part of the conclusion is redundant.
 */
export function resolveAll(
  prover: Prover,
  term: Term,
  rest: readonly Ranked[],
  premises: readonly (readonly Closure[])[],
): void {
  const lists = premises.toSorted((a, b) => a.length - b.length);
  const extend = (literals: readonly Ranked[], index: number): void => {
    if (index === lists.length) {
      prover.conclude(literals, term);
    } else if (lists[index].length === 1 || prover.isPromising(literals, term)) {
      for (const premise of lists[index]) if (!premise.dead) extend(merge(literals, premise.literals, 1), index + 1);
    }
  };
  extend(rest, 0);
}
