import { type Constraint, type Literal, orderKey, parseValue, satisfiable, valueSet, XSD } from "@tyto/datatypes";
import { isOrder } from "../program/rule.ts";

/** How far from a known integer the values of an unknown are told apart by cases. */
const NEARBY = 16;

function integersNear(literal: Literal): Literal[] {
  const whole = /^\s*([+-]?\d+)(\.\d*)?\s*$/.exec(literal.lexical)?.[1];
  const value = parseValue(literal);
  if (whole === undefined || value === undefined || orderKey(value) === undefined) return [];
  return Array.from({ length: 2 * NEARBY + 1 }, (_, step) => integer(BigInt(whole) + BigInt(step - NEARBY)));
}

const integer = (value: bigint): Literal => ({ lexical: String(value), datatype: `${XSD}integer` });

/** The values that a range pins down by itself, or is bounded by. */
function landmarksOf(constraint: Constraint): Literal[] {
  if (constraint.kind !== "range") return [];
  const values = valueSet(constraint.range);
  const bounds = values.orderBounds()?.filter((bound) => Math.abs(bound) <= Number.MAX_SAFE_INTEGER) ?? [];
  return values.literals(NEARBY) ?? bounds.map((bound) => integer(BigInt(Math.trunc(bound))));
}

/**
 * An order can squeeze an unknown value where no range alone does: `0 ≤ u < 1` over the integers, or `u ≤ v ≤ u`.
 *
 * @returns the few values that the constraints leave an unknown, or nothing if they leave it others
 */
export function pinnedValues(unknown: number, constraints: readonly Constraint[]): Literal[] | undefined {
  if (!constraints.some((one) => one.kind === "compare" && isOrder(one.comparison))) return undefined;
  const values = constraints.flatMap(landmarksOf).flatMap((literal) => [literal, ...integersNear(literal)]);
  const among = (some: readonly Literal[]): Constraint => ({
    kind: "range",
    unknown,
    range: { kind: "oneOf", values: some },
  });
  const elsewhere: Constraint = { kind: "range", unknown, range: { kind: "not", range: { kind: "oneOf", values } } };
  if (values.length === 0 || satisfiable([...constraints, elsewhere])) return undefined;
  return values.filter((value) => satisfiable([...constraints, among([value])]));
}
