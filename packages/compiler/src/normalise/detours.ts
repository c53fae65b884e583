import { atom, edge, x, y, z } from "../atoms.ts";
import { inverse, is, isNot, notLinked, type Predicate, type Role, X, Y } from "../clause.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { type Automaton, automatonOf } from "./automaton.ts";
import type { NormalForm } from "./normal-form.ts";
import type { RBox } from "./rbox.ts";

/** Whether a path can step down to an unnamed element by one role and back up by the other. */
export type CanReturn = (down: Role, up: Role) => boolean;

/**
 * A path between two individuals of the data may dip into the unnamed elements below one of them and come back. The
 * chain rules cannot see that, so each such detour is made a class, which saturation then derives like any other.
 */
export function addDetours(form: NormalForm, vocabulary: Vocabulary, rbox: RBox, canReturn: CanReturn): void {
  const roles = new Set(rbox.inclusions.filter(({ chain }) => chain.length > 1).map(({ sup }) => sup & ~1));
  for (const role of roles) {
    if (!rbox.isOnlyTransitive(role)) {
      addRuns(role, automatonOf(role, rbox), form, vocabulary, canReturn);
    } else if (canReturn(role, role)) {
      const loop = vocabulary.freshClass("d");
      form.clauses.push([notLinked(role, Y), notLinked(inverse(role), Y), is(loop, X)]);
      form.pathRules.push({ head: [edge(vocabulary, role, x, x)], body: [atom(vocabulary.classes[loop], x)] });
    }
  }
}

/** A path from an element back to itself that takes the automaton from one state to another. */
interface Detour {
  readonly from: number;
  readonly to: number;
  readonly predicate: Predicate;
}

function addRuns(
  role: Role,
  automaton: Automaton,
  form: NormalForm,
  vocabulary: Vocabulary,
  canReturn: CanReturn,
): void {
  const { transitions } = automaton;
  const turns = transitions.flatMap((down) =>
    transitions.filter((up) => canReturn(down.role, up.role)).map((up) => ({ down, up })),
  );
  if (turns.length === 0) return;

  const detours: Detour[] = [];
  const detour = (from: number, to: number): Predicate => {
    const known = detours.find((other) => other.from === from && other.to === to);
    return (known ?? detours[detours.push({ from, to, predicate: vocabulary.freshClass("d") }) - 1]).predicate;
  };
  const enclose = (from: number, to: number, inner?: Predicate): void => {
    for (const { down, up } of turns) {
      if (down.to !== from || up.from !== to) continue;
      const below = inner === undefined ? [] : [isNot(inner, Y)];
      const there = [notLinked(down.role, Y), ...below, notLinked(inverse(up.role), Y)];
      form.clauses.push([...there, is(detour(down.from, up.to), X)]);
    }
  };
  const join = (first: Detour, second: Detour): void => {
    if (first.to !== second.from) return;
    form.clauses.push([isNot(first.predicate, X), isNot(second.predicate, X), is(detour(first.from, second.to), X)]);
  };

  for (let state = 0; state < automaton.states; state++) enclose(state, state);
  for (const { from, role: step, to } of transitions) {
    const self = vocabulary.selves.get(step & ~1);
    if (self !== undefined) form.clauses.push([isNot(self, X), is(detour(from, to), X)]);
  }
  for (const [index, latest] of detours.entries()) {
    enclose(latest.from, latest.to, latest.predicate);
    for (const earlier of detours.slice(0, index)) {
      join(earlier, latest);
      join(latest, earlier);
    }
  }
  if (detours.length === 0) return;

  // `runs[q](x, y)`: some path from x to y, detours included, takes the automaton to state q.
  const runs = Array.from({ length: automaton.states }, () => vocabulary.helper("p"));
  for (const { from, role: step, to } of transitions) {
    if (from === 0) form.pathRules.push({ head: [atom(runs[to], x, y)], body: [edge(vocabulary, step, x, y)] });
    form.pathRules.push({ head: [atom(runs[to], x, z)], body: [atom(runs[from], x, y), edge(vocabulary, step, y, z)] });
  }
  for (const { from, to, predicate } of detours) {
    const name = vocabulary.classes[predicate];
    if (from === 0) form.pathRules.push({ head: [atom(runs[to], x, x)], body: [atom(name, x)] });
    if (from !== to)
      form.pathRules.push({ head: [atom(runs[to], x, y)], body: [atom(runs[from], x, y), atom(name, y)] });
  }
  for (const state of automaton.final) {
    form.pathRules.push({ head: [edge(vocabulary, role, x, y)], body: [atom(runs[state], x, y)] });
  }
}
