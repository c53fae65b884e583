import type { Gap, Node } from "@tyto/dlp";
import { Names, type Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { isBlank, isLiteral, type Triple } from "@tyto/results";
import type { Operation } from "./algebra/model.ts";
import { exportedVariables } from "./algebra/parts.ts";
import type { BlankNodes } from "./expressions/blank-nodes.ts";
import { EntailedGraph } from "./graph/entailed.ts";
import { unreached } from "./graph/unreached.ts";
import { isVariable, type PatternTerm, type TriplePattern } from "./plain.ts";
import { UNSEEDED } from "./plans/plan.ts";
import { Planner } from "./plans/planner.ts";
import type { Solution, Solutions } from "./solutions.ts";
import type { Source } from "./syntax/places.ts";

export interface Solved {
  readonly solutions: Solutions;
  readonly gaps: readonly Gap[];
  readonly graph: EntailedGraph;
}

export interface Problem {
  readonly pattern: Operation;
  /** The terms of the template, if the solutions are for one. */
  readonly wanted: readonly PatternTerm[];
  readonly base: string | undefined;
  readonly source: Source;
}

/** Whatever is wrong with the pattern, or with the knowledge base, is thrown before the first solution. */
export async function solve(
  { pattern, wanted, base, source }: Problem,
  reasoner: Reasoner,
  limits: Limits,
): Promise<Solved> {
  const graph = new EntailedGraph(reasoner, new Names(reasoner.vocabulary), source, limits);
  const plan = await new Planner(graph, exportedVariables(pattern, wanted), base, limits).plan(pattern);
  return { solutions: plan.run(UNSEEDED), gaps: graph.gaps(unreached(pattern, reasoner, limits)), graph };
}

/** A template's triples for one solution, less those with an unbound variable and those that RDF does not allow. */
export function instantiate(template: readonly TriplePattern[], solution: Solution, blankNodes: BlankNodes): Triple[] {
  const made = new Map<PatternTerm, Node>();
  const nodeFor = (term: PatternTerm): Node | undefined => {
    if (!isBlank(term)) return isVariable(term) ? solution[term] : term;
    if (!made.has(term)) made.set(term, blankNodes.fresh());
    return made.get(term);
  };
  return template.flatMap((pattern): Triple[] => {
    const [subject, predicate, object] = pattern.map(nodeFor);
    if (!subject || !predicate || !object) return [];
    return isLiteral(subject) || isLiteral(predicate) || isBlank(predicate) ? [] : [[subject, predicate, object]];
  });
}
