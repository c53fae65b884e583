import { type Atomic, isDuration, isMoment, isNumeric } from "./atomic.ts";
import { addNumbers, divideNumbers, multiplyNumbers, subtractNumbers } from "./numbers.ts";
import {
  addDuration,
  addDurations,
  divideDuration,
  divideDurations,
  multiplyDuration,
  negated,
  subtractMoments,
} from "./times.ts";

/* XPath's `+`, `-`, `*` and `div`, which choose a function by the types of their operands. Undefined is an error. */

export function add(a: Atomic, b: Atomic): Atomic | undefined {
  if (isNumeric(a) && isNumeric(b)) return addNumbers(a, b);
  if (isDuration(b)) return isDuration(a) ? addDurations(a, b) : isMoment(a) ? addDuration(a, b) : undefined;
  return isDuration(a) && isMoment(b) ? addDuration(b, a) : undefined;
}

export function subtract(a: Atomic, b: Atomic): Atomic | undefined {
  if (isNumeric(a) && isNumeric(b)) return subtractNumbers(a, b);
  if (isDuration(b)) return add(a, negated(b));
  return isMoment(a) && isMoment(b) ? subtractMoments(a, b) : undefined;
}

export function multiply(a: Atomic, b: Atomic): Atomic | undefined {
  if (isNumeric(b)) return isNumeric(a) ? multiplyNumbers(a, b) : isDuration(a) ? multiplyDuration(a, b) : undefined;
  return isNumeric(a) && isDuration(b) ? multiplyDuration(b, a) : undefined;
}

export function divide(a: Atomic, b: Atomic): Atomic | undefined {
  if (isNumeric(b)) return isNumeric(a) ? divideNumbers(a, b) : isDuration(a) ? divideDuration(a, b) : undefined;
  return isDuration(a) && isDuration(b) ? divideDurations(a, b) : undefined;
}
