import { LimitError } from "@tyto/limits";

/** In lowest terms, with `d > 0`. */
export interface Rational {
  readonly n: bigint;
  readonly d: bigint;
}

/** Reducing a fraction takes quadratic time. */
export const MAX_DIGITS = 10_000;

export const whole = (n: bigint): Rational => ({ n, d: 1n });

export const ZERO: Rational = whole(0n);

export function fraction(n: bigint, d: bigint): Rational {
  if (d === 1n) return { n, d };
  let [a, b] = [magnitude(n), magnitude(d)];
  while (b !== 0n) [a, b] = [b, a % b];
  const divisor = d < 0n ? -a : a;
  return { n: n / divisor, d: d / divisor };
}

const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);

export const abs = (a: Rational): Rational => ({ n: magnitude(a.n), d: a.d });
export const minus = (a: Rational): Rational => ({ n: -a.n, d: a.d });
export const add = (a: Rational, b: Rational): Rational => fraction(a.n * b.d + b.n * a.d, a.d * b.d);
export const subtract = (a: Rational, b: Rational): Rational => add(a, minus(b));
export const multiply = (a: Rational, b: Rational): Rational => fraction(a.n * b.n, a.d * b.d);
export const divide = (a: Rational, b: Rational): Rational => fraction(a.n * b.d, a.d * b.n);

export function compare(a: Rational, b: Rational): number {
  if (a.d === b.d) return a.n < b.n ? -1 : a.n > b.n ? 1 : 0;
  return a.n * b.d < b.n * a.d ? -1 : 1;
}

export const floor = ({ n, d }: Rational): bigint => (n < 0n ? (n - d + 1n) / d : n / d);
export const ceiling = (a: Rational): bigint => -floor(minus(a));

export function parseInteger(digits: string): bigint {
  if (digits.length <= 15) return BigInt(Number(digits));
  if (digits.length > MAX_DIGITS) throw new LimitError(`a number has more than ${MAX_DIGITS} digits`);
  return BigInt(digits);
}

/** Reads a well-formed decimal numeral. */
export function parseDecimal(numeral: string): Rational {
  const [integral, fractional = ""] = numeral.split(".");
  return fraction(parseInteger(integral + fractional), 10n ** BigInt(fractional.length));
}

/** How many digits follow the decimal point; undefined if they never end. */
export function decimalPlaces({ d }: Rational): number | undefined {
  let [rest, twos, fives] = [d, 0, 0];
  for (; rest % 2n === 0n; rest /= 2n) twos++;
  for (; rest % 5n === 0n; rest /= 5n) fives++;
  return rest === 1n ? Math.max(twos, fives) : undefined;
}

export function writeDecimal(a: Rational): string {
  const places = decimalPlaces(a);
  if (!places) return String(a.n);
  const digits = String((magnitude(a.n) * 10n ** BigInt(places)) / a.d).padStart(places + 1, "0");
  return `${a.n < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** The nearest double, so that the order is kept. */
export function toNumber({ n, d }: Rational): number {
  const [top, bottom] = [Number(n), Number(d)];
  if (bottom === 1 || (Number.isSafeInteger(top) && Number.isSafeInteger(bottom))) return top / bottom;
  // Divide to 64 bits or more. A remainder sets the last bit, so that it cannot be taken for a tie.
  const shift = 65 + d.toString(2).length - magnitude(n).toString(2).length;
  const dividend = magnitude(n) << BigInt(Math.max(shift, 0));
  const divisor = d << BigInt(Math.max(-shift, 0));
  const quotient = (dividend / divisor) | (dividend % divisor === 0n ? 0n : 1n);
  const half = Math.trunc(shift / 2);
  return Math.sign(top) * Number(quotient) * 2 ** -half * 2 ** (half - shift);
}

/** The exact value of a finite double. */
export function fromNumber(x: number): Rational {
  let [scaled, d] = [x, 1n];
  for (; !Number.isInteger(scaled); scaled *= 2) d *= 2n;
  return { n: BigInt(scaled), d };
}
