import * as E from "../exact.ts";
import { numberOf, precisionOf } from "../families/floating.ts";
import { isReal } from "../families/real.ts";
import { TAGGED } from "../families/text.ts";
import type { Value } from "../family.ts";
import type { Word } from "../words/lexicon.ts";
import { type Atomic, type AtomicType, isDuration, string } from "../xpath/atomic.ts";
import { fromLiteral } from "../xpath/literals.ts";

/** A function behind a built-in. It gives nothing for arguments of the wrong number or kind. */
export interface Computation {
  /** Repeated application, also with other such functions, cannot give new values without end. */
  readonly finite: boolean;
  /** The type of a result that could be of several: a whole number may be a decimal, and any duration a `duration`. */
  readonly type?: AtomicType | "widest";
  evaluate(args: readonly Atomic[]): Atomic | readonly Atomic[] | undefined;
}

/** A function that puts a value together, and the way to take one apart again. */
export interface Construction extends Computation {
  /** The arguments after the first, each with its name. */
  readonly parts: Readonly<Record<string, (whole: Atomic) => Atomic | undefined>>;
}

export type Test = (args: readonly Atomic[]) => boolean;

const EXACT_TYPES = ["integer", "decimal", "rational"] as const;

/** A value under its narrowest type. A text loses its language. Undefined if XPath has no such value. */
export function atomicOf(value: Value): Atomic | undefined {
  if (isReal(value)) return { type: EXACT_TYPES[value.variant], value: E.fromRational(value.position) };
  if (value.family === TAGGED) return string((value as Word).text);
  const precision = precisionOf(value);
  if (precision) return { type: precision, value: numberOf(value) as number };
  const atomic = fromLiteral(value.family.literal(value));
  if (!atomic || !isDuration(atomic)) return atomic;
  return {
    ...atomic,
    type: atomic.months === 0 ? "dayTimeDuration" : atomic.seconds === 0 ? "yearMonthDuration" : "duration",
  };
}
