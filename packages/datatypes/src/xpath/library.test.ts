import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as E from "../exact.ts";
import { xpath } from "../index.ts";
import * as Q from "../rational.ts";
import { literal } from "../testing/notation.ts";
import { tokenize } from "./regex.ts";

/** Reads `type lexical`. */
function value(written) {
  const at = written.indexOf(" ");
  return xpath.fromLiteral(literal(written.slice(at + 1), written.slice(0, at)));
}
const shown = (a) => a && `${a.type} ${xpath.toLiteral(a).lexical}`;

test.each([
  ["add", "integer 9007199254740991", "int 2", "integer 9007199254740993"],
  ["add", "decimal 0.1", "decimal 0.2", "decimal 0.3"],
  ["add", "decimal 0.5", "decimal .50", "decimal 1"],
  ["add", "integer 1", "float 0.1", "float 1.1E0"],
  ["add", "float 0.5", "double 1", "double 1.5E0"],
  ["add", "integer 1", "string 1", undefined],
  ["multiply", "integer -1", "integer 0", "integer 0"],
  ["multiply", "integer -1", "double 0", "double -0.0E0"],
  ["divide", "integer 6", "integer 3", "decimal 2"],
  ["divide", "decimal 80.0", "decimal -3.0", "decimal -26.666666666666666667"],
  ["divide", "integer 1", "integer 3000", "decimal 0.000333333333333333333"],
  ["divide", "integer 1", "integer 1048576", "decimal 0.00000095367431640625"],
  ["divide", "rational 1/1", "integer 3", "rational 1/3"],
  ["divide", "integer 1", "decimal 0.0", undefined],
  ["divide", "integer 1", "double 0", "double INF"],
  ["add", "dateTime 2000-10-30T11:12:00", "dayTimeDuration P3DT1H15M", "dateTime 2000-11-02T12:27:00"],
  ["add", "date 2024-01-31+02:00", "yearMonthDuration P1M", "date 2024-02-29+02:00"],
  ["add", "time 23:12:00+03:00", "dayTimeDuration P1DT3H15M", "time 02:27:00+03:00"],
  ["subtract", "date 2000-10-30", "dayTimeDuration P3DT1H15M", "date 2000-10-26"],
  ["subtract", "date 2000-10-15-05:00", "date 2000-10-10+02:00", "dayTimeDuration P5DT7H"],
  ["subtract", "time 24:00:00", "time 23:59:59", "dayTimeDuration -PT23H59M59S"],
  ["multiply", "yearMonthDuration P2Y11M", "double 2.3", "yearMonthDuration P6Y9M"],
  ["multiply", "dayTimeDuration PT2H10M", "double 2.1", "dayTimeDuration PT4H33M"],
  ["divide", "yearMonthDuration P3Y4M", "yearMonthDuration -P1Y4M", "decimal -2.5"],
  ["add", "yearMonthDuration P1Y", "dayTimeDuration P1D", undefined],
])("%s of %s and %s is %s", (name, a, b, expected) => expect(shown(xpath[name](value(a), value(b)))).toBe(expected));

test.each([
  ["round", "decimal -2.5", "decimal -2"],
  ["round", "double -0.2", "double -0.0E0"],
  ["floor", "decimal -0.5", "decimal -1"],
  ["ceiling", "decimal 99999999999999999999.1", "decimal 100000000000000000000"],
  ["abs", "byte -128", "integer 128"],
])("%s of %s is %s", (name, a, expected) => expect(shown(xpath[name](value(a)))).toBe(expected));

test.each([
  ["string  12 ", "integer", "integer 12"],
  ["string 1.5", "integer", undefined],
  ["double -1.9", "integer", "integer -1"],
  ["float 0.1", "decimal", "decimal 0.1"],
  ["double INF", "decimal", undefined],
  ["double 1e6", "string", "string 1.0E6"],
  ["double 1.0e2", "string", "string 100"],
  ["double NaN", "boolean", "boolean false"],
  ["boolean true", "float", "float 1.0E0"],
  ["decimal 16777217.0000000000000000001", "float", "float 1.6777218E7"],
  ["dateTime 1999-12-31T24:00:00-05:00", "gYear", "gYear 2000-05:00"],
  ["date -0044-03-15", "dateTime", "dateTime -0044-03-15T00:00:00"],
  ["time 10:00:00", "date", undefined],
  ["duration -P14M40DT0.50S", "dayTimeDuration", "dayTimeDuration -P40DT0.5S"],
])("%s as %s is %s", (a, type, expected) => expect(shown(xpath.cast(value(a), type))).toBe(expected));

test.each([
  "byte 128",
  "date 2023-02-29",
  "time 24:00:01",
  "gDay ---32",
  "duration P",
  "duration P1YT",
  "dayTimeDuration P0Y",
  "token  a",
  "dateTimeStamp 2000-01-01T00:00:00",
])("%s is ill-typed", (written) => expect(value(written)).toBeUndefined());

test.each([
  ["integer 9007199254740993", "integer 9007199254740992", 1],
  ["decimal 0.1", "float 0.1", 0],
  ["double NaN", "integer 1", NaN],
  ["string \uffff", "string 🦉", -1],
  ["string Zoe", "string adam", -1],
  ["dateTime 2000-01-01T00:00:00", "dateTime 2000-01-01T01:00:00+01:00", 0],
  ["date 2000-01-01", "dateTime 2000-01-01T00:00:00", undefined],
  ["duration P1M", "duration P30D", undefined],
  ["integer 1", "string 1", undefined],
])("%s against %s is %s", (a, b, expected) => {
  const order = xpath.compare(value(a), value(b));
  expect(order && Math.sign(order)).toBe(expected);
});

