import { expect, test } from "vitest";
import { builtin, LimitError } from "../index.ts";
import { literal, parsed, text } from "../testing/notation.ts";

const swrlb = (name) => builtin(`http://www.w3.org/2003/11/swrlb#${name}`);
const [int, decimal, float, double] = ["integer", "decimal", "float", "double"].map((t) => (x) => literal(x, t));

test.each([
  ["equal", [int(1), double(1)], true],
  ["equal", [decimal(0.1), float(0.1)], true],
  ["equal", [float(0.1), double(0.1)], false],
  ["equal", [double("NaN"), double("NaN")], false],
  ["equal", [text("a", "en"), text("a", "en")], true],
  ["equal", [literal("2000-01-01T01:00:00+01:00", "dateTime"), literal("2000-01-01T00:00:00Z", "dateTime")], true],
  ["notEqual", [int(1), text("1")], true],
  ["lessThan", [int("9007199254740992"), int("9007199254740993")], true],
  ["lessThan", [text("\uffff"), text("🦉")], true],
  ["lessThan", [int(1), text("2")], false],
  ["greaterThanOrEqual", [double("INF"), float("INF")], true],
  ["greaterThan", [int(1)], false],
  ["startsWith", [text("barn owl", "en"), text("barn")], true],
  ["containsIgnoreCase", [text("Tyto"), text("TY")], true],
  ["add", [double(3), int(1), int(2)], true],
  ["add", [], false],
])("%s of %j is %s", (name, args, expected) => expect(swrlb(name).test(args.map(parsed))).toBe(expected));

test.each([
  ["add", [decimal(0.1), decimal(0.2), int(1)], decimal(1.3)],
  ["add", [int(1), float(0.5)], float(1.5)],
  ["add", [int(1), text("2")], undefined],
  ["divide", [int(1), int(3)], literal("1/3", "rational")],
  ["divide", [int(1), int(0)], undefined],
  ["divide", [int(1), double("-0")], double("-INF")],
  ["integerDivide", [int(-7), int(2)], int(-3)],
  ["integerDivide", [double(7), int(2)], int(3)],
  ["mod", [int(-7), int(2)], int(-1)],
  ["pow", [int(-2), int(-3)], decimal(-0.125)],
  ["round", [decimal(-2.5)], int(-2)],
  ["roundHalfToEven", [decimal(2.5)], int(2)],
  ["roundHalfToEven", [double(3.5)], double(4)],
  ["unaryPlus", [double(2)], double(2)],
  ["floor", [decimal(-0.5)], int(-1)],
  ["booleanNot", [literal(0, "boolean")], literal(true, "boolean")],
  ["stringConcat", [text("no. "), int(7)], text("no. 7")],
  ["stringLength", [text("🦉s")], int(2)],
  ["substring", [text("12345"), decimal(1.5), decimal(2.6)], text("234")],
  ["substringAfter", [text("a=b=c"), text("=")], text("b=c")],
  ["translate", [text("--aaa--"), text("abc-"), text("ABC")], text("AAA")],
])("%s of %j gives %j", (name, args, expected) => expect(swrlb(name).compute(args.map(parsed))).toEqual(expected));

test("says which built-ins can invent values without end, and which it lacks", () => {
  expect(["abs", "upperCase", "add", "stringConcat"].map((name) => swrlb(name).finite)).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([swrlb("tokenize"), swrlb("constructor")]).toEqual([undefined, undefined]);
});

test("an enormous power is a stated limit", () => {
  expect(() => swrlb("pow").compute([int(2), int(1e12)].map(parsed))).toThrow(LimitError);
});
