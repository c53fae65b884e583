import { LimitError } from "@tyto/limits";
import {
  DAY_TIME,
  DURATION,
  type DurationSubset,
  type DurationValue,
  durationsWithin,
  lengthsOf,
  YEAR_MONTH,
} from "../families/duration.ts";
import { INTEGERS, REAL, real } from "../families/real.ts";
import { KnownSet } from "../known-set.ts";
import { AxisSubset } from "../ordered/axis.ts";
import { exactly, type Point, shifted } from "../ordered/line.ts";
import { whole, ZERO } from "../rational.ts";
import { mergeAll } from "../steps.ts";
import { type Edge, isPositive, type Network } from "./network.ts";

const MOST_CASES = 64;

type Domains = ReadonlyMap<number, DurationSubset>;

/**
 * Durations are ordered only in part, so they lie on no axis. An unknown with few values is tried with each. The rest
 * are mapped to numbers: a solution in seconds alone or in months alone is a solution, and there is none unless their
 * lengths from one start can be put in order. What that leaves open, a few guesses may settle.
 */
export function solveDurations({ domains: given, edges }: Network, solve: (network: Network) => boolean): boolean {
  const domains: Domains = new Map([...given].map(([unknown, set]) => [unknown, set.parts()[0] as DurationSubset]));
  const solvesWith = (unknown: number, value: DurationValue): boolean => {
    const rest = substituted(unknown, value, domains, edges);
    return [...rest.domains.values()].every((set) => !set.isEmpty()) && solve(rest);
  };
  for (const [unknown, domain] of domains) {
    if (domain.count(MOST_CASES + 1) <= MOST_CASES) return domain.members().some((value) => solvesWith(unknown, value));
  }

  const solvesAs = (image: (set: DurationSubset) => AxisSubset, kept = edges): boolean => {
    const images = new Map([...domains].map(([unknown, set]) => [unknown, new KnownSet([image(set)])]));
    return [...images.values()].every((set) => !set.isEmpty()) && solve({ domains: images, edges: kept });
  };
  if (solvesAs((set) => set.row(0n)) || solvesAs(wholeMonths)) return true;
  const allWithin = (kind: DurationSubset): boolean =>
    [...domains.values()].every((set) => set.combine("minus", kind).count(1) === 0);
  if (allWithin(DAY_TIME) || allWithin(YEAR_MONTH) || !solvesAs(lengths, betweenComparable(edges))) return false;
  for (const [unknown, domain] of domains) if (samples(domain).some((value) => solvesWith(unknown, value))) return true;
  throw new LimitError("comparisons between unknown durations that mix months and days are not decided");
}

/** A few members with months, which are the ones that can be out of order with others. */
function samples(set: DurationSubset): DurationValue[] {
  const nearEnds = (months: bigint): DurationValue[] =>
    set
      .row(months)
      .line.cuts.flatMap(({ at }) =>
        [0n, 1n, -1n].map((by) => ({ family: DURATION, months, seconds: shifted(at, by) })),
      );
  const found = set.rows.cuts
    .flatMap((cut) => (cut === 0n ? [-1n] : [cut]))
    .flatMap(nearEnds)
    .filter((value) => set.has(value));
  return found.filter((_, i) => i < 4 || i >= found.length - 4);
}

/** The network without an unknown, whose edges have become ranges of its neighbours. */
function substituted(unknown: number, value: DurationValue, domains: Domains, edges: readonly Edge[]): Network {
  const narrowed = new Map(domains);
  narrowed.delete(unknown);
  for (const edge of edges) {
    const { comparison, left, right } = edge;
    if (left !== unknown && right !== unknown) continue;
    const other = left + right - unknown;
    const side = { lower: left === unknown, strict: comparison.endsWith("<") };
    const related = comparison === "!=" ? DURATION.setOf([value]) : durationsWithin(side, value);
    narrowed.set(other, (narrowed.get(other) as DurationSubset).combine(isPositive(edge) ? "and" : "minus", related));
  }
  return {
    domains: new Map([...narrowed].map(([other, set]) => [other, new KnownSet([set])])),
    edges: edges.filter(({ left, right }) => left !== unknown && right !== unknown),
  };
}

/** The months of the members that have no seconds. */
function wholeMonths({ rows: { cuts, values } }: DurationSubset): AxisSubset {
  const masks = values.map((row) => (row.has(real(ZERO)) ? INTEGERS : 0n));
  return REAL.all.combine("and", new AxisSubset(REAL, { cuts: cuts.map((cut) => exactly(whole(cut))), values: masks }));
}

/** At least the lengths of the members in seconds, from the first reference month. */
function lengths({ rows: { cuts, values } }: DurationSubset): AxisSubset {
  const moved = (point: Point | undefined, months: bigint | undefined): Point | undefined =>
    point && months !== undefined ? { ...point, at: shifted(point.at, lengthsOf(months)[0]) } : undefined;
  const hulls = values.flatMap((row, i) => {
    if (row.count(1) === 0) return [];
    const { cuts: ends, values: masks } = row.line;
    const from = moved(masks[0] === 0n ? ends[0] : undefined, cuts[i - 1]);
    const to = moved(masks.at(-1) === 0n ? ends.at(-1) : undefined, i < cuts.length ? cuts[i] - 1n : undefined);
    return [REAL.between(from, to)];
  });
  return mergeAll(hulls, (a, b) => a.combine("or", b));
}

/** Two durations with a chain of `<` and `<=` between them stand in the order of their lengths. */
function betweenComparable(edges: readonly Edge[]): Edge[] {
  const positive = edges.filter(isPositive);
  const leadsTo = (from: number, to: number): boolean => {
    const reached = new Set([from]);
    for (const unknown of reached) for (const { left, right } of positive) if (left === unknown) reached.add(right);
    return reached.has(to);
  };
  return edges.filter(({ left, right }) => leadsTo(left, right) || leadsTo(right, left));
}
