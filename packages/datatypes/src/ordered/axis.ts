import type { Family, Operation, Subset, Value } from "../family.ts";
import type { Literal } from "../model.ts";
import { ceiling, compare, floor, type Rational, whole } from "../rational.ts";
import { mergeAll, stepAt, zip } from "../steps.ts";
import type { Grid } from "./grid.ts";
import { comparePoints, exactly, interval, justAfter, type Line, type Point, variantsIn } from "./line.ts";

/** Values are ordered by position alone, and are identical if their variants agree too. */
export interface OrderedValue extends Value {
  readonly family: Axis;
  readonly position: Rational;
  readonly variant: number;
}

export interface Geometry {
  /** Values can be compared only if their axes have one scale. */
  readonly scale: string;
  extent(): Line;
  /** The variants that occur between any two positions. If variant 0 is not among them, it lies on the grid. */
  readonly dense: bigint;
  readonly grid: Grid;
  /** Whether several values may share a position, as the two zeros of a float do. */
  readonly crowded: boolean;
  variantsAt(position: Rational): bigint;
  /** Monotone in the position. */
  approximate(position: Rational): number;
  literal(value: OrderedValue): Literal;
}

/** A totally ordered family. */
export class Axis implements Family {
  readonly all: AxisSubset;

  constructor(readonly geometry: Geometry) {
    this.all = new AxisSubset(this, geometry.extent);
  }

  value(position: Rational, variant = 0): OrderedValue {
    return { family: this, position, variant };
  }

  setOf(values: readonly OrderedValue[]): AxisSubset {
    const points = values.map(({ position, variant }) => {
      return new AxisSubset(this, interval(exactly(position), justAfter(position), 1n << BigInt(variant)));
    });
    return mergeAll(points, (a, b) => a.combine("or", b));
  }

  between(from: Point | undefined, to: Point | undefined, variants = -1n): AxisSubset {
    return this.all.combine("and", new AxisSubset(this, interval(from, to, variants)));
  }

  literal(value: OrderedValue): Literal {
    return this.geometry.literal(value);
  }
}

export const isOrdered = (value: Value): value is OrderedValue => value.family instanceof Axis;

const BITWISE: Record<Operation, (a: bigint, b: bigint) => bigint> = {
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  minus: (a, b) => a & ~b,
};

/** Finitely many values: each of `variants` at `length` neighbouring positions of the grid. */
interface Run {
  readonly start: Rational;
  readonly length: bigint;
  readonly variants: readonly number[];
}

export class AxisSubset implements Subset {
  #size?: number;
  #line: Line | (() => Line);

  constructor(
    readonly family: Axis,
    line: Line | (() => Line),
  ) {
    this.#line = line;
  }

  get line(): Line {
    if (typeof this.#line === "function") this.#line = this.#line();
    return this.#line;
  }

  has({ position, variant }: OrderedValue): boolean {
    const mask = this.line.values[stepAt(this.line, exactly(position), comparePoints)];
    return ((variant === 0 ? mask : mask >> BigInt(variant)) & 1n) === 1n;
  }

  combine(operation: Operation, other: AxisSubset): AxisSubset {
    return new AxisSubset(this.family, zip(this.line, other.line, comparePoints, BITWISE[operation]));
  }

  count(atMost: number): number {
    this.#size ??= this.#runs()?.reduce((sum, run) => sum + Number(run.length) * run.variants.length, 0) ?? Infinity;
    return Math.min(this.#size, atMost);
  }

  members(): OrderedValue[] {
    const members: OrderedValue[] = [];
    const { grid } = this.family.geometry;
    for (const { start, length, variants } of this.#runs() ?? []) {
      for (let i = 0n; i < length; i++) {
        const position = i === 0n ? start : whole(grid.at(grid.indexFrom(start.n) + i));
        for (const variant of variants) members.push(this.family.value(position, variant));
      }
    }
    return members;
  }

  /** The least point from `bound` on that holds a member. A nudged point stands for members as close as need be. */
  leastFrom(bound: Point): Point | undefined {
    const { cuts, values } = this.line;
    const { dense, grid, variantsAt } = this.family.geometry;
    for (let i = stepAt(this.line, bound, comparePoints), from = bound; i < values.length; from = cuts[i++]) {
      const mask = values[i];
      if (mask === 0n) continue;
      if (from.nudge === 0 && mask & variantsAt(from.at)) return from;
      const least = mask & dense ? { ...from, nudge: from.nudge || 1 } : exactly(whole(grid.at(this.#gridIndex(from))));
      if (mask & (dense | 1n) && (i === cuts.length || comparePoints(least, cuts[i]) < 0)) return least;
    }
    return undefined;
  }

  /** Approximate ends of a set that is not empty. */
  bounds(): [number, number] {
    const { cuts, values } = this.line;
    const { approximate } = this.family.geometry;
    return [
      values[0] === 0n ? approximate(cuts[0].at) : -Infinity,
      values[cuts.length] === 0n ? approximate(cuts[cuts.length - 1].at) : Infinity,
    ];
  }

  /** Undefined if the set is infinite. */
  #runs(): Run[] | undefined {
    const { cuts, values } = this.line;
    const { dense, grid, variantsAt } = this.family.geometry;
    if (values[0] !== 0n || values[cuts.length] !== 0n) return undefined;
    const runs: Run[] = [];
    for (let i = 1; i < cuts.length; i++) {
      const [from, to, mask] = [cuts[i - 1], cuts[i], values[i]];
      if (mask === 0n) continue;
      if (compare(from.at, to.at) === 0) {
        runs.push({ start: from.at, length: 1n, variants: variantsIn(mask & variantsAt(from.at)) });
      } else if (mask & dense) {
        return undefined;
      } else {
        const first = this.#gridIndex(from);
        runs.push({ start: whole(grid.at(first)), length: this.#gridIndex(to) - first, variants: [0] });
      }
    }
    return runs;
  }

  /** The number of the first grid position from `point` on. */
  #gridIndex(point: Point): bigint {
    return this.family.geometry.grid.indexFrom(point.nudge === 0 ? ceiling(point.at) : floor(point.at) + 1n);
  }
}
