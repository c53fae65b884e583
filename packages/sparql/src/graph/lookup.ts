import { keyOf, type Matcher, merged, pick, type Solution, SolutionTable } from "../solutions.ts";

export interface Relation {
  readonly variables: readonly string[];
  /** The solutions in which some of the variables are as fixed. They need not bind those. */
  solve(fixed: Solution): Iterable<Solution>;
}

/**
 * Joins solutions with a relation, one by one, without asking it once for each. The first few keys are asked for
 * alone, which keeps a selective query selective. Once `patience` of them have been, the relation is asked for all it
 * has, and a hash table answers from then on. So the cost is never far above that of the better of the two ways.
 */
export function lookUp({ variables, solve }: Relation, patience: number): Matcher {
  const known = new Map<string, readonly Solution[]>();
  let whole: SolutionTable | undefined;
  let wasScanned = false;

  function compatibleWith(given: Solution): Iterable<Solution> {
    if (whole) return whole.compatibleWith(given);
    const bound = variables.filter((name) => name in given);
    if (bound.length > 0) {
      const key = `${bound} ${keyOf(given, bound)}`;
      if (!known.has(key) && known.size < patience) known.set(key, [...solve(pick(given, bound))]);
      const found = known.get(key);
      if (found) return found;
    } else if (!wasScanned) {
      // The first pattern of a query is read once, and under a LIMIT not even to its end.
      wasScanned = true;
      return solve({});
    }
    known.clear();
    whole = new SolutionTable([...solve({})]);
    return whole.compatibleWith(given);
  }

  return (given) => merged(given, compatibleWith(given));
}
