import { type Id, type Node, Sort, sortOf } from "@tyto/dlp";
import { Dictionary } from "../../dictionary.ts";
import type { TermMap } from "../mapping/model.ts";
import type { Column } from "../tables/table.ts";
import type { Cell } from "./cells.ts";
import { generatorFor } from "./generate.ts";

/** The id of the term that a term map makes from one row of its columns. */
export type Identify = (columns: readonly (readonly Cell[])[], row: number) => Id;

/** Ids by the cells that made them: a trie with a level for each column. */
type Memo = Map<Cell, Memo | Id>;

/** The ids of one snapshot, given out as terms are met. */
export class TermIds {
  readonly dictionary = new Dictionary();
  /** The values that have been met in more than one spelling. */
  readonly respelled = new Set<Id>();
  readonly #memos = new Map<string, Memo>();

  /** A key recurs in many rows and tables, but its IRI is built and hashed once for all term maps of one shape. */
  identifierFor(map: TermMap<Column>): Identify {
    const generate = generatorFor(map);
    const make: Identify = (columns, row) => this.#intern(generate(columns.map((cells) => cells[row])));
    if (map.columns.length === 0) {
      const id = make([], 0);
      return () => id;
    }
    const shape = JSON.stringify({ ...map, columns: map.columns.map(({ family }) => family) });
    const root: Memo = this.#memos.get(shape) ?? new Map();
    this.#memos.set(shape, root);
    const last = map.columns.length - 1;
    return (columns, row) => {
      let memo = root;
      for (let level = 0; ; level++) {
        const cell = columns[level][row];
        if (typeof cell === "object") return make(columns, row);
        let next = memo.get(cell);
        if (next === undefined) {
          next = level === last ? make(columns, row) : new Map();
          memo.set(cell, next);
        }
        if (typeof next === "number") return next;
        memo = next;
      }
    };
  }

  #intern(node: Node): Id {
    const id = this.dictionary.intern(node);
    if (sortOf(id) === Sort.literal && this.dictionary.node(id) !== node) {
      this.respelled.add(id);
      this.dictionary.internWritten(node);
    }
    return id;
  }
}
