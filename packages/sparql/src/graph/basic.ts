import type { Algebra } from "@traqula/algebra-transformations-1-1";
import { RDF_TYPE } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { patternOf, patternTermOf } from "../algebra/terms.ts";
import { isVariable, type PatternTerm, type TriplePattern } from "../plain.ts";
import type { Matcher, Solution } from "../solutions.ts";
import { type EntailedGraph, type Restriction, variablesAmong } from "./entailed.ts";
import { pathMatcher } from "./paths.ts";

/** What is matched in one go. */
interface Part {
  readonly variables: readonly string[];
  /** It names an individual or a value, and so likely has few solutions. */
  readonly isAnchored: boolean;
  readonly matcher: Matcher;
}

/**
 * Triple patterns and paths that stand side by side. Those about facts go to the engine together, as far as they share
 * variables; each of the others is joined to them.
 */
export async function basicMatcher(
  operations: readonly (Algebra.Bgp | Algebra.Path)[],
  restrictions: readonly Restriction[],
  graph: EntailedGraph,
  limits: Limits,
): Promise<{ variables: string[]; matcher: Matcher }> {
  const patterns = operations.flatMap((each) => ("patterns" in each ? each.patterns.map(patternOf) : []));
  const parts = components(patterns.filter((pattern) => graph.isAboutFacts(pattern))).map((component) =>
    partOf(component.flat(), component.flatMap(endsOf), graph.conjunction(component, restrictions)),
  );
  for (const pattern of patterns.filter((each) => !graph.isAboutFacts(each))) {
    parts.push(partOf(pattern, endsOf(pattern), await graph.pattern(pattern)));
  }
  for (const path of operations.filter((each) => "predicate" in each)) {
    const ends = [path.subject, path.object].map(patternTermOf);
    parts.push(partOf(ends, ends, await pathMatcher(ends[0], path.predicate, ends[1], graph, limits)));
  }

  function* extend(solution: Solution, order: readonly Part[], at: number): Iterable<Solution> {
    limits.checkpoint();
    for (const next of order[at].matcher(solution)) {
      if (at + 1 < order.length) yield* extend(next, order, at + 1);
      else yield next;
    }
  }
  const variables = [...new Set(parts.flatMap((part) => part.variables))];
  if (parts.length <= 1) return { variables, matcher: parts[0]?.matcher ?? ((given) => [given]) };
  return { variables, matcher: (given) => extend(given, ordered(parts, Object.keys(given)), 0) };
}

const endsOf = ([subject, predicate, object]: TriplePattern): PatternTerm[] =>
  predicate === RDF_TYPE ? [subject] : [subject, object];

function partOf(terms: readonly PatternTerm[], ends: readonly PatternTerm[], matcher: Matcher): Part {
  return { variables: variablesAmong(terms), isAnchored: !ends.every(isVariable), matcher };
}

/** The groups of patterns that are connected by variables. */
function components(patterns: readonly TriplePattern[]): TriplePattern[][] {
  let groups: TriplePattern[][] = [];
  for (const pattern of patterns) {
    const variables = variablesAmong(pattern);
    const touched = groups.filter((group) => group.flat().some((term) => variables.includes(term)));
    groups = [...groups.filter((group) => !touched.includes(group)), [...touched.flat(), pattern]];
  }
  return groups;
}

/** Next comes a part that joins with what is bound, or failing that an anchored one. */
function ordered(parts: readonly Part[], bound: readonly string[]): Part[] {
  if (parts.length === 0) return [];
  const next =
    parts.find(({ variables }) => variables.some((name) => bound.includes(name))) ??
    parts.find(({ isAnchored }) => isAnchored) ??
    parts[0];
  const rest = parts.filter((part) => part !== next);
  return [next, ...ordered(rest, [...bound, ...next.variables])];
}
