import fc from "fast-check";
import type { Comparison, Constraint, DataRange } from "../model.ts";
import { and, compare, not, or } from "./notation.ts";

/** Boolean combinations of `leaf`. */
export function rangesOver(leaf: fc.Arbitrary<DataRange>, depth = 2): fc.Arbitrary<DataRange> {
  if (depth === 0) return leaf;
  const part = rangesOver(leaf, depth - 1);
  const pair = fc.tuple(part, part);
  return fc.oneof(
    leaf,
    part.map(not),
    pair.map((two) => and(...two)),
    pair.map((two) => or(...two)),
  );
}

/** Comparisons among the first few unknowns, seldom of one with itself. */
export function comparisons(unknowns: number, maxLength: number): fc.Arbitrary<Constraint[]> {
  const comparison = fc.constantFrom<Comparison>("=", "!=", "!=", "!=", "<", "<=", "<=", "!<", "!<", "!<=");
  const one = fc.tuple(fc.nat(unknowns - 1), comparison, fc.nat(40)).map(([left, c, step]) => {
    return compare(left, c, step === 40 ? left : (left + 1 + (step % (unknowns - 1))) % unknowns);
  });
  return fc.array(one, { maxLength, size: "max" });
}
