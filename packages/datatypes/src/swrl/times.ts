import { type Duration, type DurationFields, durationFields, durationOf } from "../calendar/duration.ts";
import { type Fields, fieldsOf, MAX_ZONE, type Moment, momentOf, parseZone, writeZone } from "../calendar/moment.ts";
import * as E from "../exact.ts";
import { type Atomic, type AtomicType, decimal, integer, isDuration, isNumeric, string } from "../xpath/atomic.ts";
import { exactOf, toDecimal } from "../xpath/numbers.ts";
import { add, divide, multiply, subtract } from "../xpath/operators.ts";
import { monthsBetween } from "../xpath/times.ts";
import type { Computation, Construction } from "./computation.ts";

type Kind = "YearMonthDuration" | "DayTimeDuration";
type Operand = AtomicType | "number";

const typeOf = (kind: Kind): Duration["type"] =>
  kind === "YearMonthDuration" ? "yearMonthDuration" : "dayTimeDuration";

/** The argument if it is of the type. The duration of no length is of both kinds. */
function asOperand(type: Operand, arg: Atomic): Atomic | undefined {
  if (type === "yearMonthDuration" && isDuration(arg) && arg.seconds === 0) return { ...arg, type };
  return arg.type === type || (type === "number" && isNumeric(arg)) ? arg : undefined;
}

/** An operator, applied from the left to operands of two types; to any number of the second if `repeats`. */
function operation(
  operator: (a: Atomic, b: Atomic) => Atomic | undefined,
  [left, right, type]: readonly [Operand, Operand, AtomicType],
  repeats = false,
): Computation {
  const step = (sum: Atomic | undefined, arg: Atomic): Atomic | undefined => {
    const operand = asOperand(right, arg);
    return sum && operand && operator(sum, operand);
  };
  return {
    finite: false,
    type,
    evaluate: ([first, ...rest]) =>
      first && (repeats || rest.length === 1) ? rest.reduce(step, asOperand(left, first)) : undefined,
  };
}

/** The submission names some of these in the plural and some in the singular, so each has both names. */
function arithmeticOf(kind: Kind): [string, Computation][] {
  const type = typeOf(kind);
  const moments = ["DateTime", "Date", ...(kind === "DayTimeDuration" ? ["Time"] : [])];
  return [
    ...["", "s"].flatMap((plural): [string, Computation][] => [
      [`add${kind}${plural}`, operation(add, [type, type, type], true)],
      [`subtract${kind}${plural}`, operation(subtract, [type, type, type])],
      [`multiply${kind}${plural}`, operation(multiply, [type, "number", type])],
      [`divide${kind}${plural}`, operation(divide, [type, "number", type])],
    ]),
    ...moments.flatMap((name): [string, Computation][] => {
      const moment = (name[0].toLowerCase() + name.slice(1)) as Moment["type"];
      return [
        [`add${kind}To${name}`, operation(add, [moment, type, moment])],
        [`subtract${kind}From${name}`, operation(subtract, [moment, type, moment])],
      ];
    }),
  ];
}

export const TIME_FUNCTIONS: Record<string, Computation> = {
  ...Object.fromEntries([...arithmeticOf("YearMonthDuration"), ...arithmeticOf("DayTimeDuration")]),
  subtractDates: operation(subtract, ["date", "date", "dayTimeDuration"]),
  subtractTimes: operation(subtract, ["time", "time", "dayTimeDuration"]),
  subtractDateTimesYieldingDayTimeDuration: operation(subtract, ["dateTime", "dateTime", "dayTimeDuration"]),
  subtractDateTimesYieldingYearMonthDuration: operation(
    (a, b) => monthsBetween(a as Moment, b as Moment),
    ["dateTime", "dateTime", "yearMonthDuration"],
  ),
};

/** Only seconds may have a fraction. */
function amountOf(name: string, arg: Atomic): E.Exact | undefined {
  const amount = isNumeric(arg) ? exactOf(arg) : undefined;
  return amount !== undefined && (name.startsWith("second") || E.isWhole(amount)) ? toDecimal(amount) : undefined;
}

const numberFor = (amount: E.Exact): Atomic => (E.isWhole(amount) ? integer(amount) : decimal(amount));

const DURATION_FIELDS = ["years", "months", "days", "hours", "minutes", "seconds"];

function duration(kind: Kind): Construction {
  const type = typeOf(kind);
  const names = kind === "YearMonthDuration" ? DURATION_FIELDS.slice(0, 2) : DURATION_FIELDS.slice(2);
  const part = (name: string) => (whole: Atomic) =>
    asOperand(type, whole) && numberFor(durationFields(whole as Duration)[DURATION_FIELDS.indexOf(name)]);
  return {
    finite: false,
    type,
    parts: Object.fromEntries(names.map((name) => [name, part(name)])),
    evaluate(args) {
      if (args.length !== names.length) return undefined;
      const amounts = DURATION_FIELDS.map((name) =>
        names.includes(name) ? amountOf(name, args[names.indexOf(name)]) : 0,
      );
      return amounts.includes(undefined) ? undefined : durationOf(type, amounts as unknown as DurationFields);
    },
  };
}

/** A zone is given as `Z`, as `+02:00` or as a duration; no zone as the empty string. */
function zoneOf(arg: Atomic = string("")): Pick<Fields, "zone"> | undefined {
  if (arg.type === "string" && arg.value === "") return { zone: undefined };
  const zone =
    arg.type === "string" ? parseZone(arg.value) : arg.type === "dayTimeDuration" ? E.toNumber(arg.seconds) / 60 : NaN;
  return Number.isInteger(zone) && Math.abs(zone as number) <= MAX_ZONE ? { zone } : undefined;
}

type Field = Exclude<keyof Fields, "zone">;

const NO_FIELDS = { year: 0, month: 0, day: 0, hour: 0, minute: 0, second: 0 };

/** The zone comes last, and may be left out. */
function moment(type: Moment["type"], names: readonly Field[]): Construction {
  const part = (read: (fields: Fields) => Atomic) => (whole: Atomic) =>
    whole.type === type ? read(fieldsOf(whole as Moment)) : undefined;
  return {
    finite: false,
    parts: {
      ...Object.fromEntries(names.map((name) => [name, part((fields) => numberFor(fields[name]))])),
      timezone: part(({ zone }) => string(writeZone(zone))),
    },
    evaluate(args) {
      if (args.length !== names.length && args.length !== names.length + 1) return undefined;
      const [amounts, zone] = [names.map((name, i) => amountOf(name, args[i])), zoneOf(args[names.length])];
      if (!zone || !amounts.every((amount) => amount !== undefined)) return undefined;
      const given = names.map((name, i) => [name, name === "second" ? amounts[i] : E.toNumber(amounts[i])]);
      return momentOf(type, { ...NO_FIELDS, ...Object.fromEntries(given), ...zone });
    },
  };
}

export const TIME_CONSTRUCTIONS: Record<string, Construction> = {
  yearMonthDuration: duration("YearMonthDuration"),
  dayTimeDuration: duration("DayTimeDuration"),
  dateTime: moment("dateTime", ["year", "month", "day", "hour", "minute", "second"]),
  date: moment("date", ["year", "month", "day"]),
  time: moment("time", ["hour", "minute", "second"]),
};
