import { type BodyAtom, HU, PIVOT, TEMPLATE, type Term } from "@tyto/dlp";
import { atom, edge, x, y } from "../atoms.ts";
import { type Checkpoint, sparing } from "../checkpoint.ts";
import { inverse, isNot, type Role, X } from "../clause.ts";
import { reachable } from "../multimap.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { END, type State, statesFrom } from "./automaton.ts";
import type { NormalForm } from "./normal-form.ts";
import type { RBox } from "./rbox.ts";
import { onLoop } from "./self.ts";
import { Walks } from "./walks.ts";

/*
 * A path between two individuals of the data may pass a place that any element can be next to: a nominal, or a leap by
 * the top property. Cut there, it has two halves that are classes, and those hold through unnamed elements too:
 *
 *     R(a, b) ← (a starts a path that takes the automaton to q) ∧ (b ends one that takes it on from q)
 */

/** Adds the property facts whose paths leap. */
export function addLeaps(form: NormalForm, vocabulary: Vocabulary, rbox: RBox, walks: Walks): void {
  if (!rbox.hasLeaps) return;
  const { automata } = rbox;
  const starting = (state: State): string => vocabulary.classes[walks.along(state).symbol];
  for (const role of rbox.composed()) {
    const start = automata.of(role);
    for (const from of statesFrom(start)) {
      for (const { to } of from.moves.filter((move) => rbox.isUniversal(move.role))) {
        const before = from === start ? HU : starting(automata.between(start, from));
        const after = to === END ? HU : starting(automata.reversed(to));
        form.pathRules.push({ head: [edge(vocabulary, role, x, y)], body: [atom(before, x), atom(after, y)] });
      }
    }
  }
}

/** Stands for any of the constants that the engine makes up for the few neighbours of a nominal that counts them. */
export const NEWCOMER = PIVOT;

/**
 * The individuals `o`, and `NEWCOMER`, for which `role(x, o)` can hold of an unnamed `x`, by the role or one below it.
 *
 * @param fromRoots counts as `x` the fresh individual with which a class is tried out, too
 */
export type NominalEdges = (role: Role, fromRoots: boolean) => Iterable<string>;

/** One end of a property fact, and the conditions on it. */
interface Half {
  readonly term: Term;
  readonly body: readonly BodyAtom[];
}

/** Adds the property facts whose paths have an edge between a nominal and an unnamed element. */
export function addNominalPaths(
  form: NormalForm,
  vocabulary: Vocabulary,
  rbox: RBox,
  nominalEdges: NominalEdges,
  checkpoint?: Checkpoint,
): void {
  if (vocabulary.nominals.size === 0) return;
  const { automata } = rbox;
  const walks = new Walks(form, vocabulary, rbox, sparing(checkpoint));
  const templates = new Walks(form, vocabulary, rbox, sparing(checkpoint), TEMPLATE.slice(1));
  const read = rolesRead(form, vocabulary, rbox);
  const known = form.clauses.length;
  const itself = (name: string, term: Term): Half =>
    name === NEWCOMER ? { term, body: [atom(PIVOT, term)] } : { term: { kind: "individual", name }, body: [] };
  const leadingTo = (name: string, paths: State, term: Term): Half => {
    const { symbol } =
      name === NEWCOMER
        ? templates.along(paths, isNot(vocabulary.class(PIVOT), X))
        : walks.along(paths, isNot(vocabulary.nominal(name), X));
    return { term, body: [atom(vocabulary.classes[symbol], term)] };
  };

  for (const role of rbox.composed()) {
    const start = automata.connected(automata.of(role));
    const junctions = nominalsAt(start, (step) => nominalEdges(step, read.has(role)));
    for (const [state, individuals] of junctions) {
      checkpoint?.();
      const before = automata.between(start, state);
      const after = state === END ? undefined : automata.reversed(state);
      for (const name of individuals) {
        const subjects = [
          ...(state === start ? [itself(name, x)] : []),
          ...(before.moves.length ? [leadingTo(name, before, x)] : []),
        ];
        const object = after ? leadingTo(name, after, y) : itself(name, y);
        for (const { term, body } of subjects) {
          form.pathRules.push({ head: [edge(vocabulary, role, term, object.term)], body: [...body, ...object.body] });
        }
      }
    }
  }
  for (const clause of form.clauses.slice(known)) {
    const loops = clause.some(({ kind, symbol }) => kind === "role" && vocabulary.selves.has(symbol & ~1));
    if (loops) form.clauses.push(onLoop(clause, vocabulary));
  }
}

/** For each state, the nominals at which a path can be in it, having come from an unnamed element or going on to one. */
function nominalsAt(start: State, nominalEdges: (role: Role) => Iterable<string>): Map<State, Set<string>> {
  const junctions = new Map<State, Set<string>>();
  const add = (state: State, role: Role): void => {
    for (const name of nominalEdges(role)) junctions.set(state, (junctions.get(state) ?? new Set<string>()).add(name));
  };
  for (const from of statesFrom(start)) {
    for (const { role, to } of from.moves) {
      add(to, role);
      add(from, inverse(role));
    }
  }
  return junctions;
}

/** The roles, each in its forward direction, whose paths a key or a rule reads. */
function rolesRead({ safeRules }: NormalForm, vocabulary: Vocabulary, rbox: RBox): Set<Role> {
  const atoms = safeRules.flatMap(({ body }) => body);
  const names = new Set(atoms.flatMap((part) => (part.kind === "predicate" ? [part.predicate] : [])));
  const roles = vocabulary.properties.flatMap(({ name }, index) => (names.has(name) ? [2 * index] : []));
  return reachable(roles, (role) => rbox.chainsUnder(role).map(({ sup }) => sup & ~1));
}
