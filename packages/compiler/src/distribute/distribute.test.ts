import { LimitError } from "@tyto/limits";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { atomOf, is, isNot, linked, notLinked, X, Y } from "../clause.ts";
import { compile } from "../compile.ts";
import { prepare } from "../prepare.ts";
import { Saturation } from "../saturate/saturation.ts";
import { axiomsOf, hornShiq, shiq } from "../testing/axioms.ts";
import { allocate } from "./allocation.ts";
import { compileDistributed } from "./distribute.ts";
import { SaturationJob } from "./job.ts";
import { Router } from "./routing.ts";

/** Workers on this thread. `delay` says for how many turns of the event loop a reply is held back. */
async function distributed(axioms, options, delay = () => 0) {
  const shares = [];
  const start = (assignment) => {
    const share = new SaturationJob(structuredClone(assignment));
    shares.push({ share, ...assignment });
    const round = async (batch) => {
      for (let turns = delay(); turns > 0; turns--) await new Promise(setImmediate);
      return share.round(batch);
    };
    return { round, outcome: async () => share.outcome(), close: () => {} };
  };
  return { ...(await compileDistributed(axioms, { ...options, start })), shares };
}

const isWhole = ({ groups }, problem) =>
  groups.every(({ group, treatment }) => treatment === problem.groups[group].treatment);

const spelt = (clause) =>
  clause.map(({ positive, kind, symbol, left }) => `${positive ? "+" : "-"}${kind}${symbol} ${left}`);
const opposite = (literal) => (literal[0] === "+" ? "-" : "+") + literal.slice(1);

function isSatisfiable(clauses) {
  if (clauses.length === 0) return true;
  const [literal] = clauses.reduce((a, b) => (b.length < a.length ? b : a));
  const given = (one) =>
    clauses.flatMap((clause) => (clause.includes(one) ? [] : [clause.filter((other) => other !== opposite(one))]));
  return literal !== undefined && (isSatisfiable(given(literal)) || isSatisfiable(given(opposite(literal))));
}

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** What is found at the far end has to be passed back from each existential to the one before. */
const chain = (length, name = "A") => `
${lines(length, (i) => `SubClassOf(:${name}${i} ObjectSomeValuesFrom(:r${name}${i} :${name}${i + 1}))`)}
${lines(length, (i) => `SubClassOf(ObjectSomeValuesFrom(:r${name}${i} :Marked${name}${i + 1}) :Marked${name}${i})`)}
SubClassOf(:${name}${length} :Marked${name}${length})`;

const VALUES = `
FunctionalDataProperty(:age)
SubClassOf(:A DataSomeValuesFrom(:age DatatypeRestriction(xsd:integer xsd:minInclusive "18"^^xsd:integer)))
SubClassOf(:B DataSomeValuesFrom(:age DatatypeRestriction(xsd:integer xsd:maxExclusive "18"^^xsd:integer)))
SubClassOf(:C ObjectSomeValuesFrom(:u ObjectIntersectionOf(:A :D)))`;

describe.each(["skolem", "pure"])("under %s", (strategy) => {
  test("the workers end with all that one saturation finds", async () => {
    let divided = 0;
    const text = fc.tuple(fc.oneof(shiq, hornShiq), fc.constantFrom("", VALUES)).map((parts) => parts.join("\n"));
    const property = fc.asyncProperty(text, fc.integer({ min: 2, max: 4 }), async (text, workers) => {
      const axioms = axiomsOf(text);
      const options = { strategy, budget: 3000 };
      const { problem } = prepare(axioms, options);
      const whole = new Saturation(problem);
      whole.run();
      const expected = whole.outcome();
      fc.pre(!expected.exhausted && isWhole(expected, problem));

      const { shares, traffic } = await distributed(axioms, { strategy, workers });
      const outcomes = shares.map(({ share }) => share.outcome());
      fc.pre(outcomes.every((outcome) => isWhole(outcome, problem)));
      if (traffic.clausesSent > 0) divided++;
      const clauses = outcomes.flatMap((outcome) => outcome.clauses).map(spelt);
      const refuting = (clause) => spelt(clause).map((literal) => [opposite(literal)]);
      const news = expected.clauses.filter((clause) => isSatisfiable([...clauses, ...refuting(clause)]));
      expect(news.map(spelt)).toEqual([]);
    });
    await fc.assert(property, { seed: 9, numRuns: 150 });
    expect(divided).toBeGreaterThan(15);
  });
});

test("a conclusion passes through every worker, and gives the rules of one thread", async () => {
  const axioms = axiomsOf(chain(12));
  const { rules, traffic } = await distributed(axioms, { workers: 4 });
  expect(rules).toEqual(compile(axioms).rules);
  expect(traffic.clausesPerWorker).toHaveLength(4);
  expect(traffic.rounds).toBeGreaterThanOrEqual(4);
  expect(traffic.clausesSent).toBeGreaterThanOrEqual(3);
});

test("the rules do not depend on who replies first", async () => {
  const delays = fc.sample(fc.nat(3), { seed: 1, numRuns: 1000 });
  for (const text of fc.sample(shiq, { seed: 2, numRuns: 20 })) {
    const axioms = axiomsOf(`${text}\n${chain(5, "E")}`);
    const prompt = await distributed(axioms, { workers: 3 });
    const tardy = await distributed(axioms, { workers: 3 }, () => delays.pop());
    expect([tardy.rules, tardy.traffic]).toEqual([prompt.rules, prompt.traffic]);
  }
});

test("the empty clause ends it", async () => {
  const axioms = axiomsOf(`${chain(6)}\nSubClassOf(owl:Thing :A0)\nSubClassOf(:MarkedA0 owl:Nothing)`);
  expect((await distributed(axioms, { workers: 3 })).rules).toEqual(compile(axioms).rules);
});

test("the budget is for all workers together", async () => {
  const axioms = axiomsOf(lines(4, (i) => chain(10, `C${i}x`)));
  const { summary, traffic } = await distributed(axioms, { workers: 4 });
  const budget = summary.clauses - Math.max(...traffic.clausesPerWorker);
  await expect(distributed(axioms, { workers: 4, budget })).rejects.toThrow(LimitError);
  await expect(distributed(axioms, { workers: 4, budget: summary.clauses })).resolves.toMatchObject({ summary });
});

test("allocation is even, and keeps together what belongs together", async () => {
  const axioms = axiomsOf(lines(3, (i) => chain(10, `C${i}x`)));
  const shares = allocate(prepare(axioms).problem.groups, 3);
  expect(shares.flat().sort((a, b) => a - b)).toEqual([...Array(30).keys()]);
  expect(Math.max(...shares.map((groups) => groups.length))).toBeLessThanOrEqual(11);
  expect((await distributed(axioms, { workers: 3 })).traffic.clausesSent).toBeLessThanOrEqual(6);
});

test("a closure is sent once, to those who can resolve all that it selects", () => {
  const clause = [notLinked(0, Y), isNot(1, Y), isNot(2, X), is(3, X)];
  const router = new Router(3);
  router.post(0, [clause], [linked(0, Y), is(1, Y)].map(atomOf));
  router.post(1, [], [atomOf(linked(0, Y))]);
  router.post(2, [], [linked(1, Y), is(2, Y)].map(atomOf));
  expect([0, 1, 2].map((worker) => router.collect(worker))).toEqual([[], [], [clause]]);
  router.post(1, [], [atomOf(is(1, Y))]);
  expect([0, 1, 2].map((worker) => router.collect(worker))).toEqual([[], [clause], []]);
});
