import { LimitError } from "@tyto/limits";
import { dayNumber, dayOf } from "../calendar/days.ts";
import type { Datatype, DatatypeMap, Value } from "../family.ts";
import { Axis, type OrderedValue } from "../ordered/axis.ts";
import { shifted } from "../ordered/line.ts";
import { boundFacet } from "../ordered/order.ts";
import * as Q from "../rational.ts";
import { constant } from "../steps.ts";
import { XSD } from "../vocabulary.ts";

// A position is a number of seconds since 1970: in UTC for a value with a zone, and as written for one without.

const DAY = 86_400n;
const MAX_OFFSET = 14 * 60;
const MAX_YEAR_DIGITS = 12;

const two = (n: number): string => String(n).padStart(2, "0");

const dayAt = (position: Q.Rational): bigint => Q.floor({ n: position.n, d: position.d * DAY });

function writeDay(number: bigint): string {
  const { year, month, day } = dayOf(Number(number));
  return `${year < 0 ? "-" : ""}${String(Math.abs(year)).padStart(4, "0")}-${two(month)}-${two(day)}`;
}

const writeMinutes = (minutes: number): string => `${two(Math.floor(minutes / 60))}:${two(minutes % 60)}`;

const writeZone = (offset: number): string =>
  offset === 0 ? "Z" : (offset < 0 ? "-" : "+") + writeMinutes(Math.abs(offset));

function writeDateTime(local: Q.Rational): string {
  const day = dayAt(local);
  const minutes = Q.floor(shifted(local, -day * DAY)) / 60n;
  const seconds = shifted(local, -day * DAY - minutes * 60n);
  return `${writeDay(day)}T${writeMinutes(Number(minutes))}:${Q.floor(seconds) < 10n ? "0" : ""}${Q.writeDecimal(seconds)}`;
}

function timeAxis(
  scale: "dateTime" | "date",
  variants: bigint,
  grid: bigint,
  write: (v: OrderedValue) => string,
): Axis {
  const datatype = XSD + scale;
  return new Axis({
    scale,
    extent: constant(variants),
    dense: scale === "dateTime" ? variants : 0n,
    grid,
    crowded: variants > 1n,
    variantsAt: ({ n, d }) => (scale === "dateTime" || (d === 1n && n % grid === 0n) ? variants : 0n),
    approximate: Q.toNumber,
    literal: (value) => ({ lexical: write(value), datatype }),
  });
}

/** One instant in two zones is two values, equal in order but not identical. The variant is the zone. */
const ZONED_TIME = timeAxis("dateTime", (1n << BigInt(2 * MAX_OFFSET + 1)) - 1n, 1n, ({ position, variant }) => {
  const offset = variant - MAX_OFFSET;
  return writeDateTime(shifted(position, BigInt(offset * 60))) + writeZone(offset);
});

const LOCAL_TIME = timeAxis("dateTime", 1n, 1n, ({ position }) => writeDateTime(position));

/** A date with a zone is the 24 hours from some whole minute. It is written with a zone from -11:59 to +12:00. */
const ZONED_DATE = timeAxis("date", 1n, 60n, ({ position }) => {
  const day = dayAt(shifted(position, DAY / 2n));
  return writeDay(day) + writeZone(Number(day * DAY - position.n) / 60);
});

const LOCAL_DATE = timeAxis("date", 1n, DAY, ({ position }) => writeDay(dayAt(position)));

export const TIME_AXES: readonly Axis[] = [ZONED_TIME, LOCAL_TIME, ZONED_DATE, LOCAL_DATE];

const FORM =
  /^(-?(?:[1-9]\d{4,}|\d{4}))-(\d\d)-(\d\d)(?:T([01]\d|2[0-4]):([0-5]\d):([0-5]\d(?:\.\d+)?))?(Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?$/;

function parseZone(zone: string): number {
  return zone === "Z" ? 0 : (zone[0] === "-" ? -1 : 1) * (Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4)));
}

function parseTime(lexical: string): OrderedValue | undefined {
  const match = FORM.exec(lexical);
  if (!match) return undefined;
  const [, year, month, day, hour, minute, second, zone] = match;
  if (year.length > MAX_YEAR_DIGITS) throw new LimitError(`a year has more than ${MAX_YEAR_DIGITS} digits`);
  const days = dayNumber({ year: Number(year), month: Number(month), day: Number(day) });
  if (days === undefined) return undefined;
  const offset = zone ? parseZone(zone) : 0;
  const midnight = BigInt(days) * DAY - BigInt(offset * 60);
  if (!hour) return (zone ? ZONED_DATE : LOCAL_DATE).value(Q.whole(midnight));
  const seconds = Q.parseDecimal(second);
  if (hour === "24" && (minute !== "00" || seconds.n !== 0n)) return undefined;
  const position = shifted(seconds, midnight + BigInt(Number(hour) * 3600 + Number(minute) * 60));
  return zone ? ZONED_TIME.value(position, offset + MAX_OFFSET) : LOCAL_TIME.value(position);
}

function datatype(axes: readonly Axis[], scale = axes): Datatype {
  return {
    parse(lexical): Value | undefined {
      const value = parseTime(lexical);
      return value && axes.includes(value.family) ? value : undefined;
    },
    space: () => axes.map((axis) => axis.all),
    facet: (iri, bound) => boundFacet(scale, iri, bound),
  };
}

export const TIME_TYPES: DatatypeMap = [
  [`${XSD}dateTime`, datatype([ZONED_TIME, LOCAL_TIME])],
  [`${XSD}dateTimeStamp`, datatype([ZONED_TIME], [ZONED_TIME, LOCAL_TIME])],
  [`${XSD}date`, datatype([ZONED_DATE, LOCAL_DATE])],
];
