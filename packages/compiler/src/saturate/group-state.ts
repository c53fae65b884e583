import type { Group, Treatment } from "../skolemise/problem.ts";
import type { Closure } from "./literals.ts";

/** Elimination is given up for a group once it has kept this many closures for each of its seeds. */
const ELIMINATION_ALLOWANCE = 100;
/** Saturation is given up for a group once it has kept this many closures, and some more for each seed. */
const ALLOWANCE = 600;
const ALLOWANCE_A_SEED = 4;
/** A generic group does the work of many, and gets the allowance of so many. */
const GENERIC_SHARE = 25;
/** Redundant conclusions cost time too: there may be this many for each closure that may be kept. */
const ATTEMPTS_A_CLOSURE = 20;

/** How far the saturation of one group has come. Facts and implications cost next to nothing, and are not counted. */
export class GroupState {
  treatment: Treatment;
  /** Set once the engine is known to have to build its successors. Saturation may still go on, to spare it work. */
  unfolded = false;
  /** Its closures that mention a function symbol, or several neighbours. */
  readonly closures: Closure[] = [];
  kept = 0;
  attempts = 0;
  /** The function-free closures among those kept. */
  lemmas = 0;
  private readonly seeds: number;

  constructor(readonly group: Group) {
    this.treatment = group.treatment;
    this.seeds = group.symbols.reduce((sum, { seeds }) => sum + seeds.length, group.relations.length);
  }

  /** @param given the part of its allowance that a group still gets */
  allowance(given: number): number {
    return (this.group.isGeneric ? Math.max(GENERIC_SHARE, given) : given) * ALLOWANCE + ALLOWANCE_A_SEED * this.seeds;
  }

  isOvergrown(given: number): boolean {
    const usual = this.allowance(given);
    const allowance = this.treatment === "eliminate" ? ELIMINATION_ALLOWANCE * this.seeds : usual;
    return this.kept > allowance || this.attempts > ATTEMPTS_A_CLOSURE * Math.max(allowance, usual);
  }

  /** Forgets the closures. What they have concluded about one neighbour or none is true all the same. */
  restart(treatment: Treatment): void {
    for (const closure of this.closures.splice(0)) closure.dead = true;
    this.treatment = treatment;
    this.kept = this.attempts = 0;
  }
}
