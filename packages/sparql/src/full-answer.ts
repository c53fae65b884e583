import { Names, type Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { Result, Triple } from "@tyto/results";
import { scopeOf } from "./algebra/parts.ts";
import { translate, translatorFor } from "./algebra/translate.ts";
import { BlankNodes } from "./expressions/blank-nodes.ts";
import { isVariable, type PatternTerm, type TriplePattern } from "./plain.ts";
import { drain, type Matcher, mapBatches, matchAll, paced, type Solutions } from "./solutions.ts";
import { instantiate, solve } from "./solve.ts";
import type { Source } from "./syntax/places.ts";
import type * as Tree from "./syntax/tree.ts";

/** Any query of SPARQL 1.1. */
export async function answerFull(
  reasoner: Reasoner,
  tree: Tree.Query,
  source: Source,
  limits: Limits,
): Promise<Result> {
  const translator = translatorFor(source, new Names(reasoner.vocabulary));
  const query = translate(tree, translator);
  const wanted = query.form === "construct" ? query.template.flat() : query.form === "describe" ? query.terms : [];
  const problem = { pattern: query.pattern, wanted, base: translator.reader.base, source };
  const { solutions, gaps, graph } = await solve(problem, reasoner, limits);
  switch (query.form) {
    case "ask":
      for await (const _ of paced(solutions, limits)) return { kind: "boolean", value: true, gaps };
      return { kind: "boolean", value: false, gaps };
    case "construct":
      return { kind: "triples", triples: paced(construct(query.template, solutions), limits), gaps };
    case "describe": {
      const about = await graph.pattern(["?s", "?p", "?o"]);
      return { kind: "triples", triples: paced(describe(query.terms, solutions, about, limits), limits), gaps };
    }
    case "select": {
      const columns = scopeOf(query.pattern);
      const rows = mapBatches(solutions, (batch) => batch.map((each) => columns.map((name) => each[name])));
      return { kind: "solutions", variables: columns.map((name) => name.slice(1)), rows: paced(rows, limits), gaps };
    }
  }
}

/** Each triple once. */
function construct(template: readonly TriplePattern[], solutions: Solutions): Iterable<Triple[]> {
  const blankNodes = new BlankNodes();
  const seen = new Set<string>();
  const isNew = (triple: Triple): boolean => seen.size < seen.add(triple.join(" ")).size;
  return mapBatches(solutions, (batch) =>
    batch.flatMap((each) => instantiate(template, each, blankNodes)).filter(isNew),
  );
}

/** The facts and annotations that have one of the resources as their subject. */
function* describe(
  terms: readonly PatternTerm[],
  solutions: Solutions,
  about: Matcher,
  limits: Limits,
): Iterable<Triple[]> {
  const resources = new Set(terms.filter((term) => !isVariable(term)));
  const variables = terms.filter(isVariable);
  yield* drain(solutions, (solution) => {
    for (const name of variables) if (name in solution) resources.add(solution[name]);
  });
  const subjects = [...resources].map((node) => ({ "?s": node }));
  for (const batch of matchAll(subjects, about, limits))
    yield batch.map((each) => [each["?s"], each["?p"], each["?o"]]);
}
