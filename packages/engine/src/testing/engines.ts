import { sourceOf } from "../../../dlp/src/testing/source.ts";
import { Engine, type EngineOptions, EVERYTHING, Merges, type Query, slicesOf } from "../index.ts";
import { NO_WORK } from "../statistics.ts";
import { ask, type Problem, storeOf } from "./problem.ts";

/** The answers to each query; nothing if there is no model. */
export type Outcome = string[][] | undefined;

type Way = (problem: Problem, queries: readonly Query[], uniqueNames: boolean) => Outcome;

const onOneEngine =
  (options: EngineOptions): Way =>
  ({ rules, facts }, queries, uniqueNames) => {
    const engine = new Engine(rules, sourceOf(facts), { uniqueNames, ...options });
    return engine.check().consistent ? queries.map((query) => ask(engine, query)) : undefined;
  };

const resumed =
  (sharing: boolean): Way =>
  ({ rules, facts }, queries, uniqueNames) => {
    const source = sourceOf(facts);
    const verdict = new Engine(rules, source, { uniqueNames }).check();
    if (!verdict.consistent) return undefined;
    const { certificate } = verdict;
    const other = sourceOf(facts);
    const merges = Merges.restore(certificate.merges.save(source, 0, true), other);
    const shared = new Engine(rules, other, { uniqueNames, certificate: { ...certificate, merges } });
    return queries.map((query) =>
      ask(sharing ? shared : new Engine(rules, source, { uniqueNames, certificate }), query),
    );
  };

/** With a limit on its ids a source is cut by id, and without one by name. */
const inSlices: Way = ({ rules, facts }, queries, uniqueNames) => {
  const source = { ...sourceOf(facts), idLimit: queries.length % 3 === 0 ? undefined : 16 };
  const verdict = new Engine(rules, source, { uniqueNames }).check();
  if (!verdict.consistent) return undefined;
  const engines = [0, 1].map(() => new Engine(rules, source, { uniqueNames, certificate: verdict.certificate }));
  return queries.map((query) =>
    engines.flatMap((engine, index) => ask(engine, query, { from: index / 2, to: (index + 1) / 2 })).sort(),
  );
};

/** The check is in slices too. */
const termByTerm: Way = ({ rules, facts }, queries, uniqueNames) => {
  const source = storeOf(facts);
  const engine = new Engine(rules, source, { uniqueNames, sliceFacts: 1 });
  if (!engine.check().consistent) return undefined;
  const slices = [...slicesOf(source, EVERYTHING, () => NO_WORK, 1)];
  return queries.map((query) => slices.flatMap((slice) => ask(engine, query, slice)).sort());
};

const inShares: Way = (problem, queries, uniqueNames) => {
  const [rules, source] = [problem.rules, storeOf(problem.facts)];
  const certificate = { merges: new Merges(), cases: [] };
  const engine = (): Engine => new Engine(rules, source, { uniqueNames, certificate });
  for (;;) {
    const verdicts = [0, 1].map((half) => engine().checkShare({ from: half / 2, to: (half + 1) / 2 }));
    if (verdicts.some((verdict) => verdict?.consistent === false)) return undefined;
    const found = verdicts.flatMap((verdict) => (verdict?.consistent ? verdict.certificate.merges : []));
    if (found.length < verdicts.length) return onOneEngine(true)(problem, queries, uniqueNames);
    for (const merges of found) certificate.merges.absorb(merges.save(source, 0, true), source);
    if (found.every(({ rank }) => rank === certificate.merges.rank))
      return queries.map((query) => ask(engine(), query));
  }
};

/** The ways to put queries to the engine. An engine that has only a certificate grounds just what a query leads to. */
export const WAYS: Record<string, Way> = {
  "with magic sets": onOneEngine({}),
  "without magic sets": onOneEngine({ magicSets: false }),
  "with every hierarchy folded": onOneEngine({ leastFolded: 0 }),
  "with choices held back": onOneEngine({ lazy: true }),
  "from a certificate, an engine a query": resumed(false),
  "from a certificate, with other ids": resumed(true),
  "in slices": inSlices,
  "a term at a time": termByTerm,
  "after a check in shares": inShares,
};
