import { LimitError } from "@tyto/limits";
import { floating, numberOf, type Precision, precisionOf } from "../families/floating.ts";
import { isReal, real } from "../families/real.ts";
import type { Value } from "../family.ts";
import * as Q from "../rational.ts";
import type { Computation } from "./computation.ts";

/** XPath's promotion: to double if some number is one, else to float. Undefined if some value is no number. */
export function promote(args: readonly Value[], least: Precision = "float"): [Precision, number[]] | undefined {
  const numbers = args.map(numberOf);
  if (!numbers.every((x) => x !== undefined)) return undefined;
  const double = least === "double" || args.some((value) => precisionOf(value) === "double");
  return double ? ["double", numbers] : ["float", numbers.map(Math.fround)];
}

type Exact = (...args: Q.Rational[]) => Q.Rational | undefined;
type Inexact = (...args: number[]) => number;

function inexactly(f: Inexact, args: readonly Value[], least?: Precision): Value | undefined {
  const promoted = promote(args, least);
  return promoted && floating(promoted[0], f(...promoted[1]));
}

/** Exact as long as every argument is. It takes as many arguments as `exact` does. */
function numeric(finite: boolean, exact: Exact, inexact: Inexact): Computation {
  return {
    finite,
    evaluate(args) {
      if (args.length !== exact.length) return undefined;
      if (!args.every(isReal)) return inexactly(inexact, args);
      const result = exact(...args.map(({ position }) => position));
      return result && real(result);
    },
  };
}

function folded({ finite, evaluate }: Computation): Computation {
  const step = (sum: Value | undefined, next: Value): Value | undefined => sum && evaluate([sum, next]);
  return { finite, evaluate: ([first, ...rest]) => (first && promote([first]) ? rest.reduce(step, first) : undefined) };
}

const transcendental = (f: Inexact): Computation => ({
  finite: false,
  evaluate: (args) => (args.length === 1 ? inexactly(f, args, "double") : undefined),
});

const quotient = (a: Q.Rational, b: Q.Rational): Q.Rational => Q.whole((a.n * b.d) / (a.d * b.n));

const nonZero =
  (f: (a: Q.Rational, b: Q.Rational) => Q.Rational): Exact =>
  (a, b) =>
    b.n === 0n ? undefined : f(a, b);

const round = (a: Q.Rational): Q.Rational => Q.whole(Q.floor(Q.add(a, { n: 1n, d: 2n })));

function roundHalfToEven(a: Q.Rational): Q.Rational {
  const { n } = round(a);
  return Q.whole(a.d === 2n && n % 2n !== 0n ? n - 1n : n);
}

/** The result is an integer whatever the arguments are. */
function integerDivide(args: readonly Value[]): Value | undefined {
  const ratio = divide.evaluate(args);
  if (!ratio || isReal(ratio)) return ratio && real(quotient(ratio.position, Q.whole(1n)));
  const x = Math.trunc(numberOf(ratio) ?? NaN);
  return Number.isFinite(x) ? real(Q.fromNumber(x)) : undefined;
}

/** Exact for an exact base and a whole exponent; otherwise a double. */
function pow(args: readonly Value[]): Value | undefined {
  if (args.length !== 2) return undefined;
  if (!args.every(isReal) || args[1].position.d !== 1n) return inexactly(Math.pow, args, "double");
  const [{ n, d }, exponent] = [args[0].position, Q.abs(args[1].position).n];
  const digits = Math.max(Q.abs({ n, d }).n.toString(2).length - 1, d.toString(2).length - 1) * Math.log10(2);
  if (digits * Number(exponent) > Q.MAX_DIGITS) throw new LimitError(`a power has more than ${Q.MAX_DIGITS} digits`);
  if (args[1].position.n >= 0n) return real({ n: n ** exponent, d: d ** exponent });
  return n === 0n ? undefined : real(Q.fraction(d ** exponent, n ** exponent));
}

const divide = numeric(false, nonZero(Q.divide), (a, b) => a / b);

export const ARITHMETIC: Record<string, Computation> = {
  add: folded(numeric(false, Q.add, (a, b) => a + b)),
  multiply: folded(numeric(false, Q.multiply, (a, b) => a * b)),
  subtract: numeric(false, Q.subtract, (a, b) => a - b),
  divide,
  integerDivide: { finite: false, evaluate: integerDivide },
  mod: numeric(
    true,
    nonZero((a, b) => Q.subtract(a, Q.multiply(b, quotient(a, b)))),
    (a, b) => a % b,
  ),
  pow: { finite: false, evaluate: pow },
  unaryPlus: numeric(true, (a) => a, Number),
  unaryMinus: numeric(true, Q.minus, (a) => -a),
  abs: numeric(true, Q.abs, Math.abs),
  ceiling: numeric(true, (a) => Q.whole(Q.ceiling(a)), Math.ceil),
  floor: numeric(true, (a) => Q.whole(Q.floor(a)), Math.floor),
  round: numeric(true, round, Math.round),
  roundHalfToEven: numeric(true, roundHalfToEven, (a) =>
    Math.abs(a % 1) === 0.5 ? 2 * Math.round(a / 2) : Math.round(a),
  ),
  sin: transcendental(Math.sin),
  cos: transcendental(Math.cos),
  tan: transcendental(Math.tan),
};
