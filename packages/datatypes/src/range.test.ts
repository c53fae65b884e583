import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, orderKey, rangeKey, valueKey, valueSet } from "./index.ts";
import { rangesOver } from "./testing/arbitraries.ts";
import { and, between, literal, not, oneOf, or, parsed, pattern, text, type } from "./testing/notation.ts";

const noon = "2000-01-01T12:00:00";

test.each([
  ["bytes", type("byte"), 256],
  ["short, not byte, and not negative", and(type("short"), not(type("byte")), type("unsignedInt")), 32640],
  ["integers between decimals", and(between("decimal", -1.5, 2.5), type("integer")), 4],
  ["one decimal", between("decimal", 0.5, 0.5), 1],
  ["a third among decimals", and(between("rational", "1/3", "1/3"), type("decimal")), 0],
  ["irrationals", and(type("real"), not(type("rational"))), Infinity],
  ["floats", type("float"), 2 ** 32 - 2 ** 24 + 3],
  ["zeros", between("double", 0, 0), 2],
  ["a gap in floats", type("float", { minExclusive: literal(0, "float"), maxExclusive: literal(1.4e-45, "float") }), 0],
  ["floats past NaN", type("float", { minInclusive: literal("NaN", "float") }), 0],
  ["floats in no order", and(type("float"), not(between("float", "-INF", "INF"))), 1],
  ["real floats", and(type("real"), or(type("float"), type("double"))), 0],
  ["an instant in every zone", between("dateTime", `${noon}Z`, `${noon}Z`), 1681],
  ["a local time", between("dateTime", noon, noon), 1],
  ["days", and(between("date", "2000-02-28", "2000-02-29")), 2],
  ["booleans", and(type("boolean"), not(oneOf(literal(1, "boolean")))), 1],
  ["short binaries", type("hexBinary", { maxLength: literal(1) }), 257],
  ["the empty string", type("string", { length: literal(0) }), 1],
  ["the empty string in any language", type("PlainLiteral", { length: literal(0) }), Infinity],
  ["codes", and(pattern("[A-C][0-9]{2}"), not(oneOf(text("A00"), text("x")))), 299],
  ["a long word", type("string", { pattern: text("(ab)*"), length: literal(1e12) }), 1],
  ["a long odd word", type("string", { pattern: text("(ab)*"), length: literal(1e12 + 1) }), 0],
  ["names that are no tokens", and(type("NCName"), not(type("token"))), 0],
  ["plain but neither", and(type("PlainLiteral"), not(type("string")), not(type("langString"))), 0],
  [
    "British but not English",
    and(type("PlainLiteral", { langRange: text("en-GB") }), not(type("PlainLiteral", { langRange: text("en") }))),
    0,
  ],
  ["nothing", not(type("Literal")), 0],
])("counts %s", (_, range, size) => {
  expect(valueSet(range).size(3)).toBe(Math.min(size, 3));
  expect(valueSet(range).size(Infinity)).toBe(size);
});

test.each([
  ["de-DE", "de-latn-de", true],
  ["de-DE", "de-x-de", false],
  ["de", "den", false],
  ["*", "fr", true],
  ["*", undefined, false],
])("the language range %s on %s is %s", (range, tag, expected) => {
  expect(valueSet(type("PlainLiteral", { langRange: text(range) })).has(parsed(text("a", tag)))).toBe(expected);
});

test("length counts code points, and leaves out the tag", () => {
  expect(valueSet(type("PlainLiteral", { length: literal(1) })).has(parsed(text("🦉", "en")))).toBe(true);
});

test.each([
  type("integer", { length: literal(1) }),
  type("integer", { minInclusive: text("1") }),
  type("string", { minLength: literal(-1) }),
  type("date", { minInclusive: literal(noon, "dateTime") }),
  oneOf(literal("one")),
  type("datetime"),
])("refuses %j", (range) => expect(() => valueSet(range)).toThrow(InputError));

const samples = [
  ...[-1, 0, 1, 2, 3].map((n) => literal(n)),
  ...["-0", "0", "1", "NaN"].map((x) => literal(x, "float")),
  ...[noon, `${noon}Z`, "2000-01-01T13:00:00+01:00", "2000-01-03T00:00:00"].map((t) => literal(t, "dateTime")),
  ...["", "a", "ab", "b", "a b"].flatMap((word) => [text(word), text(word, "en")]),
  literal(1.5, "decimal"),
  literal("1/3", "rational"),
  literal(true, "boolean"),
  literal("P1D", "duration"),
];

const ranges = rangesOver(
  fc.oneof(
    fc.subarray(samples, { maxLength: 6 }).map((values) => oneOf(...values)),
    fc.constantFrom(
      ...["integer", "decimal", "float", "string", "NCName", "boolean", "dateTimeStamp"].map((name) => type(name)),
      between("integer", 0, 2),
      between("decimal", 1, 2),
      between("float", 0, 0),
      between("dateTime", noon, noon),
      type("dateTime", { minExclusive: literal(`${noon}Z`, "dateTime") }),
      type("PlainLiteral", { maxLength: literal(1) }),
      type("PlainLiteral", { pattern: text("a.*") }),
      pattern("[ab]{0,2}"),
    ),
  ),
  3,
);

function contains(range, value) {
  if (range.kind === "not") return !contains(range.range, value);
  if (range.kind === "and") return range.ranges.every((part) => contains(part, value));
  if (range.kind === "or") return range.ranges.some((part) => contains(part, value));
  if (range.kind === "oneOf") return range.values.some((member) => valueKey(parsed(member)) === valueKey(value));
  return valueSet(range).has(value);
}

test("membership, members, size and bounds agree with the meaning of the range", () => {
  const check = (range) => {
    const set = valueSet(range);
    const inside = samples.map(parsed).filter((value) => contains(range, value));
    expect(
      samples
        .map(parsed)
        .filter((value) => set.has(value))
        .map(valueKey),
    ).toEqual(inside.map(valueKey));
    expect(set.size(50)).toBeGreaterThanOrEqual(inside.length);
    const members = set.literals(50);
    if (members) {
      expect(new Set([...members.map(parsed).map(valueKey), ...inside.map(valueKey)]).size).toBe(set.size(51));
      expect(members.every((member) => contains(range, parsed(member)))).toBe(true);
    }
    const bounds = set.orderBounds();
    expect(!bounds || inside.map(orderKey).every((k) => bounds[0] <= k && k <= bounds[1])).toBe(true);
  };
  fc.assert(fc.property(ranges, check), { seed: 5, numRuns: 600 });
});

test("bounds are as tight as the facets", () => {
  expect(valueSet(between("integer", 18, 65)).orderBounds()).toEqual([18, 65]);
});

test("keys are equal exactly for ranges that are written alike", () => {
  const check = (a, b) => (rangeKey(a) === rangeKey(structuredClone(b))) === (JSON.stringify(a) === JSON.stringify(b));
  fc.assert(
    fc.property(ranges, ranges, (a, b) => check(a, a) && check(a, b)),
    { seed: 6 },
  );
});

test("the members of an enumeration keep their spelling", () => {
  const listed = oneOf(literal("04", "int"), literal("5.0", "decimal"), text("a"));
  expect(valueSet(and(type("integer"), listed)).literals(9)).toEqual(listed.values.slice(0, 2));
});