test("sorts numbers by their exact values", () => {
  const sorted = [
    "double NaN",
    "float -INF",
    "decimal 0.1",
    "double 0.1",
    "float 0.1",
    `integer 1${"0".repeat(400)}`,
    "double INF",
    "boolean 0",
    "string ",
  ].map(value);
  expect(sorted.toReversed().sort(xpath.totalOrder)).toEqual(sorted);
});

test("the quick arithmetic agrees with that of big fractions", () => {
  const digits = fc.oneof(
    fc.bigInt(-999n, 999n),
    fc.maxSafeInteger().map(BigInt),
    fc.bigInt(-(10n ** 18n), 10n ** 18n),
  );
  const numeral = fc
    .tuple(digits, fc.nat(17))
    .map(([n, places]) => Q.writeDecimal(Q.fraction(n, 10n ** BigInt(places))));
  const agrees = fc.property(numeral, numeral, (x, y) => {
    const [a, b, p, q] = [E.parse(x), E.parse(y), Q.parseDecimal(x), Q.parseDecimal(y)];
    const quick = [E.add(a, b), E.subtract(a, b), E.multiply(a, b)];
    expect(quick.map(E.toRational)).toEqual([Q.add(p, q), Q.subtract(p, q), Q.multiply(p, q)]);
    if (b !== 0) expect(E.toRational(E.divide(a, b))).toEqual(Q.divide(p, q));
    expect([E.write(a), E.write(E.floor(a)), Math.sign(E.compare(a, b))]).toEqual([
      x,
      `${Q.floor(p)}`,
      Q.compare(p, q),
    ]);
  });
  fc.assert(agrees, { seed: 1, numRuns: 2000 });
});

test("times agree with Date", () => {
  const agrees = fc.property(
    fc.date({ min: new Date("0000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true }),
    (date) => {
      const moment = xpath.dateTimeAt(date.getTime());
      expect(xpath.compare(value(`dateTime ${date.toISOString()}`), moment)).toBe(0);
      expect(xpath.stringOf(moment)).toBe(date.toISOString().replace(/\.?0*Z/, "Z"));
    },
  );
  fc.assert(agrees, { seed: 1, numRuns: 500 });
});

test("strings count code points", () => {
  const parts = [[0, 3], [1.5, 2.6], [-42, Infinity], [-Infinity, Infinity], [NaN], [5, -3]];
  expect(parts.map((part) => xpath.substring("1🦉345", ...part))).toEqual(["1🦉", "🦉34", "1🦉345", "", "", ""]);
  expect(xpath.encodeForUri("a b!(é)~*")).toBe("a%20b%21%28%C3%A9%29~%2A");
});

describe("regular expressions", () => {
  test.each([
    ["555-1234", "^\\d+\\-\\d+$", "", true],
    ["٣", "^\\d$", "", true],
    ["_", "\\w", "", false],
    ["\u00a0", "\\s", "", false],
    ["e", "[a-z-[aeiou]]", "", false],
    ["E", "[^a-d]", "i", true],
    ["a\nb", "a.b", "", false],
    ["a\nb", "a.b", "s", true],
    ["a\nb", "^b$", "m", true],
    ["a\rb", "^b$", "m", false],
    ["ab c", "a b[ ]c", "x", true],
    ["A.(", "a.(", "iq", true],
    ["ab", "\\p{Lu}B", "i", false],
    ["Ab", "\\p{Lu}B", "i", true],
    ["aa1", "^(a)\\11$", "", true],
    ["ա", "\\p{IsArmenian}", "", true],
    ["a", "(", "", undefined],
    ["a", "(?=a)", "", undefined],
    ["a", "\\ba", "", undefined],
    ["a", "(a\\1)", "", undefined],
    ["a", "a", "g", undefined],
  ])("%j against %s with flags %j is %s", (text, pattern, flags, expected) =>
    expect(xpath.matches(text, pattern, flags)).toBe(expected),
  );

  test.each([
    ["abracadabra", "a.*?a", "*", "*c*bra"],
    ["abracadabra", "a(.)", "a$1$1", "abbraccaddabbra"],
    ["abcd", "(ab)|(a)", "[1=$1][2=$2]", "[1=ab][2=]cd"],
    ["ab", "(a)", "$0$12\\$\\\\$3", "aa2$\\b"],
    ["ab", ".*?", "x", undefined],
    ["ab", "a", "$&", undefined],
    ["ab", "a", "\\n", undefined],
  ])("in %s, %s replaced by %s gives %s", (text, pattern, by, expected) =>
    expect(xpath.replace(text, pattern, by)).toBe(expected),
  );

  test("tokens keep empty pieces and leave out groups", () => {
    expect([tokenize(",1,,2", "(,)"), tokenize("", ","), tokenize("a", "b?")]).toEqual([
      ["", "1", "", "2"],
      [],
      undefined,
    ]);
  });
});

test("resolves references as URL does", () => {
  const base = "http://a/b/c/d;p?q";
  const references = [
    "g",
    "./g/",
    "/g",
    "//g/x",
    "?y",
    "#s",
    "",
    ".",
    "..",
    "../../../g",
    "g/../h",
    "/./g",
    "g?y/../x",
    "g..",
  ];
  expect(references.map((r) => xpath.resolveUri(r, base))).toEqual(references.map((r) => new URL(r, base).href));
  expect([xpath.resolveUri("a b", base), xpath.resolveUri("g"), xpath.resolveUri("urn:x")]).toEqual([
    undefined,
    undefined,
    "urn:x",
  ]);
});
