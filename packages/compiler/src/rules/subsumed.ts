import type { Checkpoint } from "../checkpoint.ts";
import { indexOf, type RuleTable } from "./rule-table.ts";

/** Whether one of the places from `start` to `end` holds the same atom as `place`. */
function holds(table: RuleTable, start: number, end: number, place: number): boolean {
  for (let other = start; other < end; other++) if (table.isSame(other, place)) return true;
  return false;
}

/** Whether each atom of one rule is on the same side of the other. */
function subsumes(table: RuleTable, one: number, other: number): boolean {
  const { heads, bodies } = table;
  for (let place = heads[one]; place < heads[one + 1]; place++) {
    const isHeld =
      place < bodies[one]
        ? holds(table, heads[other], bodies[other], place)
        : holds(table, bodies[other], heads[other + 1], place);
    if (!isHeld) return false;
  }
  return true;
}

/** Whether the place holds an atom that its side of the rule has had already. */
const repeats = (table: RuleTable, rule: number, place: number): boolean =>
  holds(table, place < table.bodies[rule] ? table.heads[rule] : table.bodies[rule], place, place);

/** A hash of the atom at a place, and of its side of the rule. */
function hashAt(table: RuleTable, rule: number, place: number): number {
  const side = Number(place < table.bodies[rule]);
  const mixed = Math.imul(2 * table.predicates[place] + side, 0x9e3779b1) ^ Math.imul(table.shapes[place], 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 4;
}

const maskFor = (size: number): number => 2 ** Math.ceil(Math.log2(2 * size + 2)) - 1;

/** Drops the rules that have an atom on both sides, and those that repeat an earlier one. */
export function dropTrivial(table: RuleTable, checkpoint: Checkpoint): void {
  const { heads, bodies, dropped } = table;
  const mask = maskFor(dropped.length);
  const slots = new Int32Array(mask + 1).fill(-1);
  for (let rule = 0; rule < dropped.length; rule++) {
    if (dropped[rule]) continue;
    checkpoint();
    let slot = 0;
    for (let place = heads[rule]; place < heads[rule + 1]; place++) {
      if (place < bodies[rule] && holds(table, bodies[rule], heads[rule + 1], place)) dropped[rule] = 1;
      if (!repeats(table, rule, place)) slot = (slot + hashAt(table, rule, place)) & mask;
    }
    for (; !dropped[rule] && slots[slot] >= 0; slot = (slot + 1) & mask) {
      if (subsumes(table, slots[slot], rule) && subsumes(table, rule, slots[slot])) dropped[rule] = 1;
    }
    if (!dropped[rule]) slots[slot] = rule;
  }
}

/** Drops the rules whose atoms include all those of a shorter one. */
export function dropSubsumed(table: RuleTable, checkpoint: Checkpoint): void {
  const { heads, dropped } = table;
  const lengths = new Int32Array(dropped.length);
  let longest = 0;
  for (let rule = 0; rule < dropped.length; rule++) {
    if (dropped[rule]) continue;
    for (let place = heads[rule]; place < heads[rule + 1]; place++) if (!repeats(table, rule, place)) lengths[rule]++;
    longest = Math.max(longest, lengths[rule]);
  }
  const { items: longestFirst } = indexOf(longest, (add) => {
    for (let rule = 0; rule < lengths.length; rule++) if (lengths[rule] > 0) add(longest - lengths[rule], rule);
  });
  const mask = maskFor(table.names.length);
  const { starts, items } = indexOf(mask + 1, (add) => {
    for (const rule of longestFirst) {
      for (let place = heads[rule]; place < heads[rule + 1]; place++) add(hashAt(table, rule, place) & mask, rule);
    }
  });

  const countOf = (key: number): number => starts[key + 1] - starts[key];
  for (const rule of longestFirst) {
    checkpoint();
    let rarest = hashAt(table, rule, heads[rule]) & mask;
    for (let place = heads[rule] + 1; place < heads[rule + 1]; place++) {
      const key = hashAt(table, rule, place) & mask;
      if (countOf(key) < countOf(rarest)) rarest = key;
    }
    for (let at = starts[rarest]; at < starts[rarest + 1] && lengths[items[at]] > lengths[rule]; at++) {
      if (subsumes(table, rule, items[at])) dropped[items[at]] = 1;
    }
  }
}
