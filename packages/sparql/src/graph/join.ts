import type { PatternTerm } from "../plain.ts";
import type { Matcher, Search, Solution } from "../solutions.ts";

/** What is matched in one go. */
export interface Part {
  readonly variables: readonly string[];
  readonly subjects: readonly PatternTerm[];
  /** It names an individual or a value, and so likely has few solutions. */
  readonly isAnchored: boolean;
  readonly matcher: Matcher;
}

/** A condition on some variables. */
export interface Check {
  readonly variables: readonly string[];
  holds(solution: Solution): boolean;
}

interface Step {
  readonly matcher: Matcher;
  /** Those whose last variable this step binds. */
  readonly checks: readonly Check[];
}

const TRIES_A_SIGN = 2048;

/** Joins the parts depth first, so that the first solution comes at once however many there are. */
export function joined(parts: readonly Part[], checks: readonly Check[]): Search {
  if (parts.length === 1 && checks.length === 0) return parts[0].matcher;
  const variables = [...new Set(parts.flatMap((part) => part.variables))];
  const orders = new Map<string, Step[]>();
  let tried = 0;

  function* extend(solution: Solution, steps: readonly Step[], at: number): Iterable<Solution | undefined> {
    const { matcher, checks } = steps[at];
    for (const next of matcher(solution)) {
      if (++tried % TRIES_A_SIGN === 0) yield undefined;
      if (!checks.every((check) => check.holds(next))) continue;
      if (at + 1 < steps.length) yield* extend(next, steps, at + 1);
      else yield next;
    }
  }
  return (given) => {
    const bound = variables.filter((name) => name in given);
    const steps = orders.get(bound.join()) ?? stepsOf(parts, checks, bound);
    orders.set(bound.join(), steps);
    return extend(given, steps, 0);
  };
}

function stepsOf(parts: readonly Part[], checks: readonly Check[], given: readonly string[]): Step[] {
  const bound = new Set(given);
  const isBound = (name: string): boolean => bound.has(name);
  const isFiltered = (part: Part): boolean =>
    checks.some(({ variables }) => variables.length > 0 && variables.every((name) => part.variables.includes(name)));
  // A subject has few objects, while an object, such as the root of a hierarchy, may have any number of subjects.
  const merits: ((part: Part) => boolean)[] = [
    (part) => part.variables.every(isBound),
    (part) => part.subjects.some(isBound),
    (part) => part.variables.some(isBound),
    (part) => part.isAnchored,
    isFiltered,
  ];
  const [partsLeft, checksLeft] = [new Set(parts), new Set(checks)];
  const steps: Step[] = [];
  do {
    const left = [...partsLeft];
    const next: Part | undefined = merits.map((merit) => left.find(merit)).find(Boolean) ?? left[0];
    partsLeft.delete(next);
    for (const name of next?.variables ?? []) bound.add(name);
    const due = [...checksLeft].filter(({ variables }) => partsLeft.size === 0 || variables.every(isBound));
    for (const check of due) checksLeft.delete(check);
    steps.push({ matcher: next?.matcher ?? ((solution) => [solution]), checks: due });
  } while (partsLeft.size > 0);
  return steps;
}
