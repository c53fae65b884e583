import { type FactSource, type Id, isHidden, type Node, Sort, sortOf } from "@tyto/dlp";
import type { Merges } from "./equality/merges.ts";
import { IntList } from "./evaluate/columns.ts";
import { IdSet } from "./evaluate/id-set.ts";

const NAMES_AT_ONCE = 1 << 14;

/** The individuals that no answer shows. Only a blank node can be one, and each is looked up once. */
export class Hidden {
  private readonly asked = new IdSet();
  private readonly found = new IdSet();
  private isEmpty = true;

  constructor(private readonly source: FactSource) {}

  /**
   * A test for some terms and their other names; nothing if none is hidden.
   *
   * @param strangers more names to hide
   */
  among(terms: Int32Array, merges: Merges, strangers: readonly Node[]): ((id: Id) => boolean) | undefined {
    const unknown = new IntList();
    const note = (id: Id): void => {
      if (sortOf(id) === Sort.blank && this.asked.add(id)) unknown.push(id);
    };
    merges.prefetch(terms);
    if (merges.isEmpty) for (let at = 0; at < terms.length; at++) note(terms[at]);
    else {
      for (const term of terms) {
        if (merges.isAlone(term)) note(term);
        else merges.members(term).forEach(note);
      }
    }
    for (let at = 0; at < unknown.length; at += NAMES_AT_ONCE) {
      const ids = unknown.view().subarray(at, at + NAMES_AT_ONCE);
      for (const [index, node] of this.source.nodesOf(ids).entries()) {
        if (isHidden(node) && this.found.add(ids[index])) this.isEmpty = false;
      }
    }
    const others = strangers.map((name) => this.source.idOf(name));
    return this.isEmpty && others.length === 0 ? undefined : (id) => this.found.has(id) || others.includes(id);
  }
}
