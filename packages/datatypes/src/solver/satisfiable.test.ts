import fc from "fast-check";
import { expect, test } from "vitest";
import { holds, LimitError, satisfiable, valueSet } from "../index.ts";
import { comparisons } from "../testing/arbitraries.ts";
import {
  and,
  between,
  compare,
  literal,
  not,
  oneOf,
  parsed,
  pattern,
  text,
  type,
  within,
} from "../testing/notation.ts";

const upTo = (n) => Array.from({ length: n }, (_, i) => i);
const all = (n, range) => upTo(n).map((i) => within(i, range));
const clique = (n) => upTo(n).flatMap((i) => upTo(i).map((j) => compare(j, "!=", i)));
const chain = (n, comparison) => upTo(n - 1).map((i) => compare(i, comparison, i + 1));
const level = (n) => [...chain(n, "<="), compare(n - 1, "<=", 0)];

test.each([
  [type("byte"), 256],
  [pattern("[a-c][0-9]{2}"), 300],
  [type("boolean"), 2],
])("a range has room for as many different values as it has", (range, size) => {
  expect(satisfiable([...all(size, range), ...clique(size)])).toBe(true);
  expect(satisfiable([...all(size + 1, range), ...clique(size + 1)])).toBe(false);
});

test("a large clique may have an order among its members", () => {
  const constraints = [...all(200, between("integer", 1, 200)), ...clique(200)];
  expect(satisfiable([...constraints, compare(150, "<", 3)])).toBe(true);
  expect(satisfiable([...constraints, compare(150, "<", 3), ...all(200, between("integer", 2, 200))])).toBe(false);
});

test("the values of one cardinality need room below a bound", () => {
  const below = [...clique(60), ...upTo(60).map((i) => compare(i, "<", 60))];
  expect(satisfiable([...all(61, between("integer", 0, 60)), ...below])).toBe(true);
  expect(satisfiable([...all(61, between("integer", 1, 60)), ...below])).toBe(false);
});

test("a strict chain needs room among integers, and none among decimals", () => {
  expect(satisfiable([...all(100, between("integer", 1, 100)), ...chain(100, "<")])).toBe(true);
  expect(satisfiable([...all(101, between("integer", 1, 100)), ...chain(101, "<")])).toBe(false);
  expect(satisfiable([...all(101, between("decimal", 1, 2)), ...chain(101, "<")])).toBe(true);
});

test.each([
  ["a strict cycle", [...chain(6, "<"), compare(5, "<=", 0)], false],
  ["an integer level with another number", [within(0, type("int")), within(1, not(type("int"))), ...level(2)], false],
  ["two doubles level but different", [...all(2, type("double")), ...level(2), ...clique(2)], true],
  ["three doubles level but different", [...all(3, type("double")), ...level(3), ...clique(3)], false],
  ["three times level but different", [...all(3, type("dateTime")), ...level(3), ...clique(3)], true],
  ["two dates level but different", [...all(2, type("date")), ...level(2), ...clique(2)], false],
  ["numbers in no order", [...all(2, type("real")), compare(0, "!<=", 1), compare(1, "!<=", 0)], false],
  ["dates in no order", [...all(2, type("date")), compare(0, "!<=", 1), compare(1, "!<=", 0)], true],
  ["a float below a double", [within(0, type("float")), within(1, type("double")), compare(0, "<", 1)], false],
  ["a float above INF", [within(0, oneOf(literal("INF", "float"))), compare(0, "<", 1)], false],
  ["a chain of irrationals", [...all(3, and(type("real"), not(type("rational")))), ...chain(3, "<")], true],
])("%s", (_, constraints, expected) => expect(satisfiable(constraints)).toBe(expected));

test("a hard colouring is a stated limit", () => {
  // Mycielski's graphs have no triangle, yet each needs one colour more than the last.
  let [size, edges] = [2, [[0, 1]]];
  for (let colours = 2; colours < 7; colours++, size = 2 * size + 1) {
    const shadows = edges.flatMap(([a, b]) => [
      [a, b + size],
      [b, a + size],
    ]);
    edges = [...edges, ...shadows, ...upTo(size).map((i) => [i + size, 2 * size])];
  }
  const constraints = [...all(size, between("integer", 1, 6)), ...edges.map(([a, b]) => compare(a, "!=", b))];
  expect(() => satisfiable(constraints)).toThrow(LimitError);
});

