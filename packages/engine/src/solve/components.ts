import { IntList } from "../evaluate/columns.ts";

/** Sorting a member costs as much as looking at this many variables. */
const SORTING_COST = 10;

/** The connected components of the variables: a union-find whose sets can also be listed. */
export class Components {
  /** The parent of each variable; for a root, minus the size of its set. */
  private readonly parents = new IntList();
  /** The members of a set form a ring. */
  private readonly next = new IntList();

  add(): void {
    this.next.push(this.parents.length);
    this.parents.push(-1);
  }

  root(variable: number): number {
    const parents = this.parents.items;
    let at = variable;
    while (parents[at] >= 0) {
      if (parents[parents[at]] >= 0) parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  join(one: number, other: number): void {
    const parents = this.parents.items;
    const next = this.next.items;
    const a = this.root(one);
    const b = this.root(other);
    if (a === b) return;
    const larger = parents[a] <= parents[b] ? a : b;
    const smaller = a + b - larger;
    parents[larger] += parents[smaller];
    parents[smaller] = larger;
    const after = next[a];
    next[a] = next[b];
    next[b] = after;
  }

  /** In ascending order. */
  members(variable: number): Int32Array {
    const root = this.root(variable);
    const members = new Int32Array(-this.parents.items[root]);
    if (members.length * SORTING_COST > this.parents.length) {
      for (let index = 0, at = 0; index < members.length; at++) if (this.root(at) === root) members[index++] = at;
      return members;
    }
    for (let index = 0, at = variable; index < members.length; at = this.next.items[at]) members[index++] = at;
    return members.sort();
  }
}
