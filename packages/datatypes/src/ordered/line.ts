import { add, compare, type Rational, whole } from "../rational.ts";
import type { Steps } from "../steps.ts";

/** `at + nudge·ε`, for an ε smaller than any distance that matters. With it, every interval is half-open. */
export interface Point {
  readonly at: Rational;
  readonly nudge: number;
}

/** For each position, a bit for each variant that is present there. */
export type Line = Steps<Point, bigint>;

export const comparePoints = (a: Point, b: Point): number => compare(a.at, b.at) || a.nudge - b.nudge;

export const exactly = (at: Rational): Point => ({ at, nudge: 0 });
export const justAfter = (at: Rational): Point => ({ at, nudge: 1 });

export const shifted = (at: Rational, by: bigint): Rational => (by === 0n ? at : add(at, whole(by)));

/** From `from` up to but excluding `to`. An end that is left out is unbounded. */
export function interval(from: Point | undefined, to: Point | undefined, variants: bigint): Line {
  return {
    cuts: [from, to].filter((end) => end !== undefined),
    values: [...(from ? [0n] : []), variants, ...(to ? [0n] : [])],
  };
}

/** The numbers of the lowest set bits. */
export function variantsIn(mask: bigint, atMost = Infinity): number[] {
  const bits = mask.toString(2);
  const variants: number[] = [];
  for (let i = 0; i < bits.length && variants.length < atMost; i++) {
    if (bits[bits.length - 1 - i] === "1") variants.push(i);
  }
  return variants;
}
