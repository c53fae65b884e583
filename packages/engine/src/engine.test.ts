import { parseProgram } from "@tyto/dlp";
import { describe, expect, test } from "vitest";
import { short, sourceOf } from "../../dlp/src/testing/source.ts";
import { Engine, isLocal } from "./index.ts";
import { ask, problemOf, queryOf } from "./testing/problem.ts";

const repeat = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

function engineFor(text, options = {}) {
  const { rules, facts } = problemOf(text);
  return new Engine(rules, sourceOf(facts), options);
}

describe("a selective query", () => {
  const FACTS = 3000;
  const campus = `
    graduate(X) | undergraduate(X) :- student(X).
    student(X) :- takes(X, _).
    supported(X) :- graduate(X), takes(X, C), funded(C).
    supported(X) :- undergraduate(X).
    :- graduate(X), minor(X).
    ${repeat(FACTS / 3, (i) => `takes(s${i}, c${i >> 2}). funded(c${i}). minor(k${i}).`)}`;
  const { certificate } = engineFor(campus).check();

  test.each([
    ["supported(s5)", [""]],
    ["takes(X, c1), supported(X)", ["s4", "s5", "s6", "s7"]],
  ])("%s reads under a hundredth of the facts", (query, expected) => {
    const [magic, plain] = [true, false].map((magicSets) => engineFor(campus, { certificate, magicSets }));
    for (const engine of [magic, plain]) expect(ask(engine, queryOf(query))).toEqual(expected);
    expect(magic.statistics.factsRead).toBeLessThan(FACTS / 100);
    expect(plain.statistics.factsRead).toBeGreaterThan(FACTS / 2);
  });
});

test("a class that a nominal leads to is not paired with every binding", () => {
  const MEMBERS = 300;
  const { rules, facts } = problemOf(`
    graduate(X) :- from(X, Y), elite(Y).
    knows(X, Y) :- graduate(X), met(X, Y).
    ${repeat(MEMBERS, (i) => `from(g${i}, o). met(g${i}, h${i}). hosts(c, h${i}).`)}
    knows(x0, y0). knows(x1, y1).`);
  const nominal = parseProgram("elite(o).").rules;
  const engine = new Engine({ ...rules, rules: [...rules.rules, ...nominal] }, sourceOf(facts));
  expect(ask(engine, queryOf("hosts(c, Y), knows(X, Y)"))).toHaveLength(MEMBERS);
  expect(engine.statistics.factsDerived).toBeLessThan(20 * MEMBERS);
});

test("an at-most rule is not grounded over all subsets of the neighbours", () => {
  const engine = engineFor(`@atMost 3 r. ${repeat(60, (i) => `r(hub, n${i}). p(n${i}).`)}`);
  expect(ask(engine, queryOf("n7 = X"))).toEqual(["n7"]);
  // There are 487,635 subsets of four.
  expect(engine.statistics.groundClauses).toBeLessThan(10_000);
});

test("each independent clash names its individuals", () => {
  const engine = engineFor(
    ":- cat(X), keeps(X, Y), dog(Y). cat(a). keeps(a, b). dog(b). cat(c). keeps(c, c). dog(c). dog(d).",
  );
  const clashes = engine.check().clashes.map((ids) => engine.nodesOf(ids).map(short).sort().join(" "));
  expect(clashes.sort()).toEqual(["a b", "c"]);
  expect(() => engine.answer(queryOf("cat(X)"))).toThrow("inconsistent");
});

test("unique names keep IRIs apart, but not blank nodes", () => {
  const consistent = (facts) => engineFor(`@atMost 1 r. ${facts}`, { uniqueNames: true }).check().consistent;
  expect(["r(t, a). r(t, b).", "r(t, a). r(t, _:b)."].map(consistent)).toEqual([false, true]);
});

test("only a rule that feeds on its own results is limited in the values that it computes", () => {
  const count = (text) => ask(engineFor(text, { maxInvented: 5 }), queryOf("n(X, V)")).length;
  expect(count(`n(X, W) :- m(X, V), &add(W, V, 1). ${repeat(9, (i) => `m(a, ${i}).`)}`)).toBe(9);
  expect(() => count(`n(X, W) :- n(X, V), &add(W, V, 1). n(a, 0).`)).toThrow("--max-invented");
});

test("a checkpoint can stop the work", () => {
  const checkpoint = () => {
    throw new Error("stopped");
  };
  expect(() => ask(engineFor("q(X) :- p(X). p(a).", { checkpoint }), queryOf("q(X)"))).toThrow("stopped");
});

test.each([
  ["q(Y) :- p(X), r(X, Y).", true],
  ["q(Y) :- p(X), hu(Y).", false],
  ["q(a) :- p(X).", false],
  ["flag :- p(X).", false],
])("%s is local: %s", (rule, local) => expect(isLocal(parseProgram(rule))).toBe(local));
