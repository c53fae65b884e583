import { type FactSource, type Id, makeId, type Node, type Rows, Sort } from "@tyto/dlp";
import { grown, IntList } from "../evaluate/columns.ts";
import { isIndividual, isLater } from "../universe.ts";

/** Classes of equal individuals as plain data: by name, or, where ids last, as pairs of 32-bit ids in base 64. */
export type SavedMerges = readonly (readonly Node[])[] | string;

/* An individual has a slot in each array. They hold distances between slots, so that 0 means "itself". */
const slotOf = (id: Id): number => 2 * (id >> 2) + (id & 1);
const idAt = (slot: number): Id => makeId(slot >> 1, slot & 1 ? Sort.blank : Sort.iri);

/** The individuals that are certainly one thing: a union-find in which each class is led by its earliest member. */
export class Merges {
  private parents = new Int32Array(0);
  /** The members of a class form a ring. */
  private next = new Int32Array(0);
  /** The pairs that were joined. */
  private readonly joined = new IntList();

  get isEmpty(): boolean {
    return this.joined.length === 0;
  }

  /** The classes of two or more. */
  *classes(): Generator<Id[]> {
    for (let slot = 0; slot < this.next.length; slot++) {
      if (this.next[slot] !== 0 && this.parents[slot] === 0) yield this.members(idAt(slot));
    }
  }

  find(id: Id): Id {
    const { parents } = this;
    let slot = slotOf(id);
    if (!isIndividual(id) || slot >= parents.length) return id;
    while (parents[slot] !== 0) {
      parents[slot] += parents[slot + parents[slot]];
      slot += parents[slot];
    }
    return idAt(slot);
  }

  members(id: Id): Id[] {
    const members = [id];
    const first = slotOf(id);
    if (!isIndividual(id) || first >= this.next.length) return members;
    for (let slot = first + this.next[first]; slot !== first; slot += this.next[slot]) members.push(idAt(slot));
    return members;
  }

  /** @returns whether the two were apart */
  union(one: Id, other: Id): boolean {
    const [a, b] = [this.find(one), this.find(other)];
    if (a === b) return false;
    const leader = slotOf(isLater(a, b) ? b : a);
    const follower = slotOf(a) + slotOf(b) - leader;
    this.parents = grown(this.parents, Math.max(leader, follower) + 1);
    this.next = grown(this.next, this.parents.length);
    const distance = leader - follower;
    const afterLeader = this.next[leader];
    this.parents[follower] = distance;
    this.next[leader] = this.next[follower] - distance;
    this.next[follower] = afterLeader + distance;
    this.joined.push(a);
    this.joined.push(b);
    return true;
  }

  save(source: FactSource): SavedMerges {
    const pairs = this.joined.view();
    const { idLimit } = source;
    if (this.isEmpty || idLimit === undefined || pairs.some((id) => id >= idLimit)) {
      return Array.from(this.classes(), (ids) => source.nodesOf(ids));
    }
    const bytes = Buffer.alloc(4 * pairs.length);
    for (let at = 0; at < pairs.length; at++) bytes.writeInt32LE(pairs[at], 4 * at);
    return bytes.toString("base64");
  }

  restore(saved: SavedMerges, source: FactSource): void {
    if (typeof saved !== "string") {
      for (const [first, ...rest] of saved)
        for (const other of rest) this.union(source.idOf(first), source.idOf(other));
      return;
    }
    const bytes = Buffer.from(saved, "base64");
    for (let at = 0; at < bytes.length; at += 8) this.union(bytes.readInt32LE(at), bytes.readInt32LE(at + 4));
  }

  /** The source with every individual replaced by the leader of its class. */
  applyTo(source: FactSource): FactSource {
    if (this.isEmpty) return source;
    const find = (id: Id): Id => this.find(id);
    function* rewritten(batches: Rows): Rows {
      for (const rows of batches) yield rows.map(find);
    }
    const allNames = (keys: Int32Array): Int32Array => {
      const names = new IntList();
      for (const key of keys) for (const name of this.members(key)) names.push(name);
      return names.view().sort();
    };
    return {
      predicates: () => source.predicates(),
      scan: (predicate) => rewritten(source.scan(predicate)),
      probe: (predicate, column, keys) => rewritten(source.probe(predicate, column, allNames(keys))),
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
