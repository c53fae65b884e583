import type { Checkpoint } from "../checkpoint.ts";
import { inverse, type Role } from "../clause.ts";
import { MultiMap } from "../multimap.ts";
import type { State } from "./automaton.ts";

/** Whether a path can step down to an unnamed element by one role and back up by the other. */
export type CanReturn = (down: Role, up: Role) => boolean;

/** The paths from an element back to itself that take an automaton from one state to another, by how they are made. */
export interface Loop {
  readonly from: State;
  readonly to: State;
  /** Down to a successor, perhaps round a loop there, and up again. */
  readonly dips: { readonly down: Role; readonly inner?: Loop; readonly up: Role }[];
  /** Along an edge from the element to itself. */
  readonly stays: Role[];
  /** A loop, and then one more dip or stay. */
  readonly joins: (readonly [Loop, Loop])[];
}

/** The loops that the edges to unnamed elements allow. One that ends in the state in which it began is of no use. */
export function loopsOf(
  states: ReadonlySet<State>,
  canReturn: CanReturn,
  canStay: (role: Role) => boolean,
  checkpoint: Checkpoint,
): Loop[] {
  const descents = new MultiMap<State, { from: State; down: Role }>();
  for (const from of states) {
    for (const { role, to } of from.moves) if (canReturn(role, inverse(role))) descents.add(to, { from, down: role });
  }

  const loops = new Map<string, Loop>();
  /** Each loop comes once as a possible first part of a join, and once as a last part if it has a dip or a stay. */
  const agenda: { loop: Loop; isLast: boolean }[] = [];
  const loopAt = (from: State, to: State, isSingle: boolean): Loop | undefined => {
    checkpoint();
    if (from === to) return undefined;
    const key = `${from.id} ${to.id}`;
    let loop = loops.get(key);
    if (!loop) {
      loop = { from, to, dips: [], stays: [], joins: [] };
      loops.set(key, loop);
      // Only below a step down is there a need to join loops.
      if (descents.has(from)) agenda.push({ loop, isLast: false });
    }
    if (isSingle && loop.dips.length + loop.stays.length === 0) agenda.push({ loop, isLast: true });
    return loop;
  };
  const enclose = (first: State, last: State, inner?: Loop): void => {
    for (const { from, down } of descents.all(first)) {
      for (const { role: up, to } of last.moves) {
        if (canReturn(down, up)) loopAt(from, to, true)?.dips.push({ down, inner, up });
      }
    }
  };
  const join = (first: Loop, last: Loop): void => void loopAt(first.from, last.to, false)?.joins.push([first, last]);

  for (const state of states) {
    enclose(state, state);
    for (const { role, to } of state.moves) if (canStay(role)) loopAt(state, to, true)?.stays.push(role);
  }
  const [ending, starting] = [new MultiMap<State, Loop>(), new MultiMap<State, Loop>()];
  for (const { loop, isLast } of agenda) {
    if (isLast) {
      starting.add(loop.from, loop);
      for (const first of ending.all(loop.from)) join(first, loop);
    } else {
      ending.add(loop.to, loop);
      for (const last of starting.all(loop.to)) join(loop, last);
      enclose(loop.from, loop.to, loop);
    }
  }
  return [...loops.values()];
}
