import { AXES } from "../datatype-map.ts";
import { DURATION } from "../families/duration.ts";
import type { Family } from "../family.ts";
import { KnownSet } from "../known-set.ts";
import { Axis } from "../ordered/axis.ts";
import { domainOf, type Edge, edgesByUnknown, isOrder, isPositive, type Network } from "./network.ts";

export const ORDERED: KnownSet = new KnownSet([...AXES, DURATION].map((family) => family.all));

/** A network that is satisfiable exactly if this one is, or undefined if plainly it is not. */
export function simplify(network: Network): Network | undefined {
  const aligned = alignScales(network);
  return aligned && dropRoomy(dropUnrelated(aligned));
}

/** Undefined for a family without an order. */
export const scaleOf = (family: Family): string | undefined =>
  family instanceof Axis ? family.geometry.scale : family === DURATION ? "duration" : undefined;

const scalesOf = (set: KnownSet): string[] => set.parts().flatMap(({ family }) => scaleOf(family) ?? []);

/** Each side of `<` or `<=` keeps only the scales that the other side has. */
function alignScales({ domains: given, edges }: Network): Network | undefined {
  const domains = new Map(given);
  const network = { domains, edges };
  const narrow = (unknown: number, other: number): boolean => {
    const scales: (string | undefined)[] = scalesOf(domainOf(network, other));
    const parts = domainOf(network, unknown).parts();
    const kept = parts.filter(({ family }) => scales.includes(scaleOf(family)));
    if (kept.length < parts.length) domains.set(unknown, new KnownSet(kept));
    return kept.length < parts.length;
  };
  const positive = edges.filter(isPositive);
  for (let changed = true; changed; ) {
    changed = positive.filter(({ left, right }) => narrow(left, right) || narrow(right, left)).length > 0;
  }
  return [...domains.values()].some((domain) => domain.isEmpty()) ? undefined : network;
}

/** Drops the edges that hold because their sides lie in families that have nothing to do with each other. */
function dropUnrelated(network: Network): Network {
  const families = new Map([...network.domains].map(([x, set]) => [x, set.parts().map(({ family }) => family)]));
  const matters = (edge: Edge): boolean => {
    const [left = [], right = []] = [families.get(edge.left), families.get(edge.right)];
    if (!isOrder(edge)) return left.some((family) => right.includes(family));
    return left.some((a) => scaleOf(a) && right.some((b) => scaleOf(b) === scaleOf(a)));
  };
  return { ...network, edges: network.edges.filter(matters) };
}

/** Drops each unknown that has a value left whatever its neighbours take, and then those that this frees. */
function dropRoomy(network: Network): Network {
  const incident = edgesByUnknown(network.edges);
  const dropped = new Set<number>();
  const stands = ({ left, right }: Edge): boolean => !dropped.has(left) && !dropped.has(right);
  const waiting = new Set(incident.keys());
  for (const unknown of waiting) {
    waiting.delete(unknown);
    const edges = incident.get(unknown)?.filter(stands) ?? [];
    if (edges.some(isPositive)) continue;
    // A value that stands in no order meets every `!<` and `!<=`.
    const domain = domainOf(network, unknown);
    const safe = edges.some(isOrder) ? domain.intersect(ORDERED.complement()) : domain;
    const rivals = new Set(edges.filter((edge) => !isOrder(edge)).map(({ left, right }) => left + right - unknown));
    if (safe.size(rivals.size + 1) <= rivals.size) continue;
    dropped.add(unknown);
    for (const { left, right } of edges) waiting.add(left === unknown ? right : left);
  }
  return { ...network, edges: network.edges.filter(stands) };
}
