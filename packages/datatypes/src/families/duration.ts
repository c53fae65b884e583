import { LimitError } from "@tyto/limits";
import { dayNumber } from "../calendar/days.ts";
import { DURATION_TYPES, type DurationType, parseDuration, writeDuration } from "../calendar/duration.ts";
import { DAY } from "../calendar/moment.ts";
import * as E from "../exact.ts";
import type { Datatype, DatatypeMap, Family, Operation, Subset, Value } from "../family.ts";
import type { AxisSubset } from "../ordered/axis.ts";
import { floorDivide } from "../ordered/grid.ts";
import { exactly, justAfter, shifted } from "../ordered/line.ts";
import { type Bound, boundNamed } from "../ordered/order.ts";
import * as Q from "../rational.ts";
import { mergeAll, type Steps, stepAt, zip } from "../steps.ts";
import { XSD } from "../vocabulary.ts";
import { DECIMALS, REAL, real } from "./real.ts";

/** Months and seconds, never of opposite signs. */
export interface DurationValue extends Value {
  readonly months: bigint;
  readonly seconds: Q.Rational;
}

/** XML Schema orders two durations only if they end in that order from the start of each of these months. */
const REFERENCE_MONTHS = [1696n * 12n + 8n, 1697n * 12n + 1n, 1903n * 12n + 2n, 1903n * 12n + 6n];
const CYCLE = { months: 4800n, days: 146_097n };

function firstDay(month: bigint): bigint {
  const cycles = floorDivide(month, CYCLE.months);
  const rest = Number(month - cycles * CYCLE.months);
  return (
    cycles * CYCLE.days + BigInt(dayNumber({ year: Math.floor(rest / 12), month: (rest % 12) + 1, day: 1 }) as number)
  );
}

/** How many seconds the months last, from each reference month. */
export const lengthsOf = (months: bigint): bigint[] =>
  REFERENCE_MONTHS.map((from) => BigInt(DAY) * (firstDay(from + months) - firstDay(from)));

/** With these months, a duration is below `bound` if its seconds are below the first, and above it if above the last. */
function thresholds(months: bigint, bound: DurationValue): [Q.Rational, Q.Rational] {
  const own = lengthsOf(months);
  const gaps = lengthsOf(bound.months)
    .map((length, i) => length - own[i])
    .sort(byMonths);
  return [shifted(bound.seconds, gaps[0]), shifted(bound.seconds, gaps[3])];
}

/** The sign of `a - b`; undefined if it depends on when they start. */
export function compareDurations(a: DurationValue, b: DurationValue): number | undefined {
  if (a.months === b.months) return Q.compare(a.seconds, b.seconds);
  const [below, above] = thresholds(a.months, b);
  return Q.compare(a.seconds, below) < 0 ? -1 : Q.compare(a.seconds, above) > 0 ? 1 : undefined;
}

const byMonths = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);

/** For each number of months, the seconds that go with it. */
type Rows = Steps<bigint, AxisSubset>;

export class DurationSubset implements Subset {
  readonly family: Family = DURATION;

  constructor(readonly rows: Rows) {}

  row(months: bigint): AxisSubset {
    return this.rows.values[stepAt(this.rows, months, byMonths)];
  }

  has({ months, seconds }: DurationValue): boolean {
    return this.row(months).has(real(seconds));
  }

  combine(operation: Operation, other: DurationSubset): DurationSubset {
    const combined = (a: AxisSubset, b: AxisSubset): AxisSubset => {
      const row = a.combine(operation, b);
      return row.count(1) === 0 ? NO_SECONDS : row;
    };
    return new DurationSubset(zip(this.rows, other.rows, byMonths, combined));
  }

  count(atMost: number): number {
    const { cuts, values } = this.rows;
    let size = 0;
    for (let i = 0; i < values.length && size < atMost; i++) {
      const each = values[i].count(atMost);
      if (each > 0) size += i === 0 || i === cuts.length ? Infinity : each * Number(cuts[i] - cuts[i - 1]);
    }
    return Math.min(size, atMost);
  }

  members(): DurationValue[] {
    const { cuts, values } = this.rows;
    const members: DurationValue[] = [];
    for (let i = 1; i < cuts.length; i++) {
      const row = values[i].members();
      for (let months = cuts[i - 1]; row.length > 0 && months < cuts[i]; months++) {
        for (const { position } of row) members.push({ family: DURATION, months, seconds: position });
      }
    }
    return members;
  }
}

