import { type Id, type IdRange, makeId, Sort } from "@tyto/dlp";
import { IntList } from "../evaluate/columns.ts";
import { PagedInts } from "../evaluate/paged.ts";
import { isIndividual, isLater } from "../universe.ts";

/* An individual has a slot in each array. They hold distances between slots, so that 0 means "itself". */
const slotOf = (id: Id): number => 2 * (id >> 2) + (id & 1);
const idAt = (slot: number): Id => makeId(slot >> 1, slot & 1 ? Sort.blank : Sort.iri);

/** A union-find over individuals, in which each class is led by its earliest member. */
export class Partition {
  private readonly parents = new PagedInts();
  /** The members of a class form a ring. */
  private readonly next = new PagedInts();

  isAlone(id: Id): boolean {
    return !isIndividual(id) || this.next.get(slotOf(id)) === 0;
  }

  find(id: Id): Id {
    if (!isIndividual(id)) return id;
    const { parents } = this;
    let slot = slotOf(id);
    for (let step = parents.get(slot); step !== 0; step = parents.get(slot)) {
      const further = parents.get(slot + step);
      if (further !== 0) parents.set(slot, step + further);
      slot += step + further;
    }
    return idAt(slot);
  }

  members(id: Id): Id[] {
    const members = [id];
    if (!isIndividual(id)) return members;
    const first = slotOf(id);
    for (let slot = first + this.next.get(first); slot !== first; slot += this.next.get(slot)) members.push(idAt(slot));
    return members;
  }

  /** The leaders in a range that lead others. */
  *leadersIn({ from, to }: IdRange): Generator<Id> {
    const end = Math.min(this.next.length, to / 2 + 2);
    for (let slot = 2 * (from >> 2); slot < end; slot++) {
      if (this.next.get(slot) === 0 || this.parents.get(slot) !== 0) continue;
      if (idAt(slot) >= from && idAt(slot) < to) yield idAt(slot);
    }
  }

  straysOf(leaders: IdRange): Int32Array {
    const strays = new IntList();
    for (const leader of this.leadersIn(leaders)) {
      const first = slotOf(leader);
      for (let slot = first + this.next.get(first); slot !== first; slot += this.next.get(slot)) {
        if (idAt(slot) < leaders.from || idAt(slot) >= leaders.to) strays.push(idAt(slot));
      }
    }
    return strays.view().sort();
  }

  /** @returns whether the two were apart */
  union(one: Id, other: Id): boolean {
    const { parents, next } = this;
    const [a, b] = [this.find(one), this.find(other)];
    if (a === b) return false;
    const leader = slotOf(isLater(a, b) ? b : a);
    const follower = slotOf(a) + slotOf(b) - leader;
    const distance = leader - follower;
    const afterLeader = next.get(leader);
    parents.set(follower, distance);
    next.set(leader, next.get(follower) - distance);
    next.set(follower, afterLeader + distance);
    return true;
  }

  /** Leaves each member of a class on its own. */
  dissolve(id: Id): void {
    for (const slot of this.members(id).map(slotOf)) {
      this.parents.set(slot, 0);
      this.next.set(slot, 0);
    }
  }
}
