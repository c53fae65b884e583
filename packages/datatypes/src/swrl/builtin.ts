import { LimitError } from "@tyto/limits";
import * as E from "../exact.ts";
import { floating, NAN } from "../families/floating.ts";
import { real } from "../families/real.ts";
import { TAGGED } from "../families/text.ts";
import type { Value } from "../family.ts";
import type { Literal } from "../model.ts";
import { opaqueLiteral } from "../opaque.ts";
import { identical, order, parseValue } from "../value.ts";
import { XSD } from "../vocabulary.ts";
import { type Atomic, boolean, isDuration, isFloating, isMoment, isNumeric, string } from "../xpath/atomic.ts";
import { toLiteral } from "../xpath/literals.ts";
import { compare } from "../xpath/order.ts";
import { ARITHMETIC } from "./arithmetic.ts";
import { atomicOf, type Computation, type Construction, type Test } from "./computation.ts";
import { ANY_URI, STRING_FUNCTIONS, STRING_TESTS } from "./strings.ts";
import { TIME_CONSTRUCTIONS, TIME_FUNCTIONS } from "./times.ts";

const SWRLB = "http://www.w3.org/2003/11/swrlb#";
const TYTO = "https://w3id.org/tyto#";

/** A SWRL built-in. It is false of arguments of the wrong number or kind, and of those of an opaque datatype. */
export interface Builtin {
  /** The rest of the arguments leave finitely many values for the first. */
  readonly computes: boolean;
  /** Repeated application cannot give new values without end. */
  readonly finite: boolean;
  /** If it puts a value together: for each argument after the first, the built-in that computes it from the first. */
  readonly parts?: readonly string[];
  test(args: readonly Value[]): boolean;
  results(rest: readonly Value[]): Literal[];
  compute(rest: readonly Value[]): Literal | undefined;
  /** The datatype of a result whose value lies in several, given those of the arguments. */
  datatype?(rest: readonly string[]): string;
}

/**
 * XPath's order, unlike OWL's, spans the numeric types and takes in strings and booleans. Times and durations keep
 * OWL's, which assumes no zone. NaN: there is none.
 */
function xpathOrder(a: Value, b: Value): number {
  const ordered = order(a, b);
  if (ordered !== undefined || a.family === TAGGED) return ordered ?? NaN;
  const [x, y] = [atomicOf(a), atomicOf(b)];
  if (!x || !y || isMoment(x) || isDuration(x)) return NaN;
  return isNumeric(x) || a.family === b.family ? (compare(x, y) ?? NaN) : NaN;
}

const equal = (a: Value, b: Value): boolean => xpathOrder(a, b) === 0 || (identical(a, b) && a.family !== NAN);

const areKnown = (args: readonly Value[]): boolean => !args.some(opaqueLiteral);

const testing = (test: Builtin["test"]): Builtin => ({
  computes: false,
  finite: true,
  test,
  results: () => [],
  compute: () => undefined,
});

const comparison = (f: (a: Value, b: Value) => boolean): Builtin =>
  testing((args) => args.length === 2 && areKnown(args) && f(args[0], args[1]));

function onAtomics<T>(f: (args: readonly Atomic[]) => T, args: readonly Value[]): T | undefined {
  const atomics = args.map(atomicOf);
  return atomics.every((atomic) => atomic !== undefined) ? f(atomics) : undefined;
}

const fromTest = (test: Test): Builtin => testing((args) => onAtomics(test, args) ?? false);

/** A number is written as OWL writes its value, and anything else under its type. */
function literalOf(result: Atomic): Literal {
  if (!isNumeric(result)) return toLiteral(result);
  const value = isFloating(result) ? floating(result.type, result.value) : real(E.toRational(result.value));
  return value.family.literal(value);
}

function computing(
  { finite, type }: Omit<Computation, "evaluate">,
  evaluate: (rest: readonly Value[]) => ReturnType<Computation["evaluate"]>,
): Builtin {
  const results = (rest: readonly Value[]): Literal[] => {
    try {
      return [evaluate(rest) ?? []].flat().map(literalOf);
    } catch (error) {
      if (error instanceof RangeError) throw new LimitError("a built-in computes a string that is too long to hold");
      throw error;
    }
  };
  const widest = (rest: readonly string[]): string => XSD + (rest.includes(`${XSD}decimal`) ? "decimal" : "integer");
  return {
    computes: true,
    finite,
    results,
    compute: (rest) => results(rest)[0],
    datatype: type && (type === "widest" ? widest : () => XSD + type),
    test: ([first, ...rest]) =>
      first !== undefined &&
      results(rest).some((result) => {
        const value = parseValue(result) as Value;
        return identical(first, value) || equal(first, value);
      }),
  };
}

const fromComputation = (computation: Computation): Builtin =>
  computing(computation, (rest) => onAtomics(computation.evaluate, rest));

/** `swrlb:date` comes with `tyto:yearOfDate` and so on. As a test, it holds if each part that is given does. */
function fromConstruction(name: string, construction: Construction): [string, Builtin][] {
  const parts = Object.entries(construction.parts).map(([part, read]): [string, Builtin] => [
    `${TYTO}${part}Of${name[0].toUpperCase()}${name.slice(1)}`,
    fromComputation({ finite: true, evaluate: (args) => (args.length === 1 ? read(args[0]) : undefined) }),
  ]);
  const test = ([whole, ...rest]: readonly Value[]): boolean =>
    rest.length > 0 && rest.every((part, i) => parts[i]?.[1].test([part, whole]));
  return [[SWRLB + name, { ...fromComputation(construction), test, parts: parts.map(([iri]) => iri) }], ...parts];
}

const booleanNot: Computation = {
  finite: true,
  evaluate: ([a, ...more]) => (a?.type === "boolean" && more.length === 0 ? boolean(!a.value) : undefined),
};

/** It takes values of any known type, as they are written. */
const stringConcat = computing({ finite: false }, (rest) =>
  areKnown(rest) ? string(rest.map((value) => value.family.literal(value).lexical).join("")) : undefined,
);

function table(): ReadonlyMap<string, Builtin> {
  const named = <T>(members: Record<string, T>, make: (member: T) => Builtin): [string, Builtin][] =>
    Object.entries(members).map(([name, member]) => [SWRLB + name, make(member)]);
  const comparisons: Record<string, (a: Value, b: Value) => boolean> = {
    equal,
    notEqual: (a, b) => !equal(a, b),
    lessThan: (a, b) => xpathOrder(a, b) < 0,
    lessThanOrEqual: (a, b) => xpathOrder(a, b) <= 0,
    greaterThan: (a, b) => xpathOrder(a, b) > 0,
    greaterThanOrEqual: (a, b) => xpathOrder(a, b) >= 0,
  };
  return new Map([
    ...named(comparisons, comparison),
    ...named(STRING_TESTS, fromTest),
    ...named({ booleanNot, ...ARITHMETIC, ...STRING_FUNCTIONS, ...TIME_FUNCTIONS }, fromComputation),
    ...Object.entries({ ...TIME_CONSTRUCTIONS, anyURI: ANY_URI }).flatMap(([name, each]) =>
      fromConstruction(name, each),
    ),
    [`${SWRLB}stringConcat`, stringConcat],
  ]);
}

let builtins: ReadonlyMap<string, Builtin> | undefined;

/** Undefined if Tyto does not have it. */
export function builtin(iri: string): Builtin | undefined {
  builtins ??= table();
  return builtins.get(iri);
}
