import { type Id, makeId, type Node } from "@tyto/dlp";
import { LimitError } from "@tyto/limits";
import { keyOf, sortOfNode } from "./literals.ts";

/** An id has 31 bits, of which the sort takes two. */
const MAX_TERMS = 2 ** 29;

/** V8 refuses to grow a `Map` past this. */
const MAX_MAP_SIZE = 2 ** 24;

export const indexOf = (id: Id): number => id >> 2;

export function newId(index: number, node: Node): Id {
  if (index >= MAX_TERMS) throw new LimitError(`a store holds at most ${MAX_TERMS} terms`);
  return makeId(index, sortOfNode(node));
}

/** Terms held in memory, numbered from `first` as they come. A value keeps the spelling that it came with. */
export class Dictionary {
  readonly #first: number;
  readonly #ids = new Map<string, Id>();
  readonly #nodes: Node[] = [];

  constructor(first = 0) {
    this.#first = first;
  }

  /** The index that the next term will get. */
  get end(): number {
    return this.#first + this.#nodes.length;
  }

  find(key: string): Id | undefined {
    return this.#ids.get(key);
  }

  intern(node: Node, key: string = keyOf(node)): Id {
    let id = this.#ids.get(key);
    if (id === undefined) {
      if (this.#ids.size === MAX_MAP_SIZE) {
        throw new LimitError(`at most ${MAX_MAP_SIZE} terms are held in memory; load the data into one database`);
      }
      id = newId(this.end, node);
      this.#ids.set(key, id);
      this.#nodes.push(node);
    }
    return id;
  }

  /** Interns a node that a fact wrote. Its spelling replaces any other, which may be only a query's. */
  internWritten(node: Node): Id {
    const id = this.intern(node);
    this.#nodes[indexOf(id) - this.#first] = node;
    return id;
  }

  node(id: Id): Node {
    const node = this.#nodes[indexOf(id) - this.#first];
    if (node === undefined) throw new RangeError(`no term has the id ${id}`);
    return node;
  }

  /** Forgets the terms from index `end` on. */
  truncate(end: number): void {
    for (const node of this.#nodes.splice(end - this.#first)) this.#ids.delete(keyOf(node));
  }
}
