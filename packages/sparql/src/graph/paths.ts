import { RDFS } from "@tyto/datatypes";
import type { Node } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import type { Path, PathPattern } from "../algebra/model.ts";
import { isVariable, type PatternTerm } from "../plain.ts";
import { areSame, type Matcher, type Solution } from "../solutions.ts";
import type { EntailedGraph } from "./entailed.ts";

/** A property path, read in one direction. */
interface Walk {
  /** Each end as often as SPARQL counts it. */
  from(start: Node): Node[];
  /** At least the nodes that it leads anywhere from. */
  starts(): Iterable<Node>;
}

/**
 * A path is walked from whichever end is known, so it reads only the edges that it meets.
 *
 * @param isAnchored One of its ends is a constant, or is matched by a triple pattern too. Otherwise a value that the
 * path is joined with has to be a node of the graph, even to be reached in no steps.
 */
export async function pathMatcher(
  [subject, path, object]: PathPattern,
  isAnchored: boolean,
  graph: EntailedGraph,
  limits: Limits,
): Promise<Matcher> {
  const [forward, backward] = await walksOf(path, graph, limits);
  const nodes = isAnchored ? undefined : (await graph.open()).nodes();
  return function* (given): Iterable<Solution> {
    const known = (term: PatternTerm, solution: Solution): Node | undefined =>
      isVariable(term) ? solution[term] : term;
    const isReversed = known(subject, given) === undefined && known(object, given) !== undefined;
    const [near, walk, far] = isReversed ? [object, backward, subject] : [subject, forward, object];
    const first = known(near, given);
    for (const start of first === undefined ? new Set(walk.starts()) : [first]) {
      const begun = first === undefined ? { ...given, [near]: start } : given;
      const last = known(far, begun);
      const ends = walk.from(start);
      if (first && ends.length > 0 && ends.every((end) => end === start) && nodes?.has(start) === false) return;
      for (const end of ends) {
        if (last === undefined) yield { ...begun, [far]: end };
        else if (areSame(last, end)) yield begun;
      }
    }
  };
}

type Walks = readonly [forward: Walk, backward: Walk];

async function walksOf(path: Path, graph: EntailedGraph, limits: Limits): Promise<Walks> {
  if (path.kind === "link") return edges(await graph.pattern(["?s", path.iri, "?o"]), []);
  if (path.kind === "negated") return edges(await graph.pattern(["?s", "?p", "?o"]), path.iris);
  if ("paths" in path) {
    const parts: Walks[] = [];
    for (const part of path.paths) parts.push(await walksOf(part, graph, limits));
    const [forward, backward] = [parts.map(([walk]) => walk), parts.map(([, walk]) => walk).reverse()];
    return path.kind === "sequence" ? [sequence(forward), sequence(backward)] : [either(forward), either(backward)];
  }
  const [forward, backward] = await walksOf(path.path, graph, limits);
  if (path.kind === "inverse") return [backward, forward];
  const nodes = path.kind === "oneOrMore" ? undefined : (await graph.open()).nodes().all;
  const repeats = path.kind !== "zeroOrOne" && !isHierarchy(path.path);
  return [closure(forward, repeats, nodes, limits), closure(backward, repeats, nodes, limits)];
}

/** One step of these leads as far as any number do. */
export const isHierarchy = (path: Path): path is Extract<Path, { kind: "link" }> =>
  path.kind === "link" && (path.iri === `${RDFS}subClassOf` || path.iri === `${RDFS}subPropertyOf`);

function edges(matcher: Matcher, excluded: readonly string[]): Walks {
  const ends = (given: Solution, end: string): Node[] =>
    [...matcher(given)].filter((edge) => !excluded.includes(edge["?p"])).map((edge) => edge[end]);
  const walk = (near: string, far: string): Walk => ({
    from: (start) => ends({ [near]: start }, far),
    starts: () => ends({}, near),
  });
  return [walk("?s", "?o"), walk("?o", "?s")];
}

function sequence(walks: readonly Walk[]): Walk {
  return {
    from: (start) => walks.reduce((nodes, walk) => nodes.flatMap(walk.from), [start]),
    starts: walks[0].starts,
  };
}

function either(walks: readonly Walk[]): Walk {
  return {
    from: (start) => walks.flatMap((walk) => walk.from(start)),
    starts: () => walks.flatMap((walk) => [...walk.starts()]),
  };
}

/** `?`, `*` and `+`, which give each end once. With `nodes`, it may take no step at all. */
function closure(step: Walk, repeats: boolean, nodes: (() => Iterable<Node>) | undefined, limits: Limits): Walk {
  return {
    from(start) {
      const reached = new Set([...(nodes ? [start] : []), ...step.from(start)]);
      // A set's iterator also visits what is added on the way.
      for (const node of repeats ? reached : []) {
        limits.checkpoint();
        for (const next of step.from(node)) reached.add(next);
      }
      return [...reached];
    },
    starts: () => [...(nodes?.() ?? []), ...step.starts()],
  };
}
