import type { Checkpoint } from "../checkpoint.ts";
import type { Role } from "../clause.ts";
import { reachable } from "../multimap.ts";

/** An edge matches a move on any role above its own. */
export interface Move {
  readonly role: Role;
  readonly to: State;
}

/** Stands for the paths that lead from it to `END`. No other state accepts the empty path. */
export interface State {
  readonly id: number;
  readonly moves: readonly Move[];
}

export const END: State = { id: 0, moves: [] };

export const statesFrom = (...start: State[]): Set<State> => reachable(start, ({ moves }) => moves.map(({ to }) => to));

/** A move among numbered states, of which 0 is `END` and 1 is initial. */
interface Step {
  readonly role: Role;
  readonly to: number;
}
type Table = readonly (readonly Step[])[];

const [FINAL, INITIAL] = [0, 1];

/** Comparing states takes quadratic time and room, so a larger automaton stays as it is. */
const MOST_COMPARED = 2000;
/** With no more states than this, nothing is to be gained by a second look. */
const FEW = 3;

const sizeOf = (table: Table): number => table.reduce((size, moves) => size + moves.length, 0);

/** An automaton in the making, with empty moves. */
export class Draft {
  readonly final = FINAL;
  readonly initial = INITIAL;
  private readonly moves: Step[][] = [[], []];
  private readonly skips: number[][] = [[], []];

  state(): number {
    this.skips.push([]);
    return this.moves.push([]) - 1;
  }

  move(from: number, role: Role, to: number): void {
    this.moves[from].push({ role, to });
  }

  skip(from: number, to: number): void {
    this.skips[from].push(to);
  }

  /**
   * Copies the states that `start` leads to, `END` among them.
   *
   * @param add draws each move between the copies
   */
  copy(
    start: State,
    add: (from: number, role: Role, to: number) => void = this.move.bind(this),
  ): (of: State) => number {
    const copies = new Map([...statesFrom(start, END)].map((state) => [state, this.state()]));
    const copyOf = (state: State): number => copies.get(state) as number;
    for (const [{ moves }, from] of copies) for (const { role, to } of moves) add(from, role, copyOf(to));
    return copyOf;
  }

  /** Accepts the paths of `start` between two states. */
  embed(start: State, from: number, to: number): void {
    const copyOf = this.copy(start);
    this.skip(from, copyOf(start));
    this.skip(copyOf(END), to);
  }

  /** Without empty moves, and without the states from which nothing is accepted. */
  table(checkpoint: Checkpoint): Table {
    const before = this.moves.map((): number[] => []);
    for (const [from, moves] of this.moves.entries()) {
      for (const { to } of moves) before[to].push(from);
      for (const to of this.skips[from]) before[to].push(from);
    }
    const live = reachable([FINAL], (state) => before[state]);
    const closures = this.moves.map((_, state) => {
      checkpoint();
      const closure = reachable([state], (from) => this.skips[from]);
      const moves = [...closure].flatMap((from) => this.moves[from]).filter(({ to }) => live.has(to));
      return { moves, accepts: closure.has(FINAL) };
    });
    return trimmed(
      closures.map(({ moves }) => [
        ...moves.filter(({ to }) => closures[to].moves.length > 0),
        ...moves.filter(({ to }) => closures[to].accepts).map(({ role }) => ({ role, to: FINAL })),
      ]),
    );
  }
}

/** The states that can be reached, numbered in the order in which they are met. */
function trimmed(table: Table, initial = INITIAL): Table {
  const order = [...reachable([FINAL, initial], (state) => table[state].map(({ to }) => to))];
  const numbers = new Map(order.map((state, number) => [state, number]));
  return order.map((state) => table[state].map(({ role, to }) => ({ role, to: numbers.get(to) as number })));
}

/** Makes automata small, and gives those that are alike the same states. */
export class States {
  private readonly known = new Map<string, State>();
  private count = 1;

