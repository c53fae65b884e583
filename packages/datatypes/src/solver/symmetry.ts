import type { AxisSubset } from "../ordered/axis.ts";
import { type Edge, edgesByUnknown, isOrder } from "./network.ts";

/**
 * Unknowns that differ from each other and are alike in all else, as the values of one cardinality are, can swap values
 * in any solution. So they may as well ascend, and these edges say that they do.
 */
export function ascendingTwins(domains: ReadonlyMap<number, AxisSubset>, edges: readonly Edge[]): Edge[] {
  const incident = edgesByUnknown(edges);
  const latest = new Map<string, { unknown: number; domain: AxisSubset }>();
  const added: Edge[] = [];
  for (const [unknown, domain] of domains) {
    const roles = (incident.get(unknown) ?? []).map((edge) => {
      if (!isOrder(edge)) return `!=${edge.left + edge.right - unknown}`;
      return edge.left === unknown ? `${edge.comparison}${edge.right}` : `${edge.left}${edge.comparison}`;
    });
    // With itself among its rivals, an unknown has the same key as another only if that is a rival.
    const key = [...new Set([...roles, `!=${unknown}`])].sort().join();
    const twin = latest.get(key);
    if (twin && sameSet(twin.domain, domain)) {
      added.push({ comparison: domain.family.geometry.crowded ? "<=" : "<", left: twin.unknown, right: unknown });
    }
    latest.set(key, { unknown, domain });
  }
  return added;
}

const sameSet = (a: AxisSubset, b: AxisSubset): boolean =>
  a.family === b.family && a.combine("minus", b).count(1) + b.combine("minus", a).count(1) === 0;
