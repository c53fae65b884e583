import { LimitError } from "@tyto/limits";
import * as Q from "./rational.ts";

/** A fraction of two safe integers, with `d > 0`. It need not be in lowest terms. */
interface Small {
  readonly n: number;
  readonly d: number;
}

/**
 * An exact number that is quick to compute with: a safe integer, else a fraction of two, and only if neither will do, a
 * fraction of big integers. A whole number that is safe is always a `number`.
 */
export type Exact = number | Small | Q.Rational;

const isSafe = Number.isSafeInteger;
const isSmall = (a: Exact): a is number | Small => typeof a === "number" || typeof a.n === "number";
const top = (a: number | Small): number => (typeof a === "number" ? a : a.n);
const bottom = (a: number | Small): number => (typeof a === "number" ? 1 : a.d);

/** Adding 0 turns -0 into 0. */
const small = (n: number, d: number): Exact => (n % d === 0 ? n / d + 0 : { n, d });

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

let tooLong: bigint | undefined;

export function fromRational(q: Q.Rational): Exact {
  const [n, d] = [Number(q.n), Number(q.d)];
  if (isSafe(n) && isSafe(d)) return small(n, d);
  if (Number.isFinite(n) && Number.isFinite(d)) return q;
  tooLong ??= 10n ** BigInt(Q.MAX_DIGITS);
  if (Q.abs(q).n >= tooLong || q.d > tooLong) throw new LimitError(`a number has more than ${Q.MAX_DIGITS} digits`);
  return q;
}

export function toRational(a: Exact): Q.Rational {
  if (!isSmall(a)) return a;
  const divisor = gcd(bottom(a), Math.abs(top(a)));
  return { n: BigInt(top(a) / divisor), d: BigInt(bottom(a) / divisor) };
}

/** The nearest double. */
export const toNumber = (a: Exact): number => (isSmall(a) ? top(a) / bottom(a) : Q.toNumber(a));

export const isWhole = (a: Exact): boolean => typeof a === "number" || a.d === 1n;

export const sign = (a: Exact): number => Math.sign(typeof a === "number" ? a : Number(a.n));

export function minus(a: Exact): Exact {
  if (typeof a === "number") return 0 - a;
  return isSmall(a) ? { n: -a.n, d: a.d } : Q.minus(a);
}

export const abs = (a: Exact): Exact => (sign(a) < 0 ? minus(a) : a);

export function add(a: Exact, b: Exact): Exact {
  if (typeof a === "number" && typeof b === "number" && isSafe(a + b)) return a + b;
  if (isSmall(a) && isSmall(b)) {
    const d = (bottom(a) / gcd(bottom(a), bottom(b))) * bottom(b);
    const x = top(a) * (d / bottom(a));
    const y = top(b) * (d / bottom(b));
    if (isSafe(d) && isSafe(x) && isSafe(y) && isSafe(x + y)) return small(x + y, d);
  }
  return fromRational(Q.add(toRational(a), toRational(b)));
}

export const subtract = (a: Exact, b: Exact): Exact => add(a, minus(b));

export function multiply(a: Exact, b: Exact): Exact {
  if (isSmall(a) && isSmall(b)) {
    const n = top(a) * top(b);
    const d = bottom(a) * bottom(b);
    if (isSafe(n) && isSafe(d)) return small(n, d);
  }
  return fromRational(Q.multiply(toRational(a), toRational(b)));
}

/** `b` is not zero. */
export function divide(a: Exact, b: Exact): Exact {
  if (isSmall(b)) return multiply(a, small(bottom(b) * sign(b), Math.abs(top(b))));
  return fromRational(Q.divide(toRational(a), b));
}

export function compare(a: Exact, b: Exact): number {
  if (isSmall(a) && isSmall(b)) {
    if (bottom(a) === bottom(b)) return top(a) - top(b);
    // Rounding keeps the order, so only a tie needs a closer look.
    const difference = toNumber(a) - toNumber(b);
    if (difference !== 0) return difference;
  }
  return Q.compare(toRational(a), toRational(b));
}

export function floor(a: Exact): Exact {
  if (typeof a === "number") return a;
  return isSmall(a) ? (a.n - (a.n % a.d)) / a.d - Number(a.n % a.d < 0) : fromRational(Q.whole(Q.floor(a)));
}

export const ceiling = (a: Exact): Exact => minus(floor(minus(a)));
export const truncate = (a: Exact): Exact => (sign(a) < 0 ? ceiling(a) : floor(a));

const HALF: Exact = { n: 1, d: 2 };

/** A half goes up. */
export const round = (a: Exact): Exact => (typeof a === "number" ? a : floor(add(a, HALF)));

export function roundHalfToEven(a: Exact): Exact {
  return compare(subtract(a, floor(a)), HALF) === 0 ? multiply(round(divide(a, 2)), 2) : round(a);
}

/** How often `unit` goes into `a`, rounded down, and what is left. */
export function split(a: Exact, unit: number): [Exact, Exact] {
  const times = floor(divide(a, unit));
  return [times, subtract(a, multiply(times, unit))];
}

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, i) => Number(`1e${i}`));

export function powerOfTen(exponent: number): Exact {
  if (exponent < 0) return divide(1, powerOfTen(-exponent));
  return POWERS_OF_TEN[exponent] ?? Q.whole(10n ** BigInt(exponent));
}

/** Reads a well-formed decimal numeral. */
export function parse(numeral: string): Exact {
  if (numeral.length > 15) return fromRational(Q.parseDecimal(numeral));
  const point = numeral.indexOf(".");
  if (point < 0) return Number(numeral) + 0;
  const d = POWERS_OF_TEN[numeral.length - point - 1];
  // With 14 digits or fewer, two roundings stay far below a half.
  return small(Math.round(Number(numeral) * d), d);
}

/** The digits of a number whose decimal places end. */
export const write = (a: Exact): string => (typeof a === "number" ? String(a) : Q.writeDecimal(toRational(a)));
