import type { Limits } from "@tyto/limits";
import {
  collect,
  mapBatches,
  matchAll,
  merged,
  type Search,
  type Solution,
  type Solutions,
  SolutionTable,
} from "../solutions.ts";

/** An operator of the algebra, ready to run. */
export interface Plan {
  /**
   * To put a solution's values for its variables is the same as to join with that solution. Triple patterns are so;
   * what can tell whether a variable is bound, as OPTIONAL can, is not, and is given one seed at a time.
   */
  readonly isTransparent: boolean;
  /** For each seed, the solutions with the seed's values put for its variables, merged with the seed. */
  run(seeds: readonly Solution[]): Solutions;
}

/** The seeds of a whole query. */
export const UNSEEDED: readonly Solution[] = [{}];

export type Test = (solution: Solution) => boolean;

export function matching(search: Search, limits: Limits): Plan {
  return { isTransparent: true, run: (seeds) => matchAll(seeds, search, limits) };
}

export function table(solutions: readonly Solution[], limits: Limits): Plan {
  const indexed = new SolutionTable(solutions);
  return matching((given) => merged(given, indexed.compatibleWith(given)), limits);
}

/** A subquery: seeds do not reach into it, and it is evaluated once however often it is joined with. */
export function closed(evaluate: () => Solutions, limits: Limits): Plan {
  let held: Plan | undefined;
  return {
    isTransparent: true,
    *run(seeds) {
      if (seeds === UNSEEDED) return yield* evaluate();
      held ??= table(yield* collect(evaluate()), limits);
      yield* held.run(seeds);
    },
  };
}

export function union(plans: readonly Plan[]): Plan {
  return {
    isTransparent: plans.every((plan) => plan.isTransparent),
    *run(seeds) {
      for (const plan of plans) yield* plan.run(seeds);
    },
  };
}

export function filter(input: Plan, holds: Test): Plan {
  return { isTransparent: false, run: (seeds) => mapBatches(input.run(seeds), (batch) => batch.filter(holds)) };
}

export function join(left: Plan, right: Plan, limits: Limits): Plan {
  return {
    isTransparent: left.isTransparent && right.isTransparent,
    *run(seeds) {
      const joined = joinable(right, seeds, limits);
      for (const batch of left.run(seeds)) yield* batch.length > 0 ? joined.run(batch) : [batch];
    },
  };
}

export function leftJoin(left: Plan, right: Plan, holds: Test, limits: Limits): Plan {
  return {
    isTransparent: false,
    *run(seeds) {
      const joined = joinable(right, seeds, limits);
      for (const batch of left.run(seeds)) {
        let kept: Solution[] = [];
        for (const solution of batch) {
          let isMatched = false;
          let read = 0;
          for (const found of joined.run([solution])) {
            const matches = found.filter(holds);
            isMatched ||= matches.length > 0;
            kept.push(...matches);
            read += found.length + 1;
            if (kept.length + read < 2 * batch.length) continue;
            yield kept;
            kept = [];
          }
          if (!isMatched) kept.push(solution);
        }
        yield kept;
      }
    },
  };
}

/** Drops a solution if the right has a compatible one that shares a variable with it. */
export function minus(left: Plan, right: Plan, shared: readonly string[]): Plan {
  return {
    isTransparent: false,
    *run(seeds) {
      const subtrahend = new SolutionTable(shared.length > 0 ? yield* collect(right.run(seeds)) : []);
      const isKept = (solution: Solution): boolean => {
        const bound = shared.filter((name) => name in solution);
        if (bound.length === 0) return true;
        return !subtrahend.compatibleWith(solution).some((other) => bound.some((name) => name in other));
      };
      yield* mapBatches(left.run(seeds), (batch) => batch.filter(isKept));
    },
  };
}

/** EXISTS: the pattern runs no further than its first solution. */
export function exists(pattern: Plan): Test {
  return (solution) => {
    for (const batch of pattern.run([solution])) if (batch.length > 0) return true;
    return false;
  };
}

/** What a transparent plan is joined with goes into it as seeds, so that it reads only what those need. */
function joinable(plan: Plan, seeds: readonly Solution[], limits: Limits): Plan {
  return plan.isTransparent ? plan : closed(() => plan.run(seeds), limits);
}
