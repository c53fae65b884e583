import type { Problem, Treatment } from "../skolemise/problem.ts";
import type { Outcome } from "./saturation.ts";

/** The share of all function-free closures that groups which were given up may leave behind. */
const TOLERATED = 0.05;

/**
 * The problem to saturate instead, if any. Past the budget, that is the one without elimination. And what a group
 * concluded before it was given up is true, but of little use: where there is much of it, it burdens the other groups and
 * the engine, so saturation starts again without those groups.
 */
export function secondAttempt(problem: Problem, outcomes: readonly Outcome[]): Problem | undefined {
  const treatments = new Map<number, Treatment>();
  if (outcomes.some(({ exhausted }) => exhausted)) {
    for (const [index, { treatment }] of problem.groups.entries())
      if (treatment === "eliminate") treatments.set(index, "keep");
  } else {
    const givenUp = outcomes.flatMap(({ groups }) => groups).filter(({ treatment }) => treatment === "unfold");
    const leftBehind = givenUp.reduce((sum, { lemmas }) => sum + lemmas, 0);
    if (leftBehind > TOLERATED * problem.clauses.length)
      for (const { group } of givenUp) treatments.set(group, "unfold");
  }
  if (treatments.size === 0) return undefined;
  const groups = problem.groups.map((group, index) => ({
    ...group,
    treatment: treatments.get(index) ?? group.treatment,
  }));
  return { ...problem, groups };
}
