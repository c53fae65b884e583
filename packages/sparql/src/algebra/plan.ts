import type { Limits } from "@tyto/limits";
import {
  collect,
  type Matcher,
  mapBatches,
  matchAll,
  merged,
  pick,
  type Solution,
  type Solutions,
  SolutionTable,
} from "../solutions.ts";

/** An operator of the algebra, ready to run. */
export interface Plan {
  /** Those that it may bind. */
  readonly variables: readonly string[];
  /**
   * To put a solution's values for its variables is the same as to join with that solution. Triple patterns are so;
   * what can tell whether a variable is bound, as OPTIONAL can, is not.
   */
  readonly isTransparent: boolean;
  /** For each seed, the solutions with the seed's values put for its variables, merged with the seed. */
  run(seeds: readonly Solution[]): Solutions;
}

/** The seeds of a whole query. */
export const UNSEEDED: readonly Solution[] = [{}];

/** Keeps the solutions for which an expression holds. */
export type Sieve = (solutions: Solutions) => Solutions;

type Joiner = (batch: readonly Solution[]) => Solutions;

const variablesOf = (plans: readonly Plan[]): string[] => [...new Set(plans.flatMap((plan) => plan.variables))];

export function matching(variables: readonly string[], matcher: Matcher, limits: Limits): Plan {
  return { variables, isTransparent: true, run: (seeds) => matchAll(seeds, matcher, limits) };
}

export function table(variables: readonly string[], solutions: readonly Solution[], limits: Limits): Plan {
  const indexed = new SolutionTable(solutions);
  return matching(variables, (given) => merged(given, indexed.compatibleWith(given)), limits);
}

/** A subquery: seeds do not reach into it, and it is evaluated once however often it is joined with. */
export function closed(variables: readonly string[], evaluate: () => Solutions, limits: Limits): Plan {
  let held: Plan | undefined;
  return {
    variables,
    isTransparent: true,
    async *run(seeds) {
      if (seeds === UNSEEDED) return yield* evaluate();
      held ??= table(variables, await collect(evaluate()), limits);
      yield* held.run(seeds);
    },
  };
}

export function union(plans: readonly Plan[]): Plan {
  return {
    variables: variablesOf(plans),
    isTransparent: plans.every((plan) => plan.isTransparent),
    async *run(seeds) {
      for (const plan of plans) yield* plan.run(seeds);
    },
  };
}

export function join(left: Plan, right: Plan, limits: Limits): Plan {
  return {
    variables: variablesOf([left, right]),
    isTransparent: left.isTransparent && right.isTransparent,
    async *run(seeds) {
      const joiner = joinerFor(right, seeds, limits);
      for await (const batch of left.run(seeds)) yield* joiner(batch);
    },
  };
}

export function leftJoin(left: Plan, right: Plan, sieve: Sieve, tag: string, limits: Limits): Plan {
  return {
    variables: variablesOf([left, right]),
    isTransparent: false,
    async *run(seeds) {
      const joiner = joinerFor(right, seeds, limits);
      for await (const batch of left.run(seeds)) {
        const matched = new Set<number>();
        for await (const found of sieve(joiner(tagged(batch, tag)))) {
          for (const solution of found) matched.add(positionIn(solution, tag));
          yield found.map(({ [tag]: _, ...solution }) => solution);
        }
        yield batch.filter((_, at) => !matched.has(at));
      }
    },
  };
}

/** Drops a solution if the right has a compatible one that shares a variable with it. */
export function minus(left: Plan, right: Plan): Plan {
  const shared = left.variables.filter((name) => right.variables.includes(name));
  return {
    variables: left.variables,
    isTransparent: false,
    async *run(seeds) {
      let subtrahend: SolutionTable | undefined;
      for await (const batch of left.run(seeds)) {
        subtrahend ??= new SolutionTable(shared.length > 0 ? await collect(right.run(seeds)) : []);
        const isRemoved = (solution: Solution): boolean | undefined =>
          subtrahend
            ?.compatibleWith(solution)
            .some((other) => shared.some((name) => name in solution && name in other));
        yield batch.filter((solution) => !isRemoved(solution));
      }
    },
  };
}

/** The positions in a batch of the solutions for which EXISTS holds. The pattern runs once for them all. */
export async function witnessed(pattern: Plan, batch: readonly Solution[], tag: string): Promise<Set<number>> {
  const positions = new Set<number>();
  for await (const found of pattern.run(tagged(batch, tag))) {
    for (const solution of found) positions.add(positionIn(solution, tag));
    if (positions.size === batch.length) break;
  }
  return positions;
}

export function project(solutions: Solutions, variables: readonly string[]): Solutions {
  return mapBatches(solutions, (batch) => batch.map((solution) => pick(solution, variables)));
}

export function distinct(solutions: Solutions, variables: readonly string[]): Solutions {
  const seen = new Set<string>();
  const isNew = (solution: Solution): boolean =>
    seen.size < seen.add(JSON.stringify(variables.map((name) => solution[name]))).size;
  return mapBatches(solutions, (batch) => batch.filter(isNew));
}

export async function* slice(solutions: Solutions, start: number, length = Number.POSITIVE_INFINITY): Solutions {
  let position = 0;
  for await (const batch of solutions) {
    yield batch.slice(Math.max(0, start - position), start + length - position);
    position += batch.length;
    if (position >= start + length) return;
  }
}

/** What a transparent plan is joined with goes into it as seeds, so that it reads only what those need. */
function joinerFor(plan: Plan, seeds: readonly Solution[], limits: Limits): Joiner {
  if (plan.isTransparent) return plan.run;
  let held: Plan | undefined;
  return async function* (batch) {
    held ??= table(plan.variables, await collect(plan.run(seeds)), limits);
    yield* held.run(batch);
  };
}

/** Numbers the solutions in a variable of their own, by which what comes of each can be traced back to it. */
function tagged(batch: readonly Solution[], tag: string): Solution[] {
  return batch.map((solution, at) => ({ ...solution, [tag]: `_:${at}` }));
}

const positionIn = (solution: Solution, tag: string): number => Number(solution[tag].slice(2));