  /** @param implies whether every edge of one role matches a move on the other */
  constructor(
    private readonly implies: (sub: Role, sup: Role) => boolean,
    private readonly checkpoint: Checkpoint,
  ) {}

  /**
   * The state that accepts the draft's paths, but for the empty one.
   *
   * @param openEnded lets it leave out the paths that start with another one
   */
  of(draft: Draft, openEnded = false): State {
    const table = draft.table(this.checkpoint);
    if (table.length > MOST_COMPARED) return this.share(table, false);
    const forwards = this.minimise(table, openEnded);
    if (forwards.length <= FEW) return this.share(forwards, true);
    // Read backwards, it shows the states that are reached in the same ways.
    const backwards = this.minimise(this.reverse(forwards), false);
    const again = this.minimise(this.reverse(backwards), openEnded);
    return this.share(sizeOf(again) < sizeOf(forwards) ? again : forwards, true);
  }

  private reverse(table: Table): Table {
    const draft = new Draft();
    const copies = table.map(() => draft.state());
    for (const [from, moves] of table.entries()) {
      for (const { role, to } of moves) draft.move(copies[to], role, copies[from]);
    }
    draft.skip(draft.initial, copies[FINAL]);
    draft.skip(copies[INITIAL], draft.final);
    return draft.table(this.checkpoint);
  }

  /** Merges the states that simulate each other, and drops each move that another from the same state covers. */
  private minimise(table: Table, openEnded: boolean): Table {
    const simulated = this.simulation(table, openEnded);
    const first = table.map((_, p) => table.findIndex((_, q) => simulated[p][q] && simulated[q][p]));
    const isCovered = (one: Step, other: Step): boolean =>
      simulated[one.to][other.to] === 1 && this.implies(one.role, other.role);
    return trimmed(
      table.map((moves, state) => {
        let kept: Step[] = [];
        for (const move of first[state] === state ? moves.toSorted((a, b) => a.role - b.role) : []) {
          if (kept.some((other) => isCovered(move, other))) continue;
          kept = [...kept.filter((other) => !isCovered(other, move)), { role: move.role, to: first[move.to] }];
        }
        return kept.sort((a, b) => a.role - b.role || a.to - b.to);
      }),
    );
  }

  /** `[p][q]` is set if `q` can answer each move of `p`, for ever. Then it accepts all that `p` does. */
  private simulation(table: Table, openEnded: boolean): Uint8Array[] {
    const simulated = table.map((_, p) => new Uint8Array(table.length).fill(p === FINAL ? 0 : 1));
    for (const [p, row] of simulated.entries()) row[FINAL] = Number(openEnded || p === FINAL);
    const answers = (q: number, { role, to }: Step): boolean =>
      table[q].some((other) => simulated[to][other.to] === 1 && this.implies(role, other.role));
    for (let changed = true; changed; ) {
      changed = false;
      for (let p = table.length - 1; p > FINAL; p--) {
        for (let q = INITIAL; q < table.length; q++) {
          if (p === q || !simulated[p][q]) continue;
          this.checkpoint();
          if (table[p].every((move) => answers(q, move))) continue;
          simulated[p][q] = 0;
          changed = true;
        }
      }
    }
    return simulated;
  }

  /** A state is known by all that it leads to. */
  private share(table: Table, lookUp: boolean): State {
    const fresh = new Map<number, Move[]>();
    const states = table.map((_, number): State => {
      if (number === FINAL) return END;
      this.checkpoint();
      const rows = lookUp ? trimmed(table, number) : undefined;
      const key = rows?.map((moves) => moves.map(({ role, to }) => `${role}>${to}`)).join(";");
      const known = key === undefined ? undefined : this.known.get(key);
      if (known) return known;
      const state = { id: this.count++, moves: [] };
      fresh.set(number, state.moves);
      if (key !== undefined) this.known.set(key, state);
      return state;
    });
    for (const [number, moves] of fresh) for (const { role, to } of table[number]) moves.push({ role, to: states[to] });
    return states[INITIAL];
  }
}
