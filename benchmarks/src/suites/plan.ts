import { parse } from "node:path";
import { isTboxSuite } from "../model.ts";
import type { Options } from "../options.ts";
import type { Context } from "./context.ts";
import { runAggregate, runCompileWorkers, runFan, runMapping, runQueryWorkers } from "./fixed.ts";
import { runGiven, runScaling } from "./scaling.ts";
import { runClassify, runTbox } from "./tbox.ts";
import { runUpdates } from "./updates.ts";

type Job = (context: Context) => Promise<void>;

/** The largest sizes come last, so that they are what a run short of time leaves out. */
export function* plan(options: Options): Generator<Job> {
  const { suites, ontology, data = [], fixedSize } = options;
  const queries = new Map(options.queries?.map((file) => [parse(file).name, file]));
  const given = ontology && { ontology, data, queries, known: new Map() };
  if (queries.size < (options.queries?.length ?? 0)) throw new Error("two query files have the same name");
  if (given && suites.includes("given")) yield (context) => runGiven(given, context);
  for (const file of options.classify ?? []) yield (context) => runClassify(file, context);
  if (suites.includes("max-1")) yield (context) => runFan(1, 10_000, context);
  if (suites.includes("max-3")) yield (context) => runFan(3, 200, context);
  if (suites.includes("compile-workers")) yield (context) => runCompileWorkers(given ?? options.axioms, context);
  if (suites.includes("mapping")) yield (context) => runMapping(fixedSize, context);
  if (suites.includes("aggregate")) yield (context) => runAggregate(fixedSize, context);
  if (suites.includes("query-workers")) yield (context) => runQueryWorkers(fixedSize, context);

  const [facts, axioms] = [options.sizes, options.tboxSizes].map((sizes) => sizes.toSorted((a, b) => b - a));
  for (let rank = Math.max(facts.length, axioms.length) - 1; rank >= 0; rank--) {
    if (rank < axioms.length) {
      for (const suite of suites.filter(isTboxSuite)) yield (context) => runTbox(suite, axioms[rank], context);
    }
    if (rank >= facts.length) continue;
    yield (context) => runScaling(suites, facts[rank], context);
    if (suites.includes("updates")) yield (context) => runUpdates(facts[rank], context);
  }
}
