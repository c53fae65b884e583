import type { PredicateAtom, Term } from "@tyto/dlp";
import { atom, edge, x, y, z } from "../atoms.ts";
import { type Checkpoint, sparing } from "../checkpoint.ts";
import { type Clause, inverse, is, isNot, notLinked, type Predicate, type Role, X, Y } from "../clause.ts";
import { MultiMap, reachable } from "../multimap.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { END, type State, statesFrom } from "./automaton.ts";
import { type CanReturn, type Loop, loopsOf } from "./loops.ts";
import type { NormalForm } from "./normal-form.ts";
import type { RBox } from "./rbox.ts";

/**
 * A path between two individuals of the data may dip into the unnamed elements below one of them and come back. The
 * chain rules cannot see that, so each such detour is made a class, which saturation then derives like any other.
 */
export function addDetours(
  form: NormalForm,
  vocabulary: Vocabulary,
  rbox: RBox,
  canReturn: CanReturn,
  checkpoint?: Checkpoint,
): void {
  const { automata } = rbox;
  const starts = new Map<Role, State>();
  for (const role of rbox.composed()) {
    if (!rbox.isOnlyTransitive(role)) {
      starts.set(role, automata.connected(automata.of(role)));
    } else if (canReturn(role, role)) {
      const loop = vocabulary.freshClass("d");
      addDetour(form, [...thereAndBack(role, role, rbox), is(loop, X)]);
      form.pathRules.push({ head: [edge(vocabulary, role, x, x)], body: [atom(vocabulary.classes[loop], x)] });
    }
  }
  const canStay = (role: Role): boolean => vocabulary.selves.has(role & ~1);
  const loops = loopsOf(statesFrom(...starts.values()), canReturn, canStay, sparing(checkpoint));
  const detours = loops.filter(({ dips }) => dips.length > 0);
  addRuns(starts, detours, nameLoops(detours, form, vocabulary, rbox), form, vocabulary);
}

function addDetour(form: NormalForm, clause: Clause): void {
  form.clauses.push(clause);
  form.detours.push(clause);
}

/** The literals that deny an edge to `y` by one role and back by the other. */
function thereAndBack(down: Role, up: Role, rbox: RBox): Clause {
  const back = inverse(up);
  if (rbox.implies(down, back)) return [notLinked(down, Y)];
  return rbox.implies(back, down) ? [notLinked(back, Y)] : [notLinked(down, Y), notLinked(back, Y)];
}

/** Gives a class to each detour, and to each loop that can lie inside one. */
function nameLoops(
  detours: readonly Loop[],
  form: NormalForm,
  vocabulary: Vocabulary,
  rbox: RBox,
): (loop: Loop) => Predicate {
  const names = new Map<Loop, Predicate>();
  const name = (loop: Loop): Predicate => {
    const predicate = names.get(loop) ?? vocabulary.freshClass("d");
    names.set(loop, predicate);
    return predicate;
  };
  for (const loop of detours) {
    for (const { down, inner, up } of loop.dips) {
      addDetour(form, [...thereAndBack(down, up, rbox), ...(inner ? [isNot(name(inner), Y)] : []), is(name(loop), X)]);
    }
  }
  // At an individual of the data, the runs put loops together.
  const inner = detours.flatMap(({ dips }) => dips.flatMap((dip) => dip.inner ?? []));
  const whole = reachable(inner, ({ joins }) => joins.map(([first]) => first));
  const last = [...whole].flatMap(({ joins }) => joins.map(([, second]) => second));
  for (const loop of whole) {
    for (const parts of loop.joins)
      form.clauses.push([...parts.map((part) => isNot(name(part), X)), is(name(loop), X)]);
  }
  for (const loop of new Set([...whole, ...last])) {
    for (const role of loop.stays) form.clauses.push([isNot(vocabulary.self(role), X), is(name(loop), X)]);
  }
  return name;
}

/** `run_q(x, y)`: some path from x to y, detours included, takes the automaton from `q` to its end. */
function addRuns(
  starts: ReadonlyMap<Role, State>,
  detours: readonly Loop[],
  name: (loop: Loop) => Predicate,
  form: NormalForm,
  vocabulary: Vocabulary,
): void {
  const leaving = new MultiMap<State, Loop>();
  for (const loop of detours) leaving.add(loop.from, loop);
  const concerned = [...starts].filter(([, start]) => [...statesFrom(start)].some((state) => leaving.has(state)));
  const states = [...statesFrom(...concerned.map(([, start]) => start))].filter((state) => state !== END);
  // The runs from the start of a role's automaton are the role itself.
  const roles = new Map(concerned.map(([role, start]) => [start, role]));
  const helpers = new Map(states.flatMap((state) => (roles.has(state) ? [] : [[state, vocabulary.helper("p")]])));
  const run = (state: State, from: Term, to: Term): PredicateAtom => {
    const role = roles.get(state);
    return role === undefined ? atom(helpers.get(state) as string, from, to) : edge(vocabulary, role, from, to);
  };
  const add = (head: PredicateAtom, ...body: PredicateAtom[]): void => void form.pathRules.push({ head: [head], body });

  for (const state of states) {
    for (const { role, to } of state.moves) {
      if (to !== END) add(run(state, x, z), edge(vocabulary, role, x, y), run(to, y, z));
      else if (role !== roles.get(state)) add(run(state, x, y), edge(vocabulary, role, x, y));
    }
    for (const loop of leaving.all(state)) {
      const member = atom(vocabulary.classes[name(loop)], x);
      if (loop.to === END) add(run(state, x, x), member);
      else add(run(state, x, y), member, run(loop.to, x, y));
    }
  }
}
