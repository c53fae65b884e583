import { decodeLiteral, isKnownDatatype, orderKey, parseValue, valueKey } from "@tyto/datatypes";
import { type Node, Sort } from "@tyto/dlp";
import type { Irregularity } from "./model.ts";

export function sortOfNode(node: Node): Sort {
  if (node[0] === '"') return Sort.literal;
  return node[0] === "_" && node[1] === ":" ? Sort.blank : Sort.iri;
}

/** Nodes with one key denote one thing, and share an id. An ill-typed literal is a value of its own. */
export function keyOf(node: Node): string {
  if (node[0] !== '"') return node;
  const value = parseValue(decodeLiteral(node));
  return value === undefined ? node : valueKey(value);
}

export interface LiteralTraits {
  readonly key: string;
  readonly order?: number;
  readonly irregularity?: Irregularity;
}

export function traitsOf(node: Node): LiteralTraits {
  const literal = decodeLiteral(node);
  const { datatype } = literal;
  const value = parseValue(literal);
  if (value === undefined) return { key: node, irregularity: { kind: "illTyped", datatype } };
  const key = valueKey(value);
  if (!isKnownDatatype(datatype)) return { key, irregularity: { kind: "unknownDatatype", datatype } };
  return { key, order: orderKey(value) };
}

/** The kinds of irregularity among some literals, each once. */
export class Irregularities {
  readonly #found = new Map<string, Irregularity>();

  add(irregularity: Irregularity): void {
    this.#found.set(`${irregularity.kind} ${irregularity.datatype}`, irregularity);
  }

  inspect(nodes: Iterable<Node>): this {
    for (const node of nodes) {
      const irregularity = node[0] === '"' && traitsOf(node).irregularity;
      if (irregularity) this.add(irregularity);
    }
    return this;
  }

  list(): Irregularity[] {
    return [...this.#found.values()];
  }
}
