import { expect, test } from "vitest";
import { builtin, LimitError } from "../index.ts";
import { literal, parsed, text } from "../testing/notation.ts";

const swrlb = (name) => builtin(`http://www.w3.org/2003/11/swrlb#${name}`);
const [date, dateTime, time, dayTime, yearMonth, uri] = [
  "date",
  "dateTime",
  "time",
  "dayTimeDuration",
  "yearMonthDuration",
  "anyURI",
].map((t) => (x) => literal(x, t));
const unit = { lexical: "1", datatype: "x:unit" };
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
  ["lessThan", [literal("1921", "gYear"), literal("1987", "gYear")], true],
  ["lessThan", [literal("P1M", "duration"), dayTime("P45D")], true],
  ["lessThan", [time("10:00:00"), time("11:00:00Z")], false],
  ["notEqual", [unit, int(2)], false],
  ["matches", [text("AB-12"), text("^ab\\-\\d+$"), text("i")], true],
  ["matches", [text("a"), text("(")], false],
  ["tokenize", [text("b"), text("a, b"), text(", *")], true],
  ["date", [date("1950-04-02+02:00"), int(1950), int(4), int(2)], true],
  ["date", [date("1950-04-02"), int(1950), int(4), int(2), text("Z")], false],
])("%s of %j is %s", (name, args, expected) => expect(swrlb(name).test(args.map(parsed))).toBe(expected));

test.each([
  ["add", [decimal(0.1), decimal(0.2), int(1)], decimal(1.3)],
  ["add", [int(1), float(0.5)], float(1.5)],
  ["add", [int(1), text("2")], undefined],
  ["divide", [int(1), int(3)], decimal("0.333333333333333333")],
  ["divide", [literal("1/3", "rational"), int(2)], literal("1/6", "rational")],
  ["roundHalfToEven", [decimal(2.345), int(2)], decimal(2.34)],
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
  ["stringConcat", [unit], undefined],
  ["replace", [text("2024-03"), text("(\\d+)-(\\d+)"), text("$2/$1")], text("03/2024")],
  ["tokenize", [text("a, b"), text(", *")], [text("a"), text("b")]],
  ["resolveURI", [text("../c"), uri("http://e/a/b/")], uri("http://e/a/c")],
  ["anyURI", [text("http"), text("e"), int(80), text("p"), text(""), text("f")], uri("http://e:80/p#f")],
  ["date", [int(2024), int(2), int(29), text("-05:00")], date("2024-02-29-05:00")],
  ["date", [int(2023), int(2), int(29)], undefined],
  ["time", [int(9), int(5), decimal(1.5), dayTime("PT1H")], time("09:05:01.5+01:00")],
  ["dateTime", [...[2024, 1, 2, 3, 4, 5].map(int), text("")], dateTime("2024-01-02T03:04:05")],
  ["yearMonthDuration", [int(1), int(14)], yearMonth("P2Y2M")],
  ["dayTimeDuration", [int(1), int(-1), int(0), decimal(0.5)], dayTime("PT23H0.5S")],
  ["addYearMonthDurations", [yearMonth("P0M"), yearMonth("P1Y"), yearMonth("P2M")], yearMonth("P1Y2M")],
  ["addYearMonthDurations", [yearMonth("P1Y"), dayTime("P1D")], undefined],
  ["multiplyDayTimeDurations", [dayTime("PT1H"), decimal(1.5)], dayTime("PT1H30M")],
  ["divideYearMonthDuration", [yearMonth("P1Y"), int(5)], yearMonth("P2M")],
  ["subtractDates", [date("2024-03-01"), date("2024-02-01")], dayTime("P29D")],
  ["addYearMonthDurationToDate", [date("2024-01-31"), literal("P1M", "duration")], date("2024-02-29")],
  ["subtractDayTimeDurationFromTime", [time("01:00:00Z"), dayTime("PT2H")], time("23:00:00Z")],
  [
    "subtractDateTimesYieldingYearMonthDuration",
    [dateTime("2024-04-01T00:00:00"), dateTime("1950-04-02T00:00:00")],
    yearMonth("P73Y11M"),
  ],
  ["translate", [text("--aaa--"), text("abc-"), text("ABC")], text("AAA")],
])("%s of %j gives %j", (name, args, expected) =>
  expect(swrlb(name).results(args.map(parsed))).toEqual([expected ?? []].flat()),
);

test("says which built-ins can invent values without end, and which it lacks", () => {
  expect(["abs", "upperCase", "add", "stringConcat"].map((name) => swrlb(name).finite)).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([swrlb("listConcat"), swrlb("constructor")]).toEqual([undefined, undefined]);
});

test("an enormous power is a stated limit", () => {
  expect(() => swrlb("pow").results([int(2), int(1e12)].map(parsed))).toThrow(LimitError);
});

test.each([
  ["dateTime", dateTime("1999-12-31T23:59:58.5-05:00"), "1999 12 31 23 59 58.5 -05:00"],
  ["date", date("1950-04-02"), "1950 4 2 "],
  ["time", time("10:00:00+02:00"), "10 0 0 +02:00"],
  ["dayTimeDuration", dayTime("-PT25H1M"), "-1 -1 -1 0"],
  ["yearMonthDuration", yearMonth("P14M"), "1 2"],
  ["anyURI", uri("http://[::1]:8080/p?q#f"), "http [::1] 8080 /p q f"],
])("%s takes %j apart, and puts it together again", (name, whole, expected) => {
  const parts = swrlb(name).parts.flatMap((iri) => builtin(iri).results([parsed(whole)]));
  expect(parts.map(({ lexical }) => lexical).join(" ")).toBe(expected);
  expect(swrlb(name).results(parts.map(parsed)).map(parsed)).toEqual([parsed(whole)]);
});
