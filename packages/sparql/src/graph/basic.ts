import { RDF_TYPE } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { THING } from "@tyto/owl";
import type { Basic, PathPattern } from "../algebra/model.ts";
import { variablesAmong } from "../algebra/parts.ts";
import { components, isVariable, type PatternTerm, type TriplePattern } from "../plain.ts";
import { separate } from "../schema/descriptions.ts";
import type { Matcher, Search } from "../solutions.ts";
import type { Described } from "./described.ts";
import type { EntailedGraph } from "./entailed.ts";
import type { Demand } from "./facts.ts";
import { type Check, joined, type Part } from "./join.ts";
import { isHierarchy, pathMatcher } from "./paths.ts";

/**
 * Triple patterns and paths that stand side by side. Those about facts go to the engine together, as far as they share
 * variables; each of the others is joined to them.
 */
export async function basicMatcher(
  basic: Basic,
  checks: readonly Check[],
  demand: Demand,
  graph: EntailedGraph,
  limits: Limits,
): Promise<Search> {
  const { triples, paths, described } = await withDescriptions(basic, graph);
  const parts: Part[] = [];
  const isMembership = ([subject, predicate, object]: TriplePattern): boolean =>
    predicate === RDF_TYPE && described.has(object) && !described.has(subject);
  const isAboutFacts = (triple: TriplePattern): boolean =>
    graph.isAboutFacts(triple) && !triple.some((term) => described.has(term));

  let { facts } = graph;
  const conjuncts = graph.resolved(triples.filter(isAboutFacts));
  const memberships = triples
    .filter(isMembership)
    .map((triple) => [triple, described.get(triple[2]) as Described] as const);
  if (memberships.length > 0) {
    const { factsWith, membersOf } = await import("./described.ts");
    facts = await factsWith(
      memberships.map(([, type]) => type),
      graph,
      limits,
    );
    for (const [triple, type] of memberships) {
      if (type.variables.length > 1) parts.push(partOf([triple], membersOf(triple, type, graph, facts)));
      else
        conjuncts.push([graph.resolved([[triple[0], RDF_TYPE, THING]])[0][0], RDF_TYPE, [...type.meanings.keys()][0]]);
    }
  }
  const elsewhere = new Set([
    ...triples.filter((triple) => !isAboutFacts(triple)).flat(),
    ...paths.flatMap(([subject, , object]) => [subject, object]),
    ...[...described.values()].flatMap(({ variables }) => variables),
  ]);
  const isWanted = (name: string): boolean => demand.isWanted(name) || elsewhere.has(name);
  parts.unshift(...components(conjuncts).map((each) => partOf(each, facts.conjunction(each, { ...demand, isWanted }))));

  const endAt = (term: PatternTerm) => ({ term, meanings: described.get(term)?.meanings });
  for (const triple of triples.filter((each) => !isAboutFacts(each) && !isMembership(each))) {
    parts.push(partOf([triple], await graph.pattern(triple, [endAt(triple[0]), endAt(triple[2])])));
  }
  for (const path of paths) {
    const ends = [path[0], path[2]];
    const isAnchored = ends.some((end) => !isVariable(end) || triples.some((triple) => triple.includes(end)));
    const matcher = await pathMatcher(path, isAnchored, graph, limits);
    parts.push({ variables: variablesAmong(ends), subjects: [path[0]], isAnchored: !ends.every(isVariable), matcher });
  }
  for (const { variables, matcher } of described.values()) {
    parts.push({ variables, subjects: [], isAnchored: variables.length === 1, matcher });
  }
  return joined(parts, checks);
}

/** Takes the class expressions out of the pattern. Each has to stand in one of the triples that are left. */
async function withDescriptions(
  basic: Basic,
  graph: EntailedGraph,
): Promise<{ triples: TriplePattern[]; paths: PathPattern[]; described: Map<PatternTerm, Described> }> {
  const { triples, descriptions } = separate(basic.triples);
  const roots = descriptions.map(({ root }) => root);
  const paths: PathPattern[] = [];
  for (const [subject, path, object] of basic.paths) {
    if (!roots.includes(subject) && !roots.includes(object)) paths.push([subject, path, object]);
    else if ("path" in path && isHierarchy(path.path)) triples.push([subject, path.path.iri, object]);
    else graph.refuseDescription(descriptions[0].triples[0][1]);
  }
  const unused = descriptions.find(({ root }) => !triples.some((triple) => triple.includes(root)));
  if (unused) graph.refuseDescription(unused.triples[0][1]);
  const described = roots.length > 0 ? await (await import("./described.ts")).describe(descriptions, graph) : new Map();
  return { triples, paths, described };
}

function partOf(triples: readonly TriplePattern[], matcher: Matcher): Part {
  const ends = triples.flatMap(([subject, predicate, object]) =>
    predicate === RDF_TYPE ? [subject] : [subject, object],
  );
  const subjects = triples.map(([subject]) => subject);
  return { variables: variablesAmong(triples.flat()), subjects, isAnchored: !ends.every(isVariable), matcher };
}
