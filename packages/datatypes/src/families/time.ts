import { LimitError } from "@tyto/limits";
import { dayNumber, dayOf } from "../calendar/days.ts";
import * as Calendar from "../calendar/moment.ts";
import { MAX_ZONE, type MomentType, REFERENCE_YEAR } from "../calendar/moment.ts";
import * as E from "../exact.ts";
import type { Datatype, DatatypeMap } from "../family.ts";
import { Axis, type Geometry, type OrderedValue } from "../ordered/axis.ts";
import { evenGrid, floorDivide, type Grid } from "../ordered/grid.ts";
import { exactly, interval, justAfter, type Line } from "../ordered/line.ts";
import { boundFacet, ZONE_MARGIN } from "../ordered/order.ts";
import * as Q from "../rational.ts";
import { constant } from "../steps.ts";
import { XSD } from "../vocabulary.ts";

/* Each type has two axes, for its values with a zone and without. A position is the instant of a `Moment`. */

const DAY = BigInt(Calendar.DAY);
const ZONES = 2 * MAX_ZONE + 1;
const EVERY_ZONE = (1n << BigInt(ZONES)) - 1n;

/** The first second of a month, counted from January of the year 0. */
function monthStart(month: bigint): bigint {
  const year = floorDivide(month, 12n);
  return DAY * BigInt(dayNumber({ year: Number(year), month: Number(month - 12n * year) + 1, day: 1 }) as number);
}

function monthAt(position: bigint): bigint {
  const { year, month } = dayOf(Number(floorDivide(position, DAY)));
  return BigInt(year * 12 + month - 1);
}

const JANUARY = BigInt(REFERENCE_YEAR * 12);
const NEW_YEAR = monthStart(JANUARY);

/** The first and last position of a type that lacks a year, in UTC. */
type Span = readonly [bigint, bigint];

function extentOf(span: Span | undefined, margin: bigint): () => Line {
  return () =>
    span ? interval(exactly(Q.whole(span[0] - margin)), justAfter(Q.whole(span[1] + margin)), 1n) : constant(1n);
}

interface Shape extends Pick<Geometry, "extent" | "dense" | "grid" | "crowded" | "variantsAt"> {
  zoneOf(value: OrderedValue): number | undefined;
}

const noZone = (): undefined => undefined;

/** One instant in two zones is two values, equal in order but not identical. The variant is the zone. */
function instants(zoned: boolean, extent: () => Line): Shape {
  const variants = zoned ? EVERY_ZONE : 1n;
  const zoneOf: Shape["zoneOf"] = zoned ? ({ variant }) => variant - MAX_ZONE : noZone;
  return { extent, dense: variants, grid: evenGrid(1n), crowded: zoned, variantsAt: () => variants, zoneOf };
}

/** The day begins a minute later in each zone than in the one to its east, and ends so too. */
function zonedClock(): Line {
  const minutes = Calendar.DAY / 60;
  const below = (zones: number): bigint => (1n << BigInt(Math.max(0, Math.min(zones, ZONES)))) - 1n;
  const steps = Array.from({ length: ZONES + minutes }, (_, i) => i);
  return {
    cuts: steps.map((i) => exactly(Q.whole(NEW_YEAR - ZONE_MARGIN + BigInt(60 * i)))),
    values: [0n, ...steps.map((i) => below(ZONES - 1 - i + minutes) & ~below(ZONES - 1 - i))],
  };
}

/** Stretches of time, each known by its start alone. */
function periods(grid: Grid, extent: () => Line, zoneOf: Shape["zoneOf"]): Shape {
  const variantsAt = ({ n, d }: Q.Rational): bigint => (d === 1n && grid.at(grid.indexFrom(n)) === n ? 1n : 0n);
  return { extent, dense: 0n, grid, crowded: false, variantsAt, zoneOf };
}

/** A day with a zone is the 24 hours from some whole minute. Where it can be, its zone is from -11:59 to +12:00. */
function days(zoned: boolean, span?: Span): Shape {
  if (!zoned) return periods(evenGrid(DAY), extentOf(span, 0n), noZone);
  return periods(evenGrid(60n), extentOf(span, ZONE_MARGIN), ({ position: { n } }) => {
    const nearest = floorDivide(n + DAY / 2n, DAY) * DAY;
    const [first, last] = span ?? [nearest, nearest];
    return Number((nearest < first ? first : nearest > last ? last : nearest) - n) / 60;
  });
}