function bruteForce(domains, constraints, chosen = []) {
  const decided = constraints.filter(({ left, right }) => Math.max(left, right) === chosen.length - 1);
  if (!decided.every(({ comparison, left, right }) => holds(comparison, chosen[left], chosen[right]))) return false;
  return domains[chosen.length]?.some((value) => bruteForce(domains, constraints, [...chosen, value])) ?? true;
}

const times = ["01T00:00:00Z", "01T01:00:00+01:00", "01T02:00:00+02:00", "01T14:00:00", "01T15:00:00", "02T06:00:00Z"];

test.each([
  ["numbers", [...upTo(4).map((n) => literal(n)), literal(1.5, "decimal"), text("a")]],
  ["floats", [...["-1e-45", "-0", "0", "1e-45", "NaN"].map((x) => literal(x, "float")), literal(0, "double")]],
  ["times", times.map((time) => literal(`2000-01-${time}`, "dateTime"))],
  ["dates", ["01", "02", "01Z", "02Z", "02+10:00", "02+09:59"].map((day) => literal(`2000-01-${day}`, "date"))],
  ["years", ["1999", "2000", "2000Z", "2000+14:00", "2000-01:00", "2001Z"].map((year) => literal(year, "gYear"))],
  ["times of day", ["00:00:00Z", "01:00:00+01:00", "15:00:00", "23:00:00-05:00"].map((t) => literal(t, "time"))],
  ["durations", ["PT0S", "P30D", "P32D", "P1M", "P1M1D", "P2M", "-P1D"].map((each) => literal(each, "duration"))],
  ["a mixture", [literal(0), literal(0, "float"), literal(1, "float"), literal(1, "boolean"), text("a"), text("b")]],
])("agrees with brute force on %s", (_, pool) => {
  const ranges = fc.array(fc.subarray(pool, { minLength: 1 }), { minLength: 5, maxLength: 5 });
  const check = (lists, constraints) =>
    satisfiable([...lists.map((list, i) => within(i, oneOf(...list))), ...constraints]) ===
    bruteForce(
      lists.map((list) => list.map(parsed)),
      constraints,
    );
  fc.assert(fc.property(ranges, comparisons(5, 9), check), { seed: 8, numRuns: 600 });
});

test("agrees with brute force on colouring", () => {
  const lists = fc.constantFrom(between("integer", 1, 2), between("integer", 1, 3), between("integer", 2, 4));
  const edges = fc.subarray(clique(7), { minLength: 7 });
  const check = (ranges, constraints) =>
    satisfiable([...ranges.map((range, i) => within(i, range)), ...constraints]) ===
    bruteForce(
      ranges.map((range) => valueSet(range).literals(9).map(parsed)),
      constraints,
    );
  fc.assert(fc.property(fc.array(lists, { minLength: 7, maxLength: 7 }), edges, check), { seed: 9, numRuns: 400 });
});

test("agrees with brute force where unknowns are interchangeable", () => {
  const range = fc.constantFrom(
    between("integer", 1, 3),
    between("integer", 0, 3),
    between("float", "-1e-45", "1e-45"),
  );
  const comparison = fc.constantFrom("<", "<=", "!<", "!<=");
  const check = (twins, other, c, extra) => {
    const ranges = [twins, twins, twins, other];
    const constraints = [...clique(3), ...upTo(3).map((i) => compare(i, c, 3)), ...extra];
    const domains = ranges.map((r) => valueSet(r).literals(9).map(parsed));
    return satisfiable([...ranges.map((r, i) => within(i, r)), ...constraints]) === bruteForce(domains, constraints);
  };
  fc.assert(fc.property(range, range, comparison, comparisons(4, 2), check), { seed: 11, numRuns: 400 });
});
