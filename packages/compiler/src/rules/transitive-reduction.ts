import type { Checkpoint } from "../checkpoint.ts";
import type { Clause, Predicate } from "../clause.ts";
import { indexOf } from "./rule-table.ts";

/** Of clauses `¬A(x) ∨ B(x)`, those that do not follow from a chain of others, in a fixed order. */
export function transitiveReduction(implications: readonly Clause[], tick: Checkpoint): Clause[] {
  const symbolOf = (clause: Clause, positive: boolean): Predicate =>
    clause[Number(clause[0].positive !== positive)].symbol;
  const premises = Int32Array.from(implications, (clause) => symbolOf(clause, false));
  const heads = Int32Array.from(implications, (clause) => symbolOf(clause, true));
  const classes = 1 + heads.reduce((most, head, index) => Math.max(most, head, premises[index]), 0);
  const { starts, items } = indexOf(classes, (add) => {
    for (let index = 0; index < premises.length; index++) add(premises[index], index);
  });
  /** The implications of a class that are left lie from its start to here. */
  const ends = starts.slice(1);

  const reachedIn = new Int32Array(classes);
  const open: Predicate[] = [];
  let search = 0;
  /** Keeps each implication whose head those before it do not lead to, other than by way of the premise. */
  const sift = (premise: Predicate): void => {
    reachedIn[premise] = ++search;
    const end = ends[premise];
    ends[premise] = starts[premise];
    for (let place = starts[premise]; place < end; place++) {
      const head = heads[items[place]];
      if (reachedIn[head] === search) continue;
      reachedIn[head] = search;
      items[ends[premise]++] = items[place];
      if (place < end - 1) open.push(head);
      for (let from = open.pop(); from !== undefined; from = open.pop()) {
        tick();
        for (let at = starts[from]; at < ends[from]; at++) {
          const to = heads[items[at]];
          if (reachedIn[to] !== search) open.push(to);
          reachedIn[to] = search;
        }
      }
    }
  };

  const needed: Clause[] = [];
  for (let premise = 0; premise < classes; premise++) {
    if (ends[premise] - starts[premise] > 1) {
      items.subarray(starts[premise], ends[premise]).sort((a, b) => heads[b] - heads[a]);
      sift(premise);
      items.subarray(starts[premise], ends[premise]).reverse();
      sift(premise);
    }
    for (let place = starts[premise]; place < ends[premise]; place++) needed.push(implications[items[place]]);
  }
  return needed;
}