/** Periods of `length` months. With zones, each has a start for every minute within 14 hours of its start in UTC. */
function months(length: bigint, zoned: boolean, span?: Span): Shape {
  const [starts, margin] = zoned ? [BigInt(ZONES), ZONE_MARGIN] : [1n, 0n];
  const periodAt = (position: bigint): bigint => floorDivide(monthAt(position + margin), length);
  const grid: Grid = {
    at(index) {
      const period = floorDivide(index, starts);
      return monthStart(period * length) - margin + 60n * (index - period * starts);
    },
    indexFrom(position) {
      const period = periodAt(position);
      const minutes = (position + margin - monthStart(period * length) + 59n) / 60n;
      return period * starts + (minutes < starts ? minutes : starts);
    },
    widest: 31n * DAY * length,
  };
  const zoneOf = ({ position: { n } }: OrderedValue): number => Number(monthStart(periodAt(n) * length) - n) / 60;
  return periods(grid, extentOf(span, margin), zoned ? zoneOf : noZone);
}

const localClock = (): Line => interval(exactly(Q.whole(NEW_YEAR)), exactly(Q.whole(NEW_YEAR + DAY)), 1n);

const SHAPES: Record<MomentType, (zoned: boolean) => Shape> = {
  dateTime: (zoned) => instants(zoned, () => constant(zoned ? EVERY_ZONE : 1n)),
  time: (zoned) => instants(zoned, zoned ? zonedClock : localClock),
  date: (zoned) => days(zoned),
  gMonthDay: (zoned) => days(zoned, [NEW_YEAR, NEW_YEAR + 365n * DAY]),
  gDay: (zoned) => days(zoned, [NEW_YEAR, NEW_YEAR + 30n * DAY]),
  gYear: (zoned) => months(12n, zoned),
  gYearMonth: (zoned) => months(1n, zoned),
  gMonth: (zoned) => months(1n, zoned, [NEW_YEAR, monthStart(JANUARY + 11n)]),
};

function axisOf(type: MomentType, zoned: boolean): Axis {
  const { zoneOf, ...shape } = SHAPES[type](zoned);
  const datatype = XSD + type;
  return new Axis({
    ...shape,
    scale: type,
    approximate: Q.toNumber,
    literal: (value) => ({
      lexical: Calendar.writeMoment({ type, instant: E.fromRational(value.position), zone: zoneOf(value) }),
      datatype,
    }),
  });
}

const AXES = new Map(Calendar.MOMENT_TYPES.map((type) => [type, [axisOf(type, true), axisOf(type, false)]]));

export const TIME_AXES: readonly Axis[] = [...AXES.values()].flat();

/** A version 1 database may hold any `gYear` or `gYearMonth`, and must open: one past the limit counts as ill-typed. */
function parseMoment(type: MomentType, lexical: string): Calendar.Moment | undefined {
  try {
    return Calendar.parseMoment(type, lexical);
  } catch (error) {
    if (error instanceof LimitError && type.startsWith("gYear")) return undefined;
    throw error;
  }
}

function datatype(type: MomentType, needsZone = false): Datatype {
  const [zoned, local] = AXES.get(type) as Axis[];
  return {
    parse(lexical) {
      const moment = parseMoment(type, lexical);
      if (!moment) return undefined;
      const position = E.toRational(moment.instant);
      if (moment.zone === undefined) return needsZone ? undefined : local.value(position);
      return zoned.value(position, zoned.geometry.crowded ? moment.zone + MAX_ZONE : 0);
    },
    space: () => (needsZone ? [zoned.all] : [zoned.all, local.all]),
    facet: (iri, bound) => boundFacet([zoned, local], iri, bound),
  };
}

export const TIME_TYPES: DatatypeMap = [
  ...Calendar.MOMENT_TYPES.map((type) => [XSD + type, datatype(type)] as const),
  [`${XSD}dateTimeStamp`, datatype("dateTime", true)],
];
