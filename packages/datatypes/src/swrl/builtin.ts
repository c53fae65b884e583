import { BOOLEAN } from "../families/boolean.ts";
import { isReal } from "../families/real.ts";
import { STRING, URI } from "../families/text.ts";
import type { Value } from "../family.ts";
import type { Literal } from "../model.ts";
import { identical, order } from "../value.ts";
import type { Word } from "../words/lexicon.ts";
import { ARITHMETIC, promote } from "./arithmetic.ts";
import type { Computation, Test } from "./computation.ts";
import { STRING_FUNCTIONS, STRING_TESTS } from "./strings.ts";

const SWRLB = "http://www.w3.org/2003/11/swrlb#";

/** A SWRL built-in. It is false of arguments of the wrong number or kind. */
export interface Builtin {
  /** The first argument is a function of the rest. */
  readonly computes: boolean;
  /** Repeated application cannot give new values without end. */
  readonly finite: boolean;
  test(args: readonly Value[]): boolean;
  compute(rest: readonly Value[]): Literal | undefined;
}

/** XPath's order, unlike OWL's, spans the numeric types and takes in strings and booleans. NaN: there is none. */
function xpathOrder(a: Value, b: Value): number {
  const promoted = isReal(a) && isReal(b) ? undefined : promote([a, b]);
  if (promoted) {
    const [x, y] = promoted[1];
    return x === y ? 0 : x - y;
  }
  if (a.family === b.family && [STRING, URI, BOOLEAN].some((family) => a.family === family)) {
    // UTF-8 sorts by code point, and UTF-16 does not.
    return Buffer.compare(Buffer.from((a as Word).text), Buffer.from((b as Word).text));
  }
  return order(a, b) ?? NaN;
}

const equal = (a: Value, b: Value): boolean => xpathOrder(a, b) === 0 || (identical(a, b) && !promote([a]));

function comparison(f: (a: Value, b: Value) => boolean): Test {
  return (args) => args.length === 2 && f(args[0], args[1]);
}

const TESTS: Record<string, Test> = {
  equal: comparison(equal),
  notEqual: comparison((a, b) => !equal(a, b)),
  lessThan: comparison((a, b) => xpathOrder(a, b) < 0),
  lessThanOrEqual: comparison((a, b) => xpathOrder(a, b) <= 0),
  greaterThan: comparison((a, b) => xpathOrder(a, b) > 0),
  greaterThanOrEqual: comparison((a, b) => xpathOrder(a, b) >= 0),
  ...STRING_TESTS,
};

function booleanNot(args: readonly Value[]): Value | undefined {
  if (args.length !== 1 || args[0].family !== BOOLEAN) return undefined;
  return BOOLEAN.word(String((args[0] as Word).text === "false"));
}

const FUNCTIONS: Record<string, Computation> = {
  booleanNot: { finite: true, evaluate: booleanNot },
  ...ARITHMETIC,
  ...STRING_FUNCTIONS,
};

/** Undefined if Tyto does not have it. */
export function builtin(iri: string): Builtin | undefined {
  const name = iri.startsWith(SWRLB) ? iri.slice(SWRLB.length) : "";
  if (Object.hasOwn(TESTS, name)) return { computes: false, finite: true, test: TESTS[name], compute: () => undefined };
  if (!Object.hasOwn(FUNCTIONS, name)) return undefined;
  const { finite, evaluate } = FUNCTIONS[name];
  return {
    computes: true,
    finite,
    test([first, ...rest]) {
      const result = first && evaluate(rest);
      return result !== undefined && (identical(first, result) || equal(first, result));
    },
    compute(rest) {
      const result = evaluate(rest);
      return result?.family.literal(result);
    },
  };
}
