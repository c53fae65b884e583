import type { Checkpoint } from "../checkpoint.ts";
import { type Clause, isNot, type Literal, notLinked, X, Y } from "../clause.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { END, type Move, type State } from "./automaton.ts";
import type { NormalForm } from "./normal-form.ts";
import type { RBox } from "./rbox.ts";

/** What must hold at the end of a path: a class literal on `x`, or nothing if there must be no such path. */
type End = Literal | undefined;

/** The moves of a state, as those of some other states and the rest. */
interface Division {
  readonly states: readonly State[];
  readonly moves: readonly Move[];
}

const keyOf = (end: End): number => (end ? 2 * end.symbol + Number(end.positive) : -1);
const opposite = (literal: Literal): Literal => ({ ...literal, positive: !literal.positive });

/**
 * Writes `∀R.C` for a non-simple `R` as a walk through its automaton. Each state `q` has a literal `q_C`, with
 *
 *     q_C ⊑ ∀S.p_C   for each move from q by S to p,   and END_C = C.
 *
 * Automata share states, so restrictions with one filler share names. A transitive role takes one name and two clauses.
 */
export class Walks {
  private readonly names = new Map<State, Map<number, Literal>>();
  private readonly globals = new Map<number, Literal>();
  private readonly divisions = new Map<State, Division>();
  private readonly waiting: { name: Literal; state: State; end: End }[] = [];

  /** @param letter for the names of the helpers */
  constructor(
    private readonly out: NormalForm,
    private readonly vocabulary: Vocabulary,
    private readonly rbox: RBox,
    private readonly checkpoint: Checkpoint,
    private readonly letter?: string,
  ) {}

  /** A literal on `x` that implies `end` at the end of every path that the state accepts. It has the sign of `end`. */
  along(state: State, end?: Literal): Literal {
    const name = this.name(end ? state : this.rbox.automata.shortest(state), end) as Literal;
    this.finish();
    return name;
  }

  /** Adds that `rest` holds wherever a path starts with the move. */
  require(rest: Clause, move: Move): void {
    this.step(rest, move, undefined);
    this.finish();
  }

  private name(state: State, end: End): End {
    if (state === END) return end;
    const names = this.names.get(state) ?? new Map<number, Literal>();
    this.names.set(state, names);
    let name = names.get(keyOf(end));
    if (!name) {
      const [first, second] = state.moves;
      const isLeap = first && !second && first.to === END && this.rbox.isUniversal(first.role);
      name = isLeap ? this.everywhere(end) : this.fresh(end);
      names.set(keyOf(end), name);
      if (!isLeap) this.waiting.push({ name, state, end });
    }
    return name;
  }

  private fresh(end: End): Literal {
    const name = isNot(this.vocabulary.freshClass(this.letter), X);
    return end?.positive ? opposite(name) : name;
  }

  /** A literal that implies `end` of every element. */
  private everywhere(end: End): Literal {
    let name = this.globals.get(keyOf(end));
    if (!name) {
      name = this.fresh(end);
      this.globals.set(keyOf(end), name);
      this.out.globals.push(name.symbol);
      this.out.clauses.push(end ? [opposite(name), end] : [opposite(name)]);
    }
    return name;
  }

  private finish(): void {
    for (let next = this.waiting.pop(); next; next = this.waiting.pop()) {
      const { name, state, end } = next;
      const { states, moves } = this.divide(state);
      const unless = opposite(name);
      for (const part of states) this.out.clauses.push([unless, this.name(part, end) as Literal]);
      for (const move of moves) this.step([unless], move, end);
    }
  }

  private step(rest: Clause, { role, to }: Move, end: End): void {
    this.checkpoint();
    const next = this.name(to, end);
    if (this.rbox.isUniversal(role)) this.out.clauses.push([...rest, this.everywhere(next)]);
    else this.out.clauses.push([...rest, notLinked(role, Y), ...(next ? [{ ...next, left: Y }] : [])]);
  }

  /** If a state has all the moves of one that it leads to, a single clause can stand for them. */
  private divide(state: State): Division {
    const known = this.divisions.get(state);
    if (known) return known;
    const key = ({ role, to }: Move): string => `${role} ${to.id}`;
    const all = new Set(state.moves.map(key));
    const left = new Map(state.moves.map((move) => [key(move), move]));
    const states: State[] = [];
    const smaller = [...new Set(state.moves.map(({ to }) => to))].filter(({ moves }) => moves.length < all.size);
    for (const part of smaller.sort((a, b) => b.moves.length - a.moves.length)) {
      const keys = part.moves.map(key);
      if (!keys.every((one) => all.has(one)) || keys.filter((one) => left.has(one)).length < 2) continue;
      states.push(part);
      for (const one of keys) left.delete(one);
    }
    const division = { states, moves: [...left.values()] };
    this.divisions.set(state, division);
    return division;
  }
}
