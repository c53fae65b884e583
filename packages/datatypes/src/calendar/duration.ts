import * as E from "../exact.ts";
import { DAY } from "./moment.ts";

export const DURATION_TYPES = ["duration", "yearMonthDuration", "dayTimeDuration"] as const;

export type DurationType = (typeof DURATION_TYPES)[number];

/** Whole months and seconds, never of opposite signs. */
export interface Duration {
  readonly type: DurationType;
  readonly months: E.Exact;
  readonly seconds: E.Exact;
}

/** Years, months, days, hours, minutes and seconds. */
export type DurationFields = readonly [E.Exact, E.Exact, E.Exact, E.Exact, E.Exact, E.Exact];

export function durationOf(type: DurationType, fields: DurationFields): Duration {
  const [years, months, days, hours, minutes, seconds] = fields;
  const carry = (high: E.Exact, unit: number, low: E.Exact): E.Exact => E.add(E.multiply(high, unit), low);
  return {
    type,
    months: carry(years, 12, months),
    seconds: carry(carry(carry(days, 24, hours), 60, minutes), 60, seconds),
  };
}

const isNegative = ({ months, seconds }: Duration): boolean => E.sign(months) < 0 || E.sign(seconds) < 0;

/** Each field is as small as it can be, and has the sign of the whole. */
export function durationFields(duration: Duration): DurationFields {
  const [years, months] = E.split(E.abs(duration.months), 12);
  const [days, clock] = E.split(E.abs(duration.seconds), DAY);
  const [hours, rest] = E.split(clock, 3600);
  const [minutes, seconds] = E.split(rest, 60);
  const signed = (a: E.Exact): E.Exact => (isNegative(duration) ? E.minus(a) : a);
  return [signed(years), signed(months), signed(days), signed(hours), signed(minutes), signed(seconds)];
}

const FORM =
  /^(-?)P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d*)?|\.\d+)S)?)?$/;

export function parseDuration(type: DurationType, lexical: string): Duration | undefined {
  const match = FORM.exec(lexical);
  if (!match) return undefined;
  const [, sign, ...written] = match;
  const foreign = type === "duration" ? [] : type === "dayTimeDuration" ? written.slice(0, 2) : written.slice(2);
  if (foreign.some((field) => field !== undefined)) return undefined;
  const field = (i: number): E.Exact => E.parse(sign + (written[i] ?? "0"));
  return durationOf(type, [field(0), field(1), field(2), field(3), field(4), field(5)]);
}

export function writeDuration(duration: Duration): string {
  const fields = durationFields(duration).map((a, i) => (a === 0 ? "" : E.write(E.abs(a)) + "YMDHMS"[i]));
  const [date, clock] = [fields.slice(0, 3).join(""), fields.slice(3).join("")];
  if (!date && !clock) return duration.type === "yearMonthDuration" ? "P0M" : "PT0S";
  return `${isNegative(duration) ? "-" : ""}P${date}${clock && "T"}${clock}`;
}
