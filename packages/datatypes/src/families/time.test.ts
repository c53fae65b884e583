import fc from "fast-check";
import { expect, test } from "vitest";
import { holds, orderKey, parseValue, satisfiable, valueKey, valueSet, XSD } from "../index.ts";
import { and, between, compare, literal, not, oneOf, parsed, type, within } from "../testing/notation.ts";

const keyOf = (lexical, name) => valueKey(parsed(literal(lexical, name)));

test.each([
  ["gYear", "1987+00:00", "1987Z"],
  ["gYear", " -0044 ", "-0044"],
  ["gYear", "2000-14:00", "2000-14:00"],
  ["gYearMonth", "1999-12+14:00", "1999-12+14:00"],
  ["gMonth", "--02-00:00", "--02Z"],
  ["gMonthDay", "--03-01+13:00", "--02-29-11:00"],
  ["gMonthDay", "--01-01+13:00", "--01-01+13:00"],
  ["gDay", "---31-14:00", "---31-14:00"],
  ["time", "24:00:00", "00:00:00"],
  ["time", "23:30:00.50-05:00", "23:30:00.5-05:00"],
])("the %s %s is %s", (name, written, canonical) => {
  expect(keyOf(written, name)).toBe(`"${canonical}"^^${XSD}${name}`);
});

test.each([
  ["gYear", "87"],
  ["gYear", "1987-01-01"],
  ["gYear", "9780306406157"],
  ["gMonth", "--13"],
  ["gMonthDay", "--02-30"],
  ["time", "10:00"],
])("%s has no %s", (name, lexical) => expect(parseValue(literal(lexical, name))).toBeUndefined());

const bounded = (name, min, max) => type(name, { minExclusive: literal(min, name), maxExclusive: literal(max, name) });

test.each([
  ["gMonth", type("gMonth"), 12 + 12 * 1681],
  ["gDay", type("gDay"), 31 + 30 * 1440 + 1681],
  // Of the years with a zone, only those in between are more than 14 hours from both bounds.
  ["years", between("gYear", "1999", "2002"), 4 + 2 * 1681],
  ["one noon in every zone that has it on that day", between("time", "12:00:00Z", "12:00:00Z"), 1440],
  ["months", bounded("gYearMonth", "1999-12Z", "2000-01Z"), 2 * 840],
  ["no year is a date", and(type("gYear"), type("date")), 0],
])("counts %s", (_, range, size) => expect(valueSet(range).size(1e6)).toBe(size));

test.each([
  [type("gMonth")],
  [type("gDay")],
  [between("gYear", "-0001Z", "0001+01:00")],
  [between("time", "23:00:00-05:00", "23:00:00-05:00")],
])("each member is written once, and reads back as a member", (range) => {
  const set = valueSet(range);
  const members = set.literals(1e5).filter((_, i, all) => i % 7 === 0 || i > all.length - 50);
  expect(members.filter((member) => !set.has(parsed(member)))).toEqual([]);
  expect(members.map((member) => valueKey(parsed(member)))).toEqual(
    members.map((m) => `"${m.lexical}"^^${m.datatype}`),
  );
  expect(new Set(members.map(({ lexical }) => lexical)).size).toBe(members.length);
});

test("order and facets agree with Date", () => {
  const zone = fc.constantFrom("", "Z", "+14:00", "-14:00", "+05:30");
  const forms = {
    gYear: [fc.constantFrom("1999", "2000", "2001"), (y, z) => `${y}-01-01T00:00:00${z}`],
    gMonthDay: [fc.constantFrom("--02-28", "--02-29", "--03-01"), (d, z) => `1972${d.slice(1)}T00:00:00${z}`],
    time: [fc.constantFrom("00:00:00", "08:30:00", "14:00:00", "23:59:59.5"), (t, z) => `1972-12-31T${t}${z}`],
  };
  for (const [name, [local, full]] of Object.entries(forms)) {
    const agrees = fc.property(local, zone, local, zone, (x, xZone, y, yZone) => {
      const [a, b] = [literal(x + xZone, name), literal(y + yZone, name)];
      const gap = Date.parse(full(y, yZone || "Z")) - Date.parse(full(x, xZone || "Z"));
      const below = gap > (!xZone === !yZone ? 0 : 14 * 3600_000);
      expect(holds("<", parsed(a), parsed(b))).toBe(below);
      expect(valueSet(type(name, { maxExclusive: b })).has(parsed(a))).toBe(below);
      expect(!below || orderKey(parsed(a)) < orderKey(parsed(b))).toBe(true);
    });
    fc.assert(agrees, { seed: 1, numRuns: 100 });
  }
});

test("a chain of years has room below any bound, and a chain of days runs out", () => {
  const chain = (n, range) =>
    Array.from({ length: n }, (_, i) => [within(i, range), ...(i > 0 ? [compare(i - 1, "<", i)] : [])]).flat();
  expect(satisfiable(chain(20, type("gYear", { maxInclusive: literal("2000", "gYear") })))).toBe(true);
  const local = oneOf(...["--01", "--02", "--03", "--04"].map((month) => literal(month, "gMonth")));
  expect(satisfiable(chain(4, local))).toBe(true);
  expect(satisfiable(chain(4, and(local, not(between("gMonth", "--03", "--03")))))).toBe(false);
});
