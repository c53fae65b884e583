import { LimitError } from "@tyto/limits";
import * as E from "../exact.ts";
import * as Q from "../rational.ts";
import { type Atomic, double, integer, isExact, isNumeric, type Numeric } from "../xpath/atomic.ts";
import * as N from "../xpath/numbers.ts";
import type { Computation } from "./computation.ts";

/** A function of as many numbers as `f` takes. */
function numeric(finite: boolean, f: (...args: Numeric[]) => Numeric | undefined): Computation {
  return {
    finite,
    type: "widest",
    evaluate: (args) => (args.length === f.length && args.every(isNumeric) ? f(...args) : undefined),
  };
}

function folded(f: (a: Numeric, b: Numeric) => Numeric | undefined): Computation {
  const fold = ([first, ...rest]: readonly Numeric[]): Numeric | undefined =>
    rest.reduce<Numeric | undefined>((sum, next) => sum && f(sum, next), first);
  return { finite: false, type: "widest", evaluate: (args) => (args.every(isNumeric) ? fold(args) : undefined) };
}

const transcendental = (f: (x: number) => number): Computation => numeric(false, (a) => double(f(N.toNumber(a))));

/** For an exact base and a whole exponent it is a product, or the quotient of 1 by that; otherwise a double. */
function pow(base: Numeric, exponent: Numeric): Numeric | undefined {
  if (!isExact(base) || !isExact(exponent) || !E.isWhole(exponent.value)) {
    return double(N.toNumber(base) ** N.toNumber(exponent));
  }
  const [{ n, d }, times] = [E.toRational(base.value), Q.abs(E.toRational(exponent.value)).n];
  const digits = Math.max(Q.abs({ n, d }).n.toString(2).length - 1, d.toString(2).length - 1) * Math.log10(2);
  if (digits * Number(times) > Q.MAX_DIGITS) throw new LimitError(`a power has more than ${Q.MAX_DIGITS} digits`);
  const product = { type: base.type, value: E.fromRational({ n: n ** times, d: d ** times }) };
  return E.sign(exponent.value) < 0 ? N.divideNumbers(integer(1), product) : product;
}

function roundHalfToEven([a, places = integer(0), ...more]: readonly Atomic[]): Numeric | undefined {
  return a && places.type === "integer" && more.length === 0 ? N.roundHalfToEven(a, N.toNumber(places)) : undefined;
}

export const ARITHMETIC: Record<string, Computation> = {
  add: folded(N.addNumbers),
  multiply: folded(N.multiplyNumbers),
  subtract: numeric(false, N.subtractNumbers),
  divide: { ...numeric(false, N.divideNumbers), type: "decimal" },
  integerDivide: { ...numeric(false, N.integerDivide), type: "integer" },
  mod: numeric(true, N.mod),
  pow: numeric(false, pow),
  unaryPlus: numeric(true, N.unaryPlus),
  unaryMinus: numeric(true, N.unaryMinus),
  abs: numeric(true, N.abs),
  ceiling: numeric(true, N.ceiling),
  floor: numeric(true, N.floor),
  round: numeric(true, N.round),
  roundHalfToEven: { finite: true, type: "widest", evaluate: roundHalfToEven },
  sin: transcendental(Math.sin),
  cos: transcendental(Math.cos),
  tan: transcendental(Math.tan),
};
