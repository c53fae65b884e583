import { sourceOf } from "../../../dlp/src/testing/source.ts";
import { Engine, type Query } from "../index.ts";
import { ask, type Problem } from "./problem.ts";

/** The answers to each query; nothing if there is no model. */
export type Outcome = string[][] | undefined;

type Way = (problem: Problem, queries: readonly Query[], uniqueNames: boolean) => Outcome;

const onOneEngine =
  (magicSets: boolean): Way =>
  ({ rules, facts }, queries, uniqueNames) => {
    const engine = new Engine(rules, sourceOf(facts), { uniqueNames, magicSets });
    return engine.check().consistent ? queries.map((query) => ask(engine, query)) : undefined;
  };

const resumed =
  (sharing: boolean): Way =>
  ({ rules, facts }, queries, uniqueNames) => {
    const source = sourceOf(facts);
    const verdict = new Engine(rules, source, { uniqueNames }).check();
    if (!verdict.consistent) return undefined;
    const options = { uniqueNames, certificate: JSON.parse(JSON.stringify(verdict.certificate)) };
    const shared = new Engine(rules, sourceOf(facts), options);
    return queries.map((query) => ask(sharing ? shared : new Engine(rules, source, options), query));
  };

/** With a limit on its ids a source is cut by id, and without one by name. */
const inSlices: Way = ({ rules, facts }, queries, uniqueNames) => {
  const source = { ...sourceOf(facts), idLimit: queries.length % 3 === 0 ? undefined : 16 };
  const verdict = new Engine(rules, source, { uniqueNames }).check();
  if (!verdict.consistent) return undefined;
  const engines = [0, 1].map(() => new Engine(rules, source, { uniqueNames, certificate: verdict.certificate }));
  return queries.map((query) => engines.flatMap((engine, index) => ask(engine, query, { index, of: 2 })).sort());
};

/** The ways to put queries to the engine. An engine that has only a certificate grounds just what a query leads to. */
export const WAYS: Record<string, Way> = {
  "with magic sets": onOneEngine(true),
  "without magic sets": onOneEngine(false),
  "from a certificate, an engine a query": resumed(false),
  "from a certificate, with other ids": resumed(true),
  "in slices": inSlices,
};
