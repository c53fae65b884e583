import type { Subset, Value } from "../family.ts";
import { compare } from "../rational.ts";
import { XSD } from "../vocabulary.ts";
import { type Axis, isOrdered } from "./axis.ts";
import { exactly, justAfter, shifted } from "./line.ts";

/**
 * Two axes share a scale only as times with and without a zone. A time without one may lie in any zone, so it is
 * before or after a time with one only if they are more than 14 hours apart, and is never at the same instant.
 */
export const ZONE_MARGIN = 14n * 3600n;

/** The sign of `a - b`; undefined if they cannot be compared. */
export function axisOrder(a: Value, b: Value): number | undefined {
  if (!isOrdered(a) || !isOrdered(b)) return undefined;
  if (a.family === b.family) return compare(a.position, b.position);
  if (a.family.geometry.scale !== b.family.geometry.scale) return undefined;
  if (compare(shifted(a.position, ZONE_MARGIN), b.position) < 0) return -1;
  return compare(a.position, shifted(b.position, ZONE_MARGIN)) > 0 ? 1 : undefined;
}

export interface Bound {
  readonly lower: boolean;
  readonly strict: boolean;
}

const BOUNDS = new Map<string, Bound>([
  [`${XSD}minInclusive`, { lower: true, strict: false }],
  [`${XSD}minExclusive`, { lower: true, strict: true }],
  [`${XSD}maxInclusive`, { lower: false, strict: false }],
  [`${XSD}maxExclusive`, { lower: false, strict: true }],
]);

export const boundNamed = (facet: string): Bound | undefined => BOUNDS.get(facet);

/** The values on the axes of one scale that meet a bound on that scale. */
export function boundFacet(axes: readonly Axis[], iri: string, bound: Value): Subset[] | undefined {
  const facet = BOUNDS.get(iri);
  if (!facet || !isOrdered(bound) || !axes.includes(bound.family)) return undefined;
  return axes.map((axis) => {
    const margin = axis === bound.family ? 0n : ZONE_MARGIN;
    const strict = facet.strict || margin > 0n;
    return facet.lower
      ? axis.between((strict ? justAfter : exactly)(shifted(bound.position, margin)), undefined)
      : axis.between(undefined, (strict ? exactly : justAfter)(shifted(bound.position, -margin)));
  });
}
