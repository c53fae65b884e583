import {
  type Constraint,
  encodeLiteral,
  type Literal,
  orderKey,
  parseValue,
  satisfiable,
  valueSet,
  XSD,
} from "@tyto/datatypes";
import { isOrder } from "../program/rule.ts";

/** How many steps from a known number the values of an unknown are told apart by cases. */
const NEARBY = 16;
const STEPS = Array.from({ length: 2 * NEARBY + 1 }, (_, step) => step - NEARBY);

/** The floats or doubles around a number: those whose bits, read as an integer, are close to its own. */
function floatsNear(number: number, datatype: string): Literal[] {
  const view = new DataView(new ArrayBuffer(8));
  const stepped = (step: number): number => {
    if (datatype === `${XSD}float`) {
      view.setFloat32(0, Math.abs(number));
      view.setInt32(0, view.getInt32(0) + step);
      return view.getFloat32(0);
    }
    view.setFloat64(0, Math.abs(number));
    view.setBigInt64(0, view.getBigInt64(0) + BigInt(step));
    return view.getFloat64(0);
  };
  return STEPS.map(stepped)
    .filter((size) => size >= 0)
    .flatMap((size) => ["", "-"].map((sign) => ({ lexical: `${sign}${size === Infinity ? "INF" : size}`, datatype })));
}

function numbersNear(literal: Literal): Literal[] {
  const value = parseValue(literal);
  const key = value && orderKey(value);
  if (key === undefined) return [];
  const { lexical, datatype } = literal;
  if (datatype === `${XSD}float` || datatype === `${XSD}double`) return floatsNear(key, datatype);
  const [, whole, divisor = "1"] = /^\s*([+-]?\d+)(?:\.\d*|\/(\d+))?\s*$/.exec(lexical) ?? [];
  return whole === undefined ? [] : STEPS.map((step) => integer(BigInt(whole) / BigInt(divisor) + BigInt(step)));
}

const integer = (value: bigint): Literal => ({ lexical: String(value), datatype: `${XSD}integer` });

const distinct = (literals: readonly Literal[]): Literal[] => [
  ...new Map(literals.map((literal) => [encodeLiteral(literal), literal])).values(),
];

/** The values that a range pins down by itself, or is bounded by. */
function landmarksOf(constraint: Constraint): Literal[] {
  if (constraint.kind !== "range") return [];
  const values = valueSet(constraint.range);
  const bounds = values.orderBounds()?.filter((bound) => Math.abs(bound) <= Number.MAX_SAFE_INTEGER) ?? [];
  return values.literals(NEARBY) ?? bounds.map((bound) => integer(BigInt(Math.trunc(bound))));
}

/** What the ranges of an unknown leave once the known values that it differs from are taken out, if that is little. */
function leftOver(unknown: number, constraints: readonly Constraint[]): Literal[] {
  const others = new Set(
    constraints.flatMap((one) => {
      if (one.kind !== "compare" || one.comparison !== "!=") return [];
      return one.left === unknown ? [one.right] : one.right === unknown ? [one.left] : [];
    }),
  );
  const ranges = constraints.filter((one) => one.kind === "range");
  const taken = ranges.flatMap(({ unknown: id, range }) =>
    others.has(id) && range.kind === "oneOf" && range.values.length === 1 ? range.values : [],
  );
  if (taken.length === 0) return [];
  const left = ranges
    .filter((one) => one.unknown === unknown)
    .reduce(
      (set, { range }) => set.intersect(valueSet(range)),
      valueSet({ kind: "oneOf", values: taken }).complement(),
    );
  return left.literals(NEARBY) ?? [];
}

/**
 * Comparisons can squeeze an unknown value where no range alone does: `0 ≤ u < 1` over the integers, `u ≤ v ≤ u`, or
 * `u ≠ v` for all but one `v` of its range.
 *
 * @returns the few values that the constraints leave an unknown, or nothing if they leave it others
 */
export function pinnedValues(unknown: number, constraints: readonly Constraint[]): Literal[] | undefined {
  const isOrdered = constraints.some((one) => one.kind === "compare" && isOrder(one.comparison));
  const landmarks = isOrdered ? constraints.flatMap(landmarksOf) : [];
  const near = distinct(landmarks).flatMap((one) => [one, ...numbersNear(one)]);
  const values = distinct([...leftOver(unknown, constraints), ...near]);
  const among = (some: readonly Literal[]): Constraint => ({
    kind: "range",
    unknown,
    range: { kind: "oneOf", values: some },
  });
  const elsewhere: Constraint = { kind: "range", unknown, range: { kind: "not", range: { kind: "oneOf", values } } };
  if (values.length === 0 || satisfiable([...constraints, elsewhere])) return undefined;
  // Few of them are possible, so they are found by halves.
  const possible = (some: Literal[]): Literal[] => {
    if (!satisfiable([...constraints, among(some)])) return [];
    const half = some.length >> 1;
    return half === 0 ? some : [...possible(some.slice(0, half)), ...possible(some.slice(half))];
  };
  return possible(values);
}
