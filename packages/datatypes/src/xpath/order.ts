import * as E from "../exact.ts";
import * as Q from "../rational.ts";
import { type Atomic, isDuration, isExact, isMoment, isNumeric, isText, type Numeric } from "./atomic.ts";
import { precisionFor, toNumber } from "./numbers.ts";
import { compareStrings } from "./strings.ts";

const difference = (x: number, y: number): number => (x === y ? 0 : x - y);

/**
 * Negative, zero or positive as `a` is below, level with or above `b`. NaN if either is NaN, so that every test of the
 * result fails. Undefined if their types have no common order. A time without a zone is taken to be in UTC.
 */
export function compare(a: Atomic, b: Atomic): number | undefined {
  if (isExact(a) && isExact(b)) return E.compare(a.value, b.value);
  if (isNumeric(a)) {
    if (!isNumeric(b)) return undefined;
    const precision = precisionFor(a, b);
    return difference(toNumber(a, precision), toNumber(b, precision));
  }
  if (isText(a)) return isText(b) ? compareStrings(a.value, b.value) : undefined;
  if (a.type === "boolean") return b.type === "boolean" ? Number(a.value) - Number(b.value) : undefined;
  if (isMoment(a)) return isMoment(b) && a.type === b.type ? E.compare(a.instant, b.instant) : undefined;
  if (!isDuration(b)) return undefined;
  // Months and seconds have no common measure: two durations are in order if neither part says otherwise.
  const [months, seconds] = [E.compare(a.months, b.months), E.compare(a.seconds, b.seconds)];
  return Math.sign(months) * Math.sign(seconds) < 0 ? undefined : months || seconds;
}

/** Undefined if their types cannot be compared. */
export function equal(a: Atomic, b: Atomic): boolean | undefined {
  if (isText(a) && isText(b)) return a.value === b.value;
  const order = compare(a, b);
  return order === undefined && !(isDuration(a) && isDuration(b)) ? undefined : order === 0;
}

/** The mean length of a month, in seconds. */
const MONTH = 2_629_746;

/**
 * An order of all values, for sorting. It never contradicts a `<` that holds. Numbers are ordered by their exact values,
 * since promotion would make ties intransitive, with NaN first.
 */
export function totalOrder(a: Atomic, b: Atomic): number {
  if (isNumeric(a) && isNumeric(b)) return numericOrder(a, b);
  if (isDuration(a) && isDuration(b)) {
    return E.compare(E.add(E.multiply(a.months, MONTH), a.seconds), E.add(E.multiply(b.months, MONTH), b.seconds));
  }
  return compare(a, b) ?? compareStrings(kindOf(a), kindOf(b));
}

const kindOf = (a: Atomic): string => (isNumeric(a) ? "" : isText(a) ? "string" : isDuration(a) ? "duration" : a.type);

function numericOrder(a: Numeric, b: Numeric): number {
  if (isExact(a) && isExact(b)) return E.compare(a.value, b.value);
  const [x, y] = [toNumber(a), toNumber(b)];
  if (Number.isNaN(x) || Number.isNaN(y)) return Number(Number.isNaN(y)) - Number(Number.isNaN(x));
  if (x !== y || isExact(a) === isExact(b)) return difference(x, y);
  if (!isExact(a)) return -numericOrder(b, a);
  return Number.isFinite(y) ? Q.compare(E.toRational(a.value), Q.fromNumber(y)) : -Math.sign(y);
}
