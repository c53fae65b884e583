import { type FactSource, type Id, makeId, type Node, Sort } from "../source.ts";
import { DEFAULT_NAMESPACE } from "../text/vocabulary.ts";

/** Facts by predicate, each a row of nodes. */
export type Facts = Record<string, Node[][]>;

/** A local name, or the lexical form of a typed literal. */
export const short = (node: Node): string =>
  node.replace(DEFAULT_NAMESPACE, "").replace(/^"(.*)"\^\^.*|^http.*#/s, "$1");

/** Nodes get their ids as they are first asked for. Two spellings of a value are two nodes. */
export function sourceOf(facts: Facts): FactSource {
  const nodes: Node[] = [];
  const ids = new Map<Node, Id>();
  const idOf = (node: Node): Id => {
    const sort = node[0] === '"' ? Sort.literal : node[0] === "_" ? Sort.blank : Sort.iri;
    if (!ids.has(node)) ids.set(node, makeId(nodes.push(node) - 1, sort));
    return ids.get(node) as Id;
  };
  const rows = (name: string): Id[][] => facts[name].map((row) => row.map(idOf));
  const batch = (some: Id[][]): Int32Array[] => [Int32Array.from(some.flat())];
  return {
    predicates: () =>
      Object.entries(facts).map(([name, all]) => ({ name, arity: all[0].length as 1 | 2, count: all.length })),
    scan: ({ name }) => batch(rows(name)),
    probe: ({ name }, column, keys) => batch(rows(name).filter((row) => keys.includes(row[column]))),
    idOf,
    nodesOf: (some) => Array.from(some, (id) => nodes[id >> 2]),
  };
}