const secondsBetween: typeof REAL.between = (from, to) => REAL.between(from, to, DECIMALS);
const ALL_SECONDS = secondsBetween(undefined, undefined);
const NO_SECONDS = ALL_SECONDS.combine("minus", ALL_SECONDS);
const ZERO_SECONDS = REAL.setOf([real(Q.ZERO)]);

const oneRow = (months: bigint, row: AxisSubset): DurationSubset =>
  new DurationSubset({ cuts: [months, months + 1n], values: [NO_SECONDS, row, NO_SECONDS] });

export const DURATION = {
  get all(): DurationSubset {
    return EVERY_DURATION;
  },
  setOf(values: readonly DurationValue[]): DurationSubset {
    const singles = values.map(({ months, seconds }) => oneRow(months, REAL.setOf([real(seconds)])));
    return mergeAll(singles, (a, b) => a.combine("or", b));
  },
  literal({ months, seconds }: DurationValue) {
    const duration = {
      type: "duration",
      months: E.fromRational(Q.whole(months)),
      seconds: E.fromRational(seconds),
    } as const;
    return { lexical: writeDuration(duration), datatype: `${XSD}duration` };
  },
} satisfies Family;

export const isDuration = (value: Value): value is DurationValue => value.family === DURATION;

const EVERY_DURATION = new DurationSubset({
  cuts: [0n, 1n],
  values: [secondsBetween(undefined, justAfter(Q.ZERO)), ALL_SECONDS, secondsBetween(exactly(Q.ZERO), undefined)],
});

export const DAY_TIME: DurationSubset = oneRow(0n, ALL_SECONDS);
export const YEAR_MONTH: DurationSubset = new DurationSubset({ cuts: [], values: [ZERO_SECONDS] });

const MAX_BOUND_YEARS = 10_000n;

function rowWithin({ lower, strict }: Bound, bound: DurationValue, months: bigint): AxisSubset {
  const [below, above] = thresholds(months, bound);
  const open = strict || months !== bound.months;
  return lower
    ? secondsBetween((open ? justAfter : exactly)(above), undefined)
    : secondsBetween(undefined, (open ? exactly : justAfter)(below));
}

/** The durations of `space` that meet a bound. Each number of months up to the bound's length has a row of its own. */
export function durationsWithin(side: Bound, bound: DurationValue, space = DURATION.all): DurationSubset {
  if (space === DAY_TIME) return oneRow(0n, rowWithin(side, bound, 0n));
  const [before, beyond] = side.lower ? [NO_SECONDS, ALL_SECONDS] : [ALL_SECONDS, NO_SECONDS];
  // A month has at least 28 days.
  const reach = bound.months + bound.seconds.n / (bound.seconds.d * 28n * BigInt(DAY));
  const from = space === YEAR_MONTH && reach === bound.months ? reach : 0n;
  const [first, last] = [from, reach].sort(byMonths);
  if (last - first > 12n * MAX_BOUND_YEARS) {
    throw new LimitError(`a bound on xsd:duration is longer than about ${MAX_BOUND_YEARS} years`);
  }
  const cuts = Array.from({ length: Number(last - first) + 4 }, (_, i) => first - 1n + BigInt(i));
  const rows = cuts.slice(0, -1).map((months) => rowWithin(side, bound, months));
  return space.combine("and", new DurationSubset({ cuts, values: [before, ...rows, beyond] }));
}

function datatype(type: DurationType): Datatype {
  const space = { duration: DURATION.all, yearMonthDuration: YEAR_MONTH, dayTimeDuration: DAY_TIME }[type];
  return {
    parse(lexical): DurationValue | undefined {
      const read = parseDuration(type, lexical);
      return read && { family: DURATION, months: E.toRational(read.months).n, seconds: E.toRational(read.seconds) };
    },
    space: () => [space],
    facet(iri, bound) {
      const side = boundNamed(iri);
      return side && isDuration(bound) ? [durationsWithin(side, bound, space)] : undefined;
    },
  };
}

export const DURATION_DATATYPES: DatatypeMap = DURATION_TYPES.map((type) => [XSD + type, datatype(type)]);
