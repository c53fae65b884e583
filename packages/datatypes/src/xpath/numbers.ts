import * as E from "../exact.ts";
import { type Precision, parseFloating, shortest } from "../families/floating.ts";
import * as Q from "../rational.ts";
import {
  type Atomic,
  type ExactNumber,
  type FloatingNumber,
  integer,
  isExact,
  isFloating,
  type Numeric,
} from "./atomic.ts";

/** A quotient whose digits never end is rounded to this many places, or significant digits if that keeps more. */
export const DIVISION_DIGITS = 18;

/** The nearest decimal at the precision of a division; the number itself if it is a decimal. */
export function toDecimal(a: E.Exact): E.Exact {
  if (typeof a === "number") return a;
  const q = E.toRational(a);
  if (Q.decimalPlaces(q) !== undefined) return a;
  const { n, d } = Q.abs(q);
  const zeros = n < d ? String(d / n).length - 1 : 0;
  const scale = 10n ** BigInt(DIVISION_DIGITS + zeros);
  return E.fromRational(Q.fraction(Q.floor({ n: 2n * q.n * scale + d, d: 2n * d }), scale));
}

/** The shortest decimal that reads as this number; undefined for NaN and the infinities. */
export function exactOf(a: Numeric): E.Exact | undefined {
  if (isExact(a)) return a.value;
  if (!Number.isFinite(a.value)) return undefined;
  const [digits, exponent] = shortest(a.type, a.value).toExponential().split("e");
  return E.multiply(E.parse(digits), E.powerOfTen(Number(exponent)));
}

/** The nearest float or double. */
export function toNumber(a: Numeric, precision: Precision = "double"): number {
  const x = isExact(a) ? E.toNumber(a.value) : a.value;
  if (precision === "double") return x;
  // Rounding twice can go wrong only next to a point halfway between two floats.
  const doubtful = isExact(a) && Math.fround(x * (1 - 2 ** -52)) !== Math.fround(x * (1 + 2 ** -52));
  return doubtful ? (parseFloating("float", E.write(toDecimal(a.value))) as number) : Math.fround(x);
}

/** The type that two numbers are promoted to, if either is not exact. */
export const precisionFor = (a: Numeric, b: Numeric): Precision =>
  a.type === "double" || b.type === "double" ? "double" : "float";

const floating = (type: Precision, x: number): FloatingNumber => ({
  type,
  value: type === "float" ? Math.fround(x) : x,
});

function exactType(a: ExactNumber, b: ExactNumber): ExactNumber["type"] {
  return a.type === b.type || b.type === "integer" || a.type === "rational" ? a.type : b.type;
}

type Operator = (a: Numeric, b: Numeric) => Numeric | undefined;

function operator(
  exact: (a: E.Exact, b: E.Exact) => E.Exact | undefined,
  inexact: (a: number, b: number) => number,
): Operator {
  return (a, b) => {
    if (isExact(a) && isExact(b)) {
      const value = exact(a.value, b.value);
      return value === undefined ? undefined : { type: exactType(a, b), value };
    }
    const type = precisionFor(a, b);
    return floating(type, inexact(toNumber(a, type), toNumber(b, type)));
  };
}

export const addNumbers: Operator = operator(E.add, (a, b) => a + b);
export const subtractNumbers: Operator = operator(E.subtract, (a, b) => a - b);
export const multiplyNumbers: Operator = operator(E.multiply, (a, b) => a * b);

const ratio = operator(
  (a, b) => (b === 0 ? undefined : E.divide(a, b)),
  (a, b) => a / b,
);

export const divideNumbers: Operator = (a, b) => {
  const quotient = ratio(a, b);
  if (quotient?.type !== "integer" && quotient?.type !== "decimal") return quotient;
  return { type: "decimal", value: toDecimal(quotient.value) };
};

/** The whole part, exactly; undefined for NaN and the infinities. */
export function truncate(a: Numeric): ExactNumber | undefined {
  if (isExact(a)) return integer(E.truncate(a.value));
  return Number.isFinite(a.value) ? integer(E.fromRational(Q.whole(BigInt(Math.trunc(a.value))))) : undefined;
}

export const integerDivide: Operator = (a, b) => {
  const quotient = ratio(a, b);
  return quotient && truncate(quotient);
};

/** The remainder has the sign of the dividend. */
export const mod: Operator = operator(
  (a, b) => (b === 0 ? undefined : E.subtract(a, E.multiply(b, E.truncate(E.divide(a, b))))),
  (a, b) => a % b,
);

type Unary = (a: Atomic) => Numeric | undefined;

/** The result has the type of the argument. */
function unary(exact: (a: E.Exact) => E.Exact, inexact: (a: number) => number): Unary {
  return (a) => {
    if (isExact(a)) return { type: a.type, value: exact(a.value) };
    return isFloating(a) ? floating(a.type, inexact(a.value)) : undefined;
  };
}

export const unaryPlus: Unary = unary((a) => a, Number);
export const unaryMinus: Unary = unary(E.minus, (a) => -a);
export const abs: Unary = unary(E.abs, Math.abs);
export const ceiling: Unary = unary(E.ceiling, Math.ceil);
export const floor: Unary = unary(E.floor, Math.floor);
export const round: Unary = unary(E.round, Math.round);

/** Rounds to `places` after the point, or before it if that is negative. */
export function roundHalfToEven(a: Atomic, places = 0): Numeric | undefined {
  const unit = E.powerOfTen(-Math.max(-Q.MAX_DIGITS, Math.min(places, Q.MAX_DIGITS)));
  const exact = (x: E.Exact): E.Exact => E.multiply(E.roundHalfToEven(E.divide(x, unit)), unit);
  const inexact = (x: number): number =>
    Number.isFinite(x) ? Math.sign(x) * E.toNumber(exact(E.fromRational(Q.fromNumber(Math.abs(x))))) : x;
  return unary(exact, inexact)(a);
}
