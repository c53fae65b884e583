import { AxisSubset } from "../ordered/axis.ts";
import { comparePoints, exactly, type Line, type Point, shifted, variantsIn } from "../ordered/line.ts";
import { ZONE_MARGIN } from "../ordered/order.ts";
import { compare, floor, whole, ZERO } from "../rational.ts";
import { constant, mapSteps, type Steps, zip } from "../steps.ts";
import type { Budget } from "./budget.ts";
import { colourable, type Vertex } from "./colouring.ts";
import { type Edge, isOrder, isPositive } from "./network.ts";

/** The position of `to` is at least that of `from` plus `distance`; if `strict`, it is more. */
interface Difference {
  readonly from: number;
  readonly to: number;
  readonly distance: bigint;
  readonly strict: boolean;
}

/** Where an unknown stands. Unknowns that a cycle of `<=` holds level with each other share one `level`. */
export interface Placement {
  readonly point: Point;
  readonly level: readonly number[];
}

/**
 * The least positions that meet every order edge and every `!=` within a level; undefined if there are none. Each
 * unknown lies on one axis, and all on one scale.
 *
 * The lesser of two solutions, unknown by unknown, is a solution too. So raising lower bounds until nothing moves finds
 * one if there is one, whatever holes the domains have.
 */
export function leastPlacement(
  given: ReadonlyMap<number, AxisSubset>,
  edges: readonly Edge[],
  budget: Budget,
): Map<number, Placement> | undefined {
  const differences = edges.filter(isOrder).map((edge) => differenceOf(edge, given));
  if (hasRisingCycle(given.size, differences, budget)) return undefined;

  const bottom = bottomOf([...given.values()]);
  const domains = new Map<number, AxisSubset>();
  const placed = new Map<number, Placement>();
  for (const level of levelsOf([...given.keys()], differences)) {
    const domain = sharedPositions(level, given, edges, budget);
    const point = domain.leastFrom(bottom);
    if (!point) return undefined;
    for (const unknown of level) {
      domains.set(unknown, domain);
      placed.set(unknown, { point, level });
    }
  }

  for (let moved = true; moved; ) {
    moved = false;
    budget.spend(5 * differences.length);
    for (const { from, to, distance, strict } of differences) {
      const [source, target] = [placed.get(from), placed.get(to)] as Placement[];
      const bound = { at: shifted(source.point.at, distance), nudge: source.point.nudge + Number(strict) };
      if (comparePoints(target.point, bound) >= 0) continue;
      const point = domains.get(to)?.leastFrom(bound);
      if (!point) return undefined;
      placed.set(to, { ...target, point });
      moved = true;
    }
  }
  return placed;
}

function differenceOf(edge: Edge, domains: ReadonlyMap<number, AxisSubset>): Difference {
  const { comparison, left, right } = edge;
  const margin = domains.get(left)?.family === domains.get(right)?.family ? 0n : ZONE_MARGIN;
  return isPositive(edge)
    ? { from: left, to: right, distance: margin, strict: comparison === "<" || margin > 0n }
    : { from: right, to: left, distance: -margin, strict: comparison === "!<=" && margin === 0n };
}

/** Bellman–Ford. A margin outweighs any number of strict steps. */
function hasRisingCycle(unknowns: number, differences: readonly Difference[], budget: Budget): boolean {
  const heights = new Map<number, number>();
  for (let round = 0; round <= unknowns; round++) {
    budget.spend(differences.length);
    let moved = false;
    for (const { from, to, distance, strict } of differences) {
      const height = (heights.get(from) ?? 0) + Math.sign(Number(distance)) * (unknowns + 1) + Number(strict);
      if (height <= (heights.get(to) ?? 0)) continue;
      heights.set(to, height);
      moved = true;
    }
    if (!moved) return false;
  }
  return true;
}

/** Below the lowest cut, a solution needs no more than two days or two steps of the grid for each unknown. */
function bottomOf(domains: readonly AxisSubset[]): Point {
  const lowest = domains.map(({ line }) => line.cuts[0]?.at ?? ZERO).reduce((a, b) => (compare(a, b) < 0 ? a : b));
  const stride = BigInt(Math.max(86_400, ...new Set(domains.map(({ family }) => Number(family.geometry.grid.widest)))));
  return exactly(whole(floor(lowest) - 2n * stride * BigInt(domains.length + 1)));
}

/** The strongly connected components of `<=`. */
function levelsOf(unknowns: readonly number[], differences: readonly Difference[]): number[][] {
  const next = new Map(unknowns.map((unknown): [number, number[]] => [unknown, []]));
  for (const { from, to, distance, strict } of differences) if (distance === 0n && !strict) next.get(from)?.push(to);
  const above = new Map(unknowns.map((unknown) => [unknown, new Set([unknown])]));
  for (const reached of above.values()) for (const x of reached) for (const y of next.get(x) ?? []) reached.add(y);
  return [...above].flatMap(([unknown, reached]) => {
    const level = [...reached].filter((other) => above.get(other)?.has(unknown));
    return unknown === Math.min(...level) ? [level] : [];
  });
}

/** The positions at which a whole level can stand, with different variants where `!=` asks for them. */
function sharedPositions(
  level: readonly number[],
  given: ReadonlyMap<number, AxisSubset>,
  edges: readonly Edge[],
  budget: Budget,
): AxisSubset {
  const domains = level.map((unknown) => given.get(unknown) as AxisSubset);
  if (level.length === 1) return domains[0];
  const axis = domains[0].family;
  const unequal = edges.filter((edge) => !isOrder(edge) && level.includes(edge.left) && level.includes(edge.right));
  if (!axis.geometry.crowded) {
    return unequal.length > 0 ? new AxisSubset(axis, constant(0n)) : domains.reduce((a, b) => a.combine("and", b));
  }

  const columns = domains.reduce<Steps<Point, bigint[]>>(
    (steps, { line }) => zip(steps, line, comparePoints, (masks, mask) => [...masks, mask]),
    constant([]),
  );
  const line: Line = mapSteps(columns, (masks) => {
    const vertices = masks.map(
      (m): Vertex<number> => ({ choices: variantsIn(m, level.length), neighbours: new Set() }),
    );
    for (const { left, right } of unequal) {
      const [a, b] = [vertices[level.indexOf(left)], vertices[level.indexOf(right)]];
      a.neighbours.add(b);
      b.neighbours.add(a);
    }
    return colourable(vertices, budget) ? masks[0] : 0n;
  });
  return new AxisSubset(axis, line);
}
