import { ALL_VALUES, KnownSet } from "../known-set.ts";
import { encodeLiteral } from "../literal.ts";
import type { Constraint } from "../model.ts";
import { AxisSubset } from "../ordered/axis.ts";
import { comparePoints } from "../ordered/line.ts";
import { valueSet } from "../range.ts";
import { valueKey } from "../value.ts";
import { ValueSet } from "../value-set.ts";
import { Budget } from "./budget.ts";
import { colourable, type Vertex } from "./colouring.ts";
import { solveDurations } from "./durations.ts";
import { components, type Edge, isOrder, type Network } from "./network.ts";
import { leastPlacement, type Placement } from "./placement.ts";
import { ORDERED, scaleOf, simplify } from "./simplify.ts";
import { ascendingTwins } from "./symmetry.ts";

/**
 * Whether the unknowns have values that meet all the constraints. Exact, and throws `LimitError` rather than guess. With
 * opaque datatypes it is false only if it is so whatever they mean.
 */
export function satisfiable(constraints: readonly Constraint[]): boolean {
  const network = networkOf(constraints);
  if (!network) return false;
  if (network.edges.length === 0) return true;
  const budget = new Budget();
  // Counting refutes at once what the search would refute only after trying every order.
  const unequal = network.edges.filter((edge) => !isOrder(edge));
  const mixed = unequal.length > 2 && unequal.length < network.edges.length;
  return (!mixed || solve({ ...network, edges: unequal }, budget)) && solve(network, budget);
}

/** Merges the unknowns that are equal, and turns what speaks of one unknown into its domain. */
function networkOf(constraints: readonly Constraint[]): Network | undefined {
  const merged = new Map<number, number>();
  const find = (unknown: number): number => {
    let root = unknown;
    while (merged.has(root)) root = merged.get(root) as number;
    return root;
  };
  const merge = (left: number, right: number): void => {
    if (find(left) !== find(right)) merged.set(find(right), find(left));
  };
  // An opaque literal may be any value, but it is the same one wherever it stands.
  const holders = new Map<string, number>();
  for (const c of constraints) {
    if (c.kind === "compare" && c.comparison === "=") merge(c.left, c.right);
    const only =
      c.kind === "range" && valueSet(c.range).isOpaque && valueSet(c.range).literals(1)?.map(encodeLiteral)[0];
    if (!only) continue;
    merge(holders.get(only) ?? c.unknown, c.unknown);
    holders.set(only, c.unknown);
  }

  const ranges = new Map<number, ValueSet>();
  const restrict = (unknown: number, set: ValueSet): void => {
    ranges.set(unknown, ranges.get(unknown)?.intersect(set) ?? set);
  };
  const edges: Edge[] = [];
  for (const c of constraints) {
    if (c.kind === "range") restrict(find(c.unknown), valueSet(c.range));
    if (c.kind === "range" || c.comparison === "=") continue;
    const edge = { comparison: c.comparison, left: find(c.left), right: find(c.right) };
    if (edge.left !== edge.right) edges.push(edge);
    else if (c.comparison === "<" || c.comparison === "!=") return undefined;
    else if (c.comparison !== "!<")
      restrict(edge.left, new ValueSet(c.comparison === "<=" ? ORDERED : ORDERED.complement()));
  }
  const domains = new Map([...ranges].map(([unknown, set]) => [unknown, set.upper]));
  for (const domain of domains.values()) if (domain.isEmpty()) return undefined;
  for (const { left, right } of edges) {
    if (!domains.has(left)) domains.set(left, ALL_VALUES);
    if (!domains.has(right)) domains.set(right, ALL_VALUES);
  }
  return { domains, edges };
}

function solve(network: Network, budget: Budget): boolean {
  budget.spend(10 * network.domains.size + network.edges.length);
  const simpler = simplify(network);
  if (!simpler) return false;
  return components(simpler).every((part) => (part.edges.some(isOrder) ? solveOrder : solveUnequal)(part, budget));
}

/** Only `!=` is left, and no domain has more values than its unknown has neighbours. */
function solveUnequal({ domains, edges }: Network, budget: Budget): boolean {
  const listed = new Map<KnownSet, string[]>();
  const vertices = new Map<number, Vertex<string>>();
  for (const [unknown, domain] of domains) {
    const choices = listed.get(domain) ?? domain.parts().flatMap((part) => part.members().map(valueKey));
    listed.set(domain, choices);
    vertices.set(unknown, { choices, neighbours: new Set() });
  }
  for (const { left, right } of edges) {
    const [a, b] = [vertices.get(left), vertices.get(right)] as Vertex<string>[];
    a.neighbours.add(b);
    b.neighbours.add(a);
  }
  return colourable([...vertices.values()], budget);
}

/** Chooses a family for each unknown, places all as low as they go, and parts those that then collide. */
function solveOrder(network: Network, budget: Budget): boolean {
  const { domains, edges } = network;
  const onAxes = new Map<number, AxisSubset>();
  for (const [unknown, domain] of domains) {
    const parts = domain.parts();
    const ordered = parts.filter(({ family }) => scaleOf(family));
    if (ordered.length === 0) continue;
    if (parts.length > 1) {
      const cases = [...ordered.map((part) => new KnownSet([part])), domain.intersect(ORDERED.complement())];
      return cases.some((set) => solve({ domains: new Map(domains).set(unknown, set), edges }, budget));
    }
    if (ordered[0] instanceof AxisSubset) onAxes.set(unknown, ordered[0]);
  }
  if (onAxes.size === 0) return solveDurations(network, (rest) => solve(rest, budget));

  const placed = leastPlacement(onAxes, edges, budget);
  if (!placed) return false;
  const collisions = edges.filter((edge) => {
    const [a, b] = [placed.get(edge.left), placed.get(edge.right)] as Placement[];
    return !isOrder(edge) && a.level !== b.level && comparePoints(a.point, b.point) === 0;
  });
  if (collisions.length === 0) return true;

  const { left, right } = collisions[0];
  const ascents = ascendingTwins(onAxes, edges);
  const ways = ascents.length > 0 ? [ascents] : waysApart(left, right, onAxes.get(left)?.family.geometry.crowded);
  return ways.some((added) => solve({ domains, edges: [...edges, ...added] }, budget));
}

/** Two values of one axis differ in position, or, where values can share a position, perhaps only in variant. */
function waysApart(a: number, b: number, crowded = false): Edge[][] {
  const edge = (left: number, comparison: "<" | "<=", right: number): Edge => ({ comparison, left, right });
  return [[edge(a, "<", b)], [edge(b, "<", a)], ...(crowded ? [[edge(a, "<=", b), edge(b, "<=", a)]] : [])];
}
