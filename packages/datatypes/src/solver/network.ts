import type { KnownSet } from "../known-set.ts";
import type { Comparison } from "../model.ts";

export interface Edge {
  readonly comparison: Exclude<Comparison, "=">;
  readonly left: number;
  readonly right: number;
}

/** Unknowns, each with the values that it may take, and the comparisons among them. */
export interface Network {
  readonly domains: ReadonlyMap<number, KnownSet>;
  readonly edges: readonly Edge[];
}

export const isOrder = ({ comparison }: Edge): boolean => comparison !== "!=";

/** `<` and `<=` demand that their sides can be compared. Every other edge holds if they cannot. */
export const isPositive = ({ comparison }: Edge): boolean => comparison === "<" || comparison === "<=";

export const domainOf = ({ domains }: Network, unknown: number): KnownSet => domains.get(unknown) as KnownSet;

export function edgesByUnknown(edges: readonly Edge[]): Map<number, Edge[]> {
  const incident = new Map<number, Edge[]>();
  const note = (unknown: number, edge: Edge): void => {
    if (!incident.get(unknown)?.push(edge)) incident.set(unknown, [edge]);
  };
  for (const edge of edges) {
    note(edge.left, edge);
    note(edge.right, edge);
  }
  return incident;
}

/** The connected parts that have an edge. */
export function components(network: Network): Network[] {
  const incident = edgesByUnknown(network.edges);
  const parts: Network[] = [];
  for (const start of incident.keys()) {
    const members = new Set([start]);
    const edges: Edge[] = [];
    for (const member of members) {
      for (const edge of incident.get(member) ?? []) {
        members.add(edge.left === member ? edge.right : edge.left);
        if (edge.left === member) edges.push(edge);
      }
      incident.delete(member);
    }
    parts.push({ domains: new Map([...members].map((unknown) => [unknown, domainOf(network, unknown)])), edges });
  }
  return parts;
}
