import type { FactSource, Id, Rows } from "@tyto/dlp";
import { isLater } from "../universe.ts";

/** The individuals that are certainly one thing. Each class is represented by its earliest member. */
export class Merges {
  /** Only for classes of two or more. The representative stands first. */
  private readonly classOf = new Map<Id, Id[]>();

  get isEmpty(): boolean {
    return this.classOf.size === 0;
  }

  classes(): Id[][] {
    return [...new Set(this.classOf.values())];
  }

  find(id: Id): Id {
    return this.classOf.get(id)?.[0] ?? id;
  }

  members(id: Id): readonly Id[] {
    return this.classOf.get(id) ?? [id];
  }

  /** @returns whether the two were apart */
  union(one: Id, other: Id): boolean {
    if (this.find(one) === this.find(other)) return false;
    const [larger, smaller] = [one, other]
      .map((id) => this.classOf.get(id) ?? [id])
      .sort((a, b) => b.length - a.length);
    const joint = larger.length;
    this.classOf.set(larger[0], larger);
    for (const id of smaller) {
      larger.push(id);
      this.classOf.set(id, larger);
    }
    if (isLater(larger[0], larger[joint])) [larger[0], larger[joint]] = [larger[joint], larger[0]];
    return true;
  }

  /** The source with every individual replaced by its representative. */
  applyTo(source: FactSource): FactSource {
    if (this.isEmpty) return source;
    const find = (id: Id): Id => this.find(id);
    function* rewritten(batches: Rows): Rows {
      for (const rows of batches) yield rows.map(find);
    }
    return {
      predicates: () => source.predicates(),
      scan: (predicate) => rewritten(source.scan(predicate)),
      probe: (predicate, column, keys) =>
        rewritten(source.probe(predicate, column, Int32Array.from([...keys].flatMap((key) => this.members(key))))),
      scanRange: (predicate, range) => {
        const rows = source.scanRange?.(predicate, range);
        return rows && rewritten(rows);
      },
      idLimit: source.idLimit,
      idOf: (node) => find(source.idOf(node)),
      nodesOf: (ids) => source.nodesOf(ids),
    };
  }
}
