import type { Role } from "../clause.ts";
import { MultiMap, reachable } from "../multimap.ts";
import type { Inclusion, RBox } from "./rbox.ts";

export interface Transition {
  readonly from: number;
  readonly role: Role;
  readonly to: number;
}

/** Accepts the paths that imply a role. State 0 is initial and never final. An edge matches any role above its own. */
export interface Automaton {
  readonly states: number;
  readonly transitions: readonly Transition[];
  readonly final: readonly number[];
  /** Chains that make the RBox irregular. Only some of the paths through them are accepted. */
  readonly irregular: readonly Inclusion[];
}

const [INITIAL, FINAL] = [0, 1];

/** The construction of Horrocks and Sattler, with empty moves. */
class Builder {
  readonly moves = new MultiMap<number, Transition>();
  readonly skips = new MultiMap<number, number>();
  readonly irregular = new Set<Inclusion>();
  private states = 2;

  constructor(private readonly rbox: RBox) {}

  /** Accepts the paths of `role` between two states. `open` holds the roles whose automata enclose this one. */
  embed(role: Role, from: number, to: number, open: readonly Role[]): void {
    const { rbox } = this;
    const [entry, exit] = [this.states++, this.states++];
    this.skips.add(from, entry);
    this.skips.add(exit, to);
    this.moves.add(entry, { from: entry, role, to: exit });

    const inside = [...open, role];
    const chains = rbox.chainsUnder(role);
    const own = chains.filter(({ sup }) => rbox.implies(role, sup));
    for (const inclusion of own) {
      const { chain } = inclusion;
      if (rbox.isTransitivity(inclusion)) this.skips.add(exit, entry);
      else if (rbox.equivalent(chain[0], role)) this.path(chain.slice(1), exit, exit, inclusion, inside);
      else if (rbox.equivalent(chain[chain.length - 1], role))
        this.path(chain.slice(0, -1), entry, entry, inclusion, inside);
      else this.path(chain, entry, exit, inclusion, inside);
    }

    // A transitive role already accepts the paths of its merely transitive sub-roles.
    const transitive = own.some((inclusion) => rbox.isTransitivity(inclusion));
    const below = chains.filter(({ sup }) => !rbox.implies(role, sup) && !(transitive && rbox.isOnlyTransitive(sup)));
    const embedded: Role[] = [];
    for (const inclusion of below) {
      const { sup } = inclusion;
      const covered = below.some((other) => rbox.implies(sup, other.sup) && !rbox.implies(other.sup, sup));
      if (covered || embedded.some((other) => rbox.implies(sup, other))) continue;
      embedded.push(sup);
      this.path([sup], entry, exit, inclusion, inside);
    }
  }

  private path(roles: readonly Role[], start: number, end: number, cause: Inclusion, open: readonly Role[]): void {
    let from = start;
    for (const [index, role] of roles.entries()) {
      const to = index === roles.length - 1 ? end : this.states++;
      if (open.some((outer) => this.rbox.equivalent(outer, role))) {
        this.irregular.add(cause);
        this.moves.add(from, { from, role, to });
      } else {
        this.embed(role, from, to, open);
      }
      from = to;
    }
  }
}

/** The automaton of a role, without empty moves, and with states that behave alike made one. */
export function automatonOf(role: Role, rbox: RBox): Automaton {
  const builder = new Builder(rbox);
  builder.embed(role, INITIAL, FINAL, []);
  const closure = (state: number): Set<number> => reachable([state], (from) => builder.skips.all(from));
  const movesOf = (state: number): Transition[] => [...closure(state)].flatMap((from) => builder.moves.all(from));
  const states = [...reachable([INITIAL], (state) => movesOf(state).map(({ to }) => to))].map((id) => ({
    id,
    final: closure(id).has(FINAL),
    moves: movesOf(id),
  }));

  let block = new Map(states.map(({ id }) => [id, 0]));
  let blocks = new Map<string, number>();
  for (let before = -1; blocks.size !== before; ) {
    before = blocks.size;
    blocks = new Map();
    const refined = new Map<number, number>();
    for (const { id, final, moves } of states) {
      const behaviour = `${final} ${[...new Set(moves.map((move) => `${move.role}>${block.get(move.to)}`))].sort()}`;
      refined.set(id, blocks.get(behaviour) ?? blocks.size);
      blocks.set(behaviour, refined.get(id) as number);
    }
    block = refined;
  }

  const transitions = new Map<string, Transition>();
  const final = new Set<number>();
  for (const state of states) {
    const from = block.get(state.id) as number;
    if (state.final) final.add(from);
    for (const move of state.moves) {
      const to = block.get(move.to) as number;
      transitions.set(`${from} ${move.role} ${to}`, { from, role: move.role, to });
    }
  }
  return {
    states: blocks.size,
    transitions: [...transitions.values()],
    final: [...final],
    irregular: [...builder.irregular],
  };
}
