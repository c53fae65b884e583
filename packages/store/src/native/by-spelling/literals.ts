import { XSD } from "@tyto/datatypes";
import type { Id, Node } from "@tyto/dlp";
import { type LiteralTraits, traitsOf } from "../../literals.ts";

/** Format version 1 has the literals of these datatypes as unknown ones: each spelling is a term, and has no order. */
const DATATYPES = new Set(
  "gYear gYearMonth gMonth gDay gMonthDay time duration yearMonthDuration dayTimeDuration"
    .split(" ")
    .map((name) => XSD + name),
);

export const isHeldBySpelling = (datatype: string): boolean => DATATYPES.has(datatype);

export const isSpelling = (node: Node): boolean =>
  node[0] === '"' && DATATYPES.has(node.slice(node.lastIndexOf('"') + 3));

export interface Spelling extends LiteralTraits {
  /** The term that stands for its value: the first that was loaded. */
  readonly first: Id;
}

/** Sorts the terms of such literals by value. They must come in the order of their ids. */
export class Values {
  readonly #firsts = new Map<string, Id>();

  add(id: Id, node: Node): Spelling {
    const traits = traitsOf(node);
    const first = this.#firsts.get(traits.key) ?? id;
    this.#firsts.set(traits.key, first);
    return { ...traits, first };
  }

  find(key: string): Id | undefined {
    return this.#firsts.get(key);
  }
}
