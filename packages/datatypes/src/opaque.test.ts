import fc from "fast-check";
import { expect, test } from "vitest";
import { KNOWN_VALUES, satisfiable, valueSet } from "./index.ts";
import { rangesOver } from "./testing/arbitraries.ts";
import { and, between, compare, literal, not, oneOf, or, parsed, text, type, within } from "./testing/notation.ts";

const [METRE, FOOT] = ["x:metre", "x:foot"].map((iri) => ({ kind: "datatype", iri }));
const [one, two] = ["1", "2"].map((lexical) => ({ lexical, datatype: "x:metre" }));
const LONG = { kind: "restriction", datatype: "x:metre", facets: [{ facet: "x:min", value: one }] };

test.each([
  [METRE, one, "in"],
  [METRE, literal(1), "inIfTyped"],
  [FOOT, one, "inIfTyped"],
  [or(METRE, type("string")), text("a"), "in"],
  [not(METRE), one, "out"],
  [not(METRE), literal(1), "inIfUntyped"],
  [type("integer"), one, "open"],
  [type("Literal"), one, "in"],
  [and(METRE, type("integer")), text("a"), "out"],
  [oneOf(one, literal(1)), one, "in"],
  [oneOf(one), two, "open"],
  [LONG, two, "open"],
  [KNOWN_VALUES, one, "open"],
  [KNOWN_VALUES, literal(1), "in"],
])("%j has %j: %s", (range, member, expected) => {
  const [set, value] = [valueSet(range), parsed(member)];
  expect(set.membership(value)).toBe(expected);
  if (member.datatype !== "x:metre" && expected.length > 3) expect(set.hasKnown(expected)).toBe(true);
});

test("a mere range leaves no known value in doubt", () => {
  const set = valueSet(or(METRE, type("string")));
  expect(["inIfTyped", "inIfUntyped", "open"].map((membership) => set.hasKnown(membership))).toEqual([
    true,
    false,
    false,
  ]);
});

test.each([
  ["a type and its complement", [within(0, METRE), within(0, not(or(METRE, FOOT)))], false],
  ["two types", [within(0, METRE), within(0, FOOT), within(0, type("integer"))], true],
  ["a literal outside its type", [within(0, oneOf(one)), within(0, not(METRE))], false],
  ["two literals the same", [within(0, oneOf(one)), within(1, oneOf(two)), compare(0, "=", 1)], true],
  ["two literals different", [within(0, oneOf(one)), within(1, oneOf(two)), compare(0, "!=", 1)], true],
  ["one literal different from itself", [within(0, oneOf(one)), within(1, oneOf(one)), compare(0, "!=", 1)], false],
  ["two literals in order", [within(0, oneOf(two)), within(1, oneOf(one)), compare(0, "<", 1)], true],
])("%s", (_, constraints, expected) => expect(satisfiable(constraints)).toBe(expected));

test("an enumeration has at most its members", () => {
  const many = Array.from({ length: 1000 }, (_, i) => ({ lexical: `${i}`, datatype: `x:${i % 20}` }));
  expect(valueSet(oneOf(...many)).size(5000)).toBe(1000);
  expect(valueSet(and(METRE, oneOf(one, literal(7)))).literals(2)).toEqual([literal(7), one]);
});

test("whatever the opaque datatypes mean, no method says what is not so", () => {
  const numbers = [0, 1, 2, 3].map((n) => literal(n));
  const leaves = fc.constantFrom(METRE, FOOT, oneOf(one), oneOf(two), oneOf(one, two), between("integer", 1, 2));
  const meanings = fc.record({
    1: fc.constantFrom(...numbers),
    2: fc.constantFrom(...numbers),
    metre: fc.subarray(numbers),
    foot: fc.subarray(numbers),
  });
  const isSound = fc.property(rangesOver(leaves, 3), rangesOver(leaves), meanings, (range, other, meaning) => {
    const denoted = (each) => (each.datatype === "x:metre" ? meaning[each.lexical] : each);
    const meant = (part) => {
      if (part === METRE) return oneOf(...meaning.metre, meaning[1], meaning[2]);
      if (part === FOOT) return oneOf(...meaning.foot);
      if (part.kind === "oneOf") return oneOf(...part.values.map(denoted));
      return {
        ...part,
        ...(part.range && { range: meant(part.range) }),
        ...(part.ranges && { ranges: part.ranges.map(meant) }),
      };
    };
    const [set, real] = [valueSet(range), valueSet(meant(range))];
    for (const each of [...numbers, one, two]) {
      expect(real.has(parsed(denoted(each))) ? set.mayHave(parsed(each)) : !set.has(parsed(each))).toBe(true);
    }
    expect(set.size(9)).toBeGreaterThanOrEqual(real.size(9));
    const listed = set.literals(9);
    if (listed) expect(valueSet(and(meant(range), not(meant(oneOf(...listed))))).isEmpty()).toBe(true);
    for (const comparison of ["=", "!=", "<"]) {
      const holds = (a, b) => satisfiable([within(0, a), within(1, b), compare(0, comparison, 1)]);
      expect(holds(range, other) || !holds(meant(range), meant(other))).toBe(true);
    }
  });
  fc.assert(isSound, { seed: 1, numRuns: 500 });
});
