import { reachOf, solutionOf } from "../evaluate/join.ts";
import { type Arg, type Atom, type Filter, isVariable } from "../program/rule.ts";
import type { Narrowings } from "./narrowing.ts";

/** One atom of a body, with what is known when its turn comes. */
export interface Turn {
  readonly atom: Atom;
  /** The adornment: the columns that are bound. */
  readonly bound: readonly number[];
  /** The filters that can run before it. */
  readonly filters: readonly Filter[];
}

/** A range is taken to leave one value in this many. */
const RANGE_SELECTIVITY = 10;

/**
 * Sideways information passing: orders a body so that each atom hands bindings to the next. Tests come before
 * look-ups and look-ups before scans, and among equals the one with the fewest facts.
 */
export function passSideways(
  body: readonly Atom[],
  filters: readonly Filter[],
  given: readonly Arg[],
  narrowings: Narrowings,
): Turn[] {
  const known = new Set(given);
  const isKnown = (arg: Arg): boolean => !isVariable(arg) || known.has(arg);
  const cost = ({ predicate, args }: Atom): number => {
    const { estimate, effort } = predicate;
    const reach = reachOf(args, isKnown);
    if (reach < 3) return reach + 1 - 1 / (estimate + 1);
    // Listing it first pairs it with every binding so far, so a guess will not do: one nominal can lead to many facts.
    if (estimate <= 1 && predicate.reach <= 1) return 1;
    const kinds = args.map((arg) => narrowings.get(arg)?.kind);
    // A slice has to be entered first, or every slice would repeat the work that leads up to it.
    if (kinds.includes("ids")) return 4 - 1 / (effort + 1);
    return 4 + (kinds.includes("values") ? effort / RANGE_SELECTIVITY : effort);
  };

  const [atoms, waiting] = [new Set(body), new Set(filters)];
  const ready: Filter[] = [];
  const turns: Turn[] = [];
  while (atoms.size > 0) {
    for (const filter of waiting) {
      if (!filter.args.every(isKnown) && !solutionOf(filter, isKnown, false)) continue;
      waiting.delete(filter);
      ready.push(filter);
      for (const arg of filter.args) known.add(arg);
    }
    const atom = [...atoms].reduce((best, other) => (cost(other) < cost(best) ? other : best));
    atoms.delete(atom);
    turns.push({
      atom,
      bound: [...atom.args.keys()].filter((column) => isKnown(atom.args[column])),
      filters: [...ready],
    });
    for (const arg of atom.args) known.add(arg);
  }
  return turns;
}
