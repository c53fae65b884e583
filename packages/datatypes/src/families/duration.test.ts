import { LimitError } from "@tyto/limits";
import fc from "fast-check";
import { expect, test } from "vitest";
import { holds, satisfiable, valueKey, valueSet } from "../index.ts";
import { and, between, compare, literal, not, oneOf, parsed, type, within } from "../testing/notation.ts";

const duration = (lexical) => literal(lexical, "duration");

test("one value has one key, whatever its type and spelling", () => {
  const keys = (...literals) => new Set(literals.map((each) => valueKey(parsed(each)))).size;
  expect(keys(duration("PT36H"), literal("P1DT720M", "dayTimeDuration"))).toBe(1);
  expect(keys(duration("-P0D"), literal("P0Y", "yearMonthDuration"), literal("PT0.0S", "dayTimeDuration"))).toBe(1);
  expect(keys(duration("P1M"), duration("P30D"))).toBe(2);
});

const REFERENCES = [
  [1696, 8],
  [1697, 1],
  [1903, 2],
  [1903, 6],
];
const fields = fc.record({
  sign: fc.constantFrom(1, 1, -1),
  months: fc.constantFrom(0, 0, 1, 2, 5, 12, 13),
  days: fc.constantFrom(0, 0, 1, 28, 30, 31, 32, 59, 62, 365, 366, 367),
});
const written = ({ sign, months, days }) => duration(`${sign < 0 ? "-" : ""}P${months}M${days}D`);
const ends = ({ sign, months, days }) => REFERENCES.map(([y, m]) => Date.UTC(y, m + sign * months, 1 + sign * days));

test("order and facets agree with adding to the four reference dates", () => {
  const agrees = fc.property(fields, fields, (a, b) => {
    const [value, bound] = [parsed(written(a)), written(b)];
    const below = ends(a).every((end, i) => end < ends(b)[i]);
    const above = ends(a).every((end, i) => end > ends(b)[i]);
    const same = valueKey(value) === valueKey(parsed(bound));
    expect(holds("<", value, parsed(bound))).toBe(below);
    const expected = {
      maxExclusive: below,
      maxInclusive: below || same,
      minExclusive: above,
      minInclusive: above || same,
    };
    const types = { duration: true, dayTimeDuration: a.months === 0, yearMonthDuration: a.days === 0 };
    for (const [name, isOfType] of Object.entries(types)) {
      for (const [facet, meets] of Object.entries(expected)) {
        expect(valueSet(type(name, { [facet]: bound })).has(value)).toBe(isOfType && meets);
      }
    }
  });
  fc.assert(agrees, { seed: 1, numRuns: 300 });
});

test.each([
  [and(type("dayTimeDuration"), type("yearMonthDuration")), ["PT0S"]],
  [between("yearMonthDuration", "P4000000000Y", "P4000000000Y1M"), ["P4000000000Y", "P4000000000Y1M"]],
  [between("duration", "P1M", "P1M"), ["P1M"]],
  [between("duration", "P1M", "P30D"), []],
  [and(oneOf(duration("P1Y1D"), duration("P1D")), not(type("dayTimeDuration"))), ["P1Y1D"]],
])("lists the members of a finite range", (range, members) => {
  expect(valueSet(range).literals(9)).toEqual(members.map(duration));
});

const under = (lexical, name = "duration") => type(name, { maxExclusive: duration(lexical) });
const over = (lexical, name = "duration") => type(name, { minExclusive: duration(lexical) });

test.each([
  ["room between two bounds", [over("PT1H"), under("PT2H")], true],
  ["no room between them", [over("PT2H"), under("PT1H")], false],
  ["months in order", [over("P1M", "yearMonthDuration"), under("P4M", "yearMonthDuration")], true],
  ["too few months", [over("P1M", "yearMonthDuration"), under("P3M", "yearMonthDuration")], false],
  ["above a known mixture", [oneOf(duration("P1M1D")), under("P33D")], true],
  ["not surely above it", [oneOf(duration("P1M1D")), under("P32D")], false],
  ["a year and a day", [over("P1Y1D"), under("P11M")], false],
])("a < b with %s", (_, ranges, expected) => {
  expect(satisfiable([...ranges.map((range, i) => within(i, range)), compare(0, "<", 1)])).toBe(expected);
});

test("two durations can be in no order, unless both are without months", () => {
  const unordered = (range) => [within(0, range), within(1, range), compare(0, "!<=", 1), compare(1, "!<=", 0)];
  expect([type("duration"), over("PT1H"), type("dayTimeDuration")].map(unordered).map(satisfiable)).toEqual([
    true,
    true,
    false,
  ]);
});

test("a very long bound is a stated limit", () => {
  expect(() => valueSet(under("P20000Y"))).toThrow(LimitError);
});
