import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeLiteral, encodeLiteral, holds, LimitError, orderKey, parseValue, valueKey } from "./index.ts";
import { literal, parsed, text } from "./testing/notation.ts";

const key = (lexical, type) => valueKey(parsed(literal(lexical, type)));

test("a literal survives its encoding, whatever its text", () => {
  const literals = fc
    .tuple(fc.string({ unit: fc.constantFrom('"', "@", "^", "\n", "a") }), fc.nat(2))
    .map(([lexical, form]) => [text(lexical), text(lexical, "en-gb"), literal(lexical, "int")][form]);
  fc.assert(
    fc.property(literals, (l) => void expect(decodeLiteral(encodeLiteral(l))).toEqual(l)),
    { seed: 1 },
  );
});

describe("identity", () => {
  test.each([
    ["+01", "int", "1.000", "decimal"],
    ["-0", "integer", "0", "unsignedInt"],
    ["2/4", "rational", ".5", "decimal"],
    [" 7\n", "byte", "7", "integer"],
    ["1e0", "float", "1.00000001", "float"],
    ["1e39", "float", "+INF", "float"],
    ["1.00000005960464477539062500001", "float", "1.0000001", "float"],
    ["1.000000059604644775390625", "float", "1", "float"],
    ["NaN", "double", "NaN", "double"],
    ["1", "boolean", "true", "boolean"],
    ["a b", "token", "a b@", "PlainLiteral"],
    ["0aff", "hexBinary", "0AFF", "hexBinary"],
    ["YW Jj", "base64Binary", "YWJj", "base64Binary"],
    ["1999-12-31T24:00:00Z", "dateTime", "2000-01-01T00:00:00.0-00:00", "dateTimeStamp"],
    ["2002-10-10+13:00", "date", "2002-10-09-11:00", "date"],
    ["<a y='1' x=\"&#50;\"\n/>", "XMLLiteral", '<a x="2" y="1"></a >', "XMLLiteral"],
  ])("%j as %s is %j as %s", (a, s, b, t) => expect(key(a, s)).toBe(key(b, t)));

  test.each([
    ["1", "integer", "1", "float"],
    ["1", "float", "1", "double"],
    ["0", "float", "-0", "float"],
    ["NaN", "float", "NaN", "double"],
    ["9007199254740993", "long", "9007199254740992", "long"],
    ["1/3", "rational", "0.3333333333333333", "decimal"],
    ["a", "string", "a", "anyURI"],
    ["", "hexBinary", "", "base64Binary"],
    ["2000-01-01T01:00:00+01:00", "dateTime", "2000-01-01T00:00:00Z", "dateTime"],
    ["2000-01-01T00:00:00", "dateTime", "2000-01-01T00:00:00Z", "dateTime"],
    ["<a/> ", "XMLLiteral", "<a/>", "XMLLiteral"],
    ["P1D", "period", "PT24H", "period"],
  ])("%j as %s is not %j as %s", (a, s, b, t) => expect(key(a, s)).not.toBe(key(b, t)));

  test("a tag is part of the value, and its case is not", () => {
    expect(key("chat@FR", "PlainLiteral")).toBe('"chat"@fr');
  });
});

test.each([
  ["1.0", "integer"],
  ["", "integer"],
  ["128", "byte"],
  ["0", "positiveInteger"],
  ["1e3", "decimal"],
  ["1/0", "rational"],
  ["1", "real"],
  ["Infinity", "double"],
  ["TRUE", "boolean"],
  ["abc", "hexBinary"],
  ["YQ=", "base64Binary"],
  ["a  b", "token"],
  ["a\n", "normalizedString"],
  ["a:b", "NCName"],
  ["1900-02-29", "date"],
  ["2000-01-01", "dateTime"],
  ["2000-01-01T24:00:01", "dateTime"],
  ["2000-01-01T00:00:00+14:01", "dateTime"],
  ["2000-01-01T00:00:00", "dateTimeStamp"],
  ["<a><b></a></b>", "XMLLiteral"],
])("%j is ill-typed as %s", (lexical, type) => expect(parseValue(literal(lexical, type))).toBeUndefined());

test("a number of absurd length is a stated limit", () => {
  expect(() => parseValue(literal("1".repeat(10_001)))).toThrow(LimitError);
});

const zones = fc.constantFrom("", "Z", "+14:00", "-14:00", "+12:00", "-12:00", "+05:30");
const instants = fc.date({ min: new Date("0000-01-01"), max: new Date("9999-01-01"), noInvalidDate: true });
const numerals = (x) => (Object.is(x, -0) ? "-0" : String(x).replace("Infinity", "INF"));
const ordered = [
  fc.tuple(fc.bigInt(), fc.bigInt({ min: 1n })).map(([n, d]) => literal(`${n}/${d}`, "rational")),
  fc.tuple(fc.nat(3), fc.nat(999)).map(([n, d]) => literal(`-${n}.00000000000000${d}`, "decimal")),
  fc.float().map((x) => literal(numerals(x), "float")),
  fc.double().map((x) => literal(numerals(x), "double")),
  fc.tuple(instants, zones).map(([t, zone]) => literal(t.toISOString().slice(0, -1) + zone, "dateTime")),
  fc.tuple(instants, zones).map(([t, zone]) => literal(`-${t.toISOString().slice(0, 10)}${zone}`, "date")),
];

test("a key is a literal of the same value", () => {
  const check = (l) => holds("=", parsed(l), parsed(decodeLiteral(valueKey(parsed(l)))));
  fc.assert(fc.property(fc.oneof(...ordered), check), { seed: 2, numRuns: 1500 });
});

test("the order key is monotone", () => {
  const pairs = fc.oneof(...ordered.map((values) => fc.tuple(values.map(parsed), values.map(parsed))));
  const check = ([a, b]) => !holds("<=", a, b) || orderKey(a) <= orderKey(b);
  fc.assert(fc.property(pairs, check), { seed: 3, numRuns: 1500 });
});

test("times agree with the runtime's calendar", () => {
  const check = (t) => orderKey(parsed(literal(t.toISOString(), "dateTime"))) === t.getTime() / 1000;
  fc.assert(fc.property(instants, check), { seed: 4 });
});

test.each([
  ["2000-01-01T00:00:00Z", "<", "2000-01-01T14:00:01", "dateTime", true],
  ["2000-01-01T00:00:00Z", "<=", "2000-01-01T14:00:00", "dateTime", false],
  ["2000-01-01T14:00:00", "!<=", "2000-01-01T00:00:00Z", "dateTime", true],
  ["2000-01-01T01:00:00+01:00", "<=", "2000-01-01T00:00:00Z", "dateTime", true],
  ["0", "<=", "-0", "float", true],
  ["-0", "<", "0", "float", false],
  ["NaN", "<=", "NaN", "float", false],
  ["a", "<", "b", "string", false],
])("%s %s %s as %s is %s", (a, comparison, b, type, expected) => {
  expect(holds(comparison, parsed(literal(a, type)), parsed(literal(b, type)))).toBe(expected);
});
