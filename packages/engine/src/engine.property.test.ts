import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cautiousOver, hasClingo } from "../../dlp/src/testing/clingo.ts";
import { sourceOf } from "../../dlp/src/testing/source.ts";
import { Engine } from "./index.ts";
import { SAMPLES } from "./testing/arbitraries.ts";
import { WAYS } from "./testing/engines.ts";
import { Naive } from "./testing/naive.ts";
import { ask, problemOf, queryOf } from "./testing/problem.ts";

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 20);

const EXTENSIONS = {
  ...Object.fromEntries([..."pqmn"].map((name) => [name, `${name}(X)`])),
  ...Object.fromEntries([..."rs"].map((name) => [name, `${name}(X, Y)`])),
  ...Object.fromEntries([..."uv"].map((name) => [name, `${name}(X, V)`])),
  flag: "flag",
  sameAs: "hu(X), X = Y",
};

describe.each(Object.entries(SAMPLES))("random programs with %s", (_, samples) => {
  test("have the answers that are true in all their models, whichever way they are asked", () => {
    let consistent = 0;
    const property = fc.property(samples, ({ lines, queries: texts, uniqueNames }) => {
      const problem = problemOf(lines.join("\n"));
      const isUsed = (text) => lines.some((line) => line.includes(text.slice(0, 2)));
      const queries = [...texts, ...Object.values(EXTENSIONS).filter(isUsed)].map(queryOf);
      const naive = new Naive(problem, uniqueNames);
      const expected = naive.consistent ? queries.map((query) => naive.answer(query)) : undefined;
      consistent += Number(naive.consistent);
      for (const [name, way] of Object.entries(WAYS))
        expect(way(problem, queries, uniqueNames), name).toEqual(expected);
    });
    fc.assert(property, { seed, numRuns });
    expect(consistent).toBeGreaterThan(numRuns / 4);
  });

  test("have the cautious answers that clingo finds in their export", ({ skip }) => {
    skip(!hasClingo, "clingo is not installed");
    const property = fc.property(samples, ({ lines, uniqueNames }) => {
      const { rules, facts } = problemOf(lines.join("\n"));
      const engine = new Engine(rules, sourceOf(facts), { uniqueNames });
      const everything = () =>
        Object.entries(EXTENSIONS)
          .flatMap(([name, text]) => ask(engine, queryOf(text)).map((row) => `${name} ${row}`.trim()))
          .filter((line) => !/^sameAs (\S+) \1$/.test(line));
      const found = engine.check().consistent ? everything().sort() : undefined;
      expect(found).toEqual(cautiousOver(rules, sourceOf(facts), uniqueNames));
    });
    fc.assert(property, { seed, numRuns: Math.ceil(numRuns / 6) });
  });
});
