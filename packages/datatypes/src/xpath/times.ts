import { dayNumber } from "../calendar/days.ts";
import type { Duration } from "../calendar/duration.ts";
import { fieldsOf, type Moment, momentOf } from "../calendar/moment.ts";
import * as E from "../exact.ts";
import { decimal, type Numeric } from "./atomic.ts";
import { exactOf, toDecimal } from "./numbers.ts";

export const yearMonthDuration = (months: E.Exact): Duration => ({ type: "yearMonthDuration", months, seconds: 0 });
export const dayTimeDuration = (seconds: E.Exact): Duration => ({ type: "dayTimeDuration", months: 0, seconds });

/** The zone as a duration; undefined if there is none. */
export const timezone = ({ zone }: Moment): Duration | undefined =>
  zone === undefined ? undefined : dayTimeDuration(zone * 60);

/** The time in UTC, from milliseconds since 1970. */
export const dateTimeAt = (milliseconds: number): Moment => ({
  type: "dateTime",
  instant: E.divide(Math.round(milliseconds), 1000),
  zone: 0,
});

export const negated = ({ type, months, seconds }: Duration): Duration => ({
  type,
  months: E.minus(months),
  seconds: E.minus(seconds),
});

const isPoint = ({ type }: Moment): boolean => type === "dateTime" || type === "date" || type === "time";

/** Where the month reached is too short, it is that month's last day. */
function monthsLater(moment: Moment, months: E.Exact): Moment | undefined {
  if (months === 0) return moment;
  const fields = fieldsOf(moment);
  const [years, index] = E.split(E.add(months, fields.month - 1), 12).map(E.toNumber);
  const target = { ...fields, year: fields.year + years, month: index + 1 };
  while (target.day > 28 && dayNumber(target) === undefined) target.day--;
  return momentOf(moment.type, target);
}

/** Months first, then seconds. A date drops the time of day that it reaches, and a time goes round the clock. */
export function addDuration(moment: Moment, { type, months, seconds }: Duration): Moment | undefined {
  if (!isPoint(moment) || (moment.type === "time" && (type === "yearMonthDuration" || months !== 0))) return undefined;
  const start = monthsLater(moment, months);
  return start && momentOf(start.type, fieldsOf({ ...start, instant: E.add(start.instant, seconds) }));
}

export function subtractMoments(a: Moment, b: Moment): Duration | undefined {
  return a.type === b.type && isPoint(a) ? dayTimeDuration(E.subtract(a.instant, b.instant)) : undefined;
}

/** The whole months that can be added to `b` without passing `a`. */
export function monthsBetween(a: Moment, b: Moment): Duration | undefined {
  if (a.type !== b.type || (a.type !== "dateTime" && a.type !== "date")) return undefined;
  const [to, from] = [fieldsOf({ ...a, zone: b.zone }), fieldsOf(b)];
  const months = (to.year - from.year) * 12 + to.month - from.month;
  const overshoot = E.compare((monthsLater(b, months) as Moment).instant, a.instant) * Math.sign(months) > 0;
  return yearMonthDuration(overshoot ? months - Math.sign(months) : months);
}

const ofOneKind = (a: Duration, b: Duration): boolean => a.type === b.type && a.type !== "duration";

export function addDurations(a: Duration, b: Duration): Duration | undefined {
  if (!ofOneKind(a, b)) return undefined;
  return { type: a.type, months: E.add(a.months, b.months), seconds: E.add(a.seconds, b.seconds) };
}

function scaled({ type, months, seconds }: Duration, factor: E.Exact | undefined): Duration | undefined {
  if (type === "duration" || factor === undefined) return undefined;
  return { type, months: E.round(E.multiply(months, factor)), seconds: toDecimal(E.multiply(seconds, factor)) };
}

export const multiplyDuration = (a: Duration, factor: Numeric): Duration | undefined => scaled(a, exactOf(factor));

export function divideDuration(a: Duration, by: Numeric): Duration | undefined {
  if (by.value === Infinity || by.value === -Infinity) return scaled(a, 0);
  const divisor = exactOf(by);
  return divisor ? scaled(a, E.divide(1, divisor)) : undefined;
}

export function divideDurations(a: Duration, b: Duration): Numeric | undefined {
  const [dividend, divisor] = [a, b].map(({ months, seconds }) => E.add(months, seconds));
  return ofOneKind(a, b) && divisor !== 0 ? decimal(toDecimal(E.divide(dividend, divisor))) : undefined;
}
