import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sourceOf } from "../../../dlp/src/testing/source.ts";
import { Engine } from "../index.ts";
import { SAMPLES } from "../testing/arbitraries.ts";
import { ask, problemOf, queryOf, storeOf } from "../testing/problem.ts";

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 8);

const QUERIES = ["p(X)", "q(X)", "m(X)", "n(X)", "r(X, Y)", "s(X, Y)", "u(X, V)", "flag", "hu(X), X = Y"].map(queryOf);

const listed = (facts) =>
  Object.entries(facts).flatMap(([name, rows]) => rows.map((row) => JSON.stringify([name, ...row])));

function tabled(lines) {
  const facts = {};
  for (const [name, ...row] of [...lines].map((line) => JSON.parse(line))) facts[name] = [...(facts[name] ?? []), row];
  return facts;
}

function outcomeOf(engine, rules, source, uniqueNames) {
  const verdict = engine.check();
  if (!verdict.consistent) return undefined;
  // The engine of the check has grounded more than a later one will, so both are asked.
  const later = () => new Engine(rules, source, { uniqueNames, certificate: verdict.certificate });
  return QUERIES.map((query, at) => ask(at % 3 === 0 ? engine : later(), query));
}

describe.each(Object.entries(SAMPLES))("random programs with %s", (_, samples) => {
  test("have the verdict and the answers of a first check after each of some changes", () => {
    const changes = fc.array(fc.array(fc.nat(), { minLength: 1, maxLength: 3 }), { minLength: 6, maxLength: 6 });
    const property = fc.property(samples, samples, changes, ({ lines, uniqueNames }, other, steps) => {
      const { rules, facts } = problemOf(lines.join("\n"));
      const own = listed(facts).filter((line) => !line.startsWith('["hu"'));
      const pool = [...new Set([...listed(facts), ...listed(problemOf(other.lines.join("\n")).facts)])];
      const dictionary = sourceOf({});
      const rowsOf = (some, others) =>
        Object.entries(tabled([...some].filter((line) => !others.has(line)))).map(([name, rows]) => {
          return { name, arity: rows[0].length, rows: Int32Array.from(rows.flat(), (node) => dictionary.idOf(node)) };
        });

      const present = new Set(own);
      let standing: object | undefined;
      for (const step of [[], ...steps]) {
        for (const line of step.map((at) => pool[at % pool.length])) if (!present.delete(line)) present.add(line);
        const source = storeOf(tabled(present), dictionary);
        const since = standing && { added: rowsOf(present, standing.facts), removed: rowsOf(standing.facts, present) };
        const leastFolded = steps[0][0] % 2 === 0 ? 0 : undefined;
        const options = { uniqueNames, leastFolded, certificate: standing?.certificate, since };
        const engine = new Engine(rules, source, options);
        const fresh = new Engine(rules, source, { uniqueNames });
        const expected = fresh.check().consistent ? QUERIES.map((query) => ask(fresh, query)) : undefined;
        expect(outcomeOf(engine, rules, source, uniqueNames), [...present].join()).toEqual(expected);
        if (expected) standing = { certificate: engine.check().certificate, facts: new Set(present) };
      }
    });
    fc.assert(property, { seed, numRuns });
  });
});
