import { writeRule } from "@tyto/dlp";
import { LimitError } from "@tyto/limits";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile } from "./index.ts";
import { axiomsOf, fixture, hornShiq, shiq } from "./testing/axioms.ts";

const compiled = (text, options = {}) => compile(axiomsOf(text), options);
const written = ({ rules }) => rules.map((rule) => writeRule(rule, { "": "http://example.org/" }));
const repeat = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

test.each(["skolem", "pure"])("the same axioms give the same bytes under %s", (strategy) => {
  const texts = fc.sample(shiq, { seed: 1, numRuns: 40 });
  const bytes = (text) => JSON.stringify(compiled(text, { strategy }));
  // In the other order, so that nothing that one compilation leaves behind can go unseen.
  expect(texts.map(bytes)).toEqual(texts.toReversed().map(bytes).reverse());
});

describe("Horn axioms", () => {
  test("of a university give no disjunction, no a_f and at most three rules each", () => {
    const axioms = fixture("university");
    const { rules, successors, gaps, summary } = compile(axioms);
    expect(rules.filter(({ head }) => head.length > 1)).toEqual([]);
    expect([successors, gaps]).toEqual([[], []]);
    expect(summary).toMatchObject({ axioms: axioms.length, rules: rules.length, disjunctiveRules: 0 });
    expect(rules.length).toBeLessThanOrEqual(3 * axioms.length);
  });

  test("give no disjunction however they are nested", () => {
    const property = fc.property(hornShiq, (text) => {
      expect(written(compiled(text)).filter((rule) => rule.includes("|"))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe("a_f", () => {
  const MOTHER = "SubClassOf(:Person ObjectSomeValuesFrom(:mother :Woman))";
  const COUNTED = `${MOTHER}\nFunctionalObjectProperty(:mother)`;

  test("is kept only for an existential that can be counted", () => {
    expect(compiled(`${MOTHER}\nFunctionalObjectProperty(:father)`).successors).toEqual([]);
    const { successors, summary } = compiled(`${COUNTED}\nSubClassOf(:Person ObjectSomeValuesFrom(:friend :Person))`);
    expect(successors).toHaveLength(1);
    expect(summary.keptSuccessors).toEqual([expect.stringContaining("mother")]);
  });

  test.each([
    COUNTED,
    `${MOTHER}\nSubObjectPropertyOf(:mother :parent)\nSubClassOf(:Person ObjectMaxCardinality(2 :parent))`,
    `${MOTHER}\nSubClassOf(:Person ObjectMaxCardinality(1 :mother :Woman))`,
  ])("is eliminated under pure: %#", (text) => {
    expect(compiled(text).successors).not.toEqual([]);
    const { successors, summary } = compiled(text, { strategy: "pure" });
    expect([successors, summary.keptSuccessors]).toEqual([[], []]);
  });

  test.each([
    ["a value", "FunctionalDataProperty(:hard)\nSubClassOf(:A DataSomeValuesFrom(:hard xsd:integer))"],
    [
      "too many ways to merge",
      `SubClassOf(:A ObjectMaxCardinality(3 :hard))\n${repeat(12, (i) => `SubClassOf(:A${i} ObjectSomeValuesFrom(:hard :B${i}))`)}`,
    ],
  ])("stays under pure for %s alone, and the summary says so", (_, text) => {
    const { successors, summary, gaps } = compiled(`${COUNTED}\n${text}`, { strategy: "pure" });
    expect(successors).not.toEqual([]);
    expect(summary.keptSuccessors).toEqual(successors.map(() => expect.stringContaining("hard")));
    expect(gaps).toEqual([]);
  });
});

test("past its budget, saturation names the busiest axioms and the flag", () => {
  const text = `SubClassOf(:Idle ObjectSomeValuesFrom(:calm :Idle))
    SubClassOf(:A ObjectMaxCardinality(2 :busy))
    ${repeat(8, (i) => `SubClassOf(:A ObjectSomeValuesFrom(:busy ObjectUnionOf(:A :B${i})))`)}
    ${repeat(7, (i) => `DisjointClasses(:B${i} :B${i + 1})`)}`;
  const attempt = () => compiled(text, { budget: 60 });
  expect(attempt).toThrow(LimitError);
  expect(attempt).toThrow(/budget of 60 .*--max-clauses.*\n.*clauses from\n.*ObjectMaxCardinality\(2 <[^>]*busy>/);
});

describe("gaps", () => {
  const TRANSITIVE = "TransitiveObjectProperty(:t)\n";
  const rule = (body, head) => `DLSafeRule(Body(DataPropertyAtom(:u Variable(:x) Variable(:v)) ${body}) Head(${head}))`;
  const MEMBER = "ClassAtom(:A Variable(:x))";

  test.each([
    ["use of a top property outside OWL 2 DL", "SubClassOf(:A DataAllValuesFrom(owl:topDataProperty xsd:int))"],
    ["data range that cannot be read", "SubClassOf(:A DataSomeValuesFrom(:u xsd:unheardOf))"],
    ["facet of an unknown datatype", 'DataPropertyRange(:u DatatypeRestriction(:unit xsd:minInclusive "1"^^:unit))'],
    ["data range that cannot be read", "DatatypeDefinition(:d DataComplementOf(:d))"],
    ["datatype with two different definitions", "DatatypeDefinition(:d xsd:int)\nDatatypeDefinition(:d xsd:byte)"],
    [
      "unknown values that can use up a finite range",
      "HasKey(:A () (:u))\nSubClassOf(:A DataSomeValuesFrom(:u xsd:byte))",
    ],
    ["rule with an unknown built-in", rule("BuiltInAtom(:unheardOf Variable(:v))", MEMBER)],
    ["rule with a built-in in its head", rule("", "BuiltInAtom(swrlb:equal Variable(:v) Variable(:v))")],
    ["rule with a value that nothing binds", rule("BuiltInAtom(swrlb:lessThan Variable(:v) Variable(:w))", MEMBER)],
  ])("%s: %#", (kind, text) => {
    const { gaps } = compiled(text);
    const last = text.split("\n").at(-1).split("(")[0];
    expect(gaps).toEqual([{ kind: expect.stringContaining(kind), subject: expect.stringMatching(`^${last}\\(`) }]);
  });

  test.each([
    `${TRANSITIVE}SubClassOf(:A ObjectMinCardinality(1 :t))`,
    "SubObjectPropertyOf(ObjectPropertyChain(:r :s) :r)\nSubObjectPropertyOf(ObjectPropertyChain(:s :r) :r)",
    "DatatypeDefinition(:d xsd:nonNegativeInteger)\nSubClassOf(:A DataSomeValuesFrom(:u :d))",
    "HasKey(:A () (:u))\nSubClassOf(:A DataSomeValuesFrom(:u xsd:string))",
    "EquivalentClasses(:A ObjectHasValue(:r :o))",
    "SubClassOf(:A ObjectSomeValuesFrom(:r :B))\nSubClassOf(:B ObjectHasValue(:s :o))",
  ])("none: %s", (text) => expect(compiled(text).gaps).toEqual([]));
});

describe("a rule that computes", () => {
  const computing = (builtin, from, to) =>
    `DLSafeRule(Body(DataPropertyAtom(${from} Variable(:x) Variable(:v)) BuiltInAtom(swrlb:${builtin} Variable(:w) Variable(:v)))
     Head(DataPropertyAtom(${to} Variable(:x) Variable(:w))))`.replace("\n", "");

  test.each([computing("sin", ":u", ":v"), computing("sin", ":u", ":u")])(
    "is taken, even if it feeds itself: %#",
    (text) => {
      expect(written(compiled(text))).toEqual([expect.stringMatching(/&sin\(/)]);
    },
  );
});
