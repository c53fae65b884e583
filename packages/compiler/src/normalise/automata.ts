import type { Checkpoint } from "../checkpoint.ts";
import { inverse, type Role } from "../clause.ts";
import { MultiMap } from "../multimap.ts";
import { Draft, END, type State, States } from "./automaton.ts";
import type { Inclusion, RoleHierarchy } from "./hierarchy.ts";

/** The automata of an RBox, by the construction of Horrocks and Sattler. Each is built once, from those below it. */
export class Automata {
  private readonly states: States;
  private readonly built = new Map<Role, State>();
  private readonly shortened = new Map<State, State>();
  /** The roles whose automata wait for the one that is being built. */
  private readonly open: Role[] = [];
  private readonly cyclic = new MultiMap<Inclusion, Role>();

  constructor(
    private readonly roles: RoleHierarchy,
    checkpoint: Checkpoint,
  ) {
    this.states = new States((sub, sup) => roles.implies(sub, sup) || roles.isUniversal(sup), checkpoint);
  }

  /** Accepts the paths that imply the role. */
  of(role: Role): State {
    const state = this.built.get(role) ?? this.build(role);
    this.built.set(role, state);
    return state;
  }

  /** The chains that make the RBox irregular, each with the links for which only single edges are accepted. */
  irregular(): ReadonlyMap<Inclusion, readonly Role[]> {
    for (const { chain, sup } of this.roles.inclusions) if (chain.length > 1) this.of(sup);
    return this.cyclic;
  }

  /** Accepts just enough to tell where a path of `start` begins. */
  shortest(start: State): State {
    const state = this.shortened.get(start) ?? this.part(start, END, true);
    this.shortened.set(start, state);
    return state;
  }

  /** Accepts the paths that lead from one state to the other. */
  between(start: State, end: State): State {
    return this.part(start, end, false);
  }

  /** Accepts the paths of `start`, read backwards. */
  reversed(start: State): State {
    const draft = new Draft();
    const copyOf = draft.copy(start, (from, role, to) => draft.move(to, inverse(role), from));
    draft.skip(draft.initial, copyOf(END));
    draft.skip(copyOf(start), draft.final);
    return this.states.of(draft);
  }

  /** Accepts the paths of `start` that make no leap by the top property. */
  connected(start: State): State {
    if (!this.roles.hasLeaps) return start;
    const draft = new Draft();
    const copyOf = draft.copy(start, (from, role, to) => {
      if (!this.roles.isUniversal(role)) draft.move(from, role, to);
    });
    draft.skip(draft.initial, copyOf(start));
    draft.skip(copyOf(END), draft.final);
    return this.states.of(draft);
  }

  private part(start: State, end: State, openEnded: boolean): State {
    const draft = new Draft();
    const copyOf = draft.copy(start);
    draft.skip(draft.initial, copyOf(start));
    draft.skip(copyOf(end), draft.final);
    return this.states.of(draft, openEnded);
  }

  private build(role: Role): State {
    const { roles } = this;
    const draft = new Draft();
    const [entry, exit] = [draft.initial, draft.state()];
    draft.move(entry, role, exit);
    draft.skip(exit, draft.final);

    this.open.push(role);
    const chains = roles.isUniversal(role) ? [] : roles.chainsUnder(role);
    const below = new Map<Role, Inclusion>();
    for (const inclusion of chains) {
      const { chain, sup } = inclusion;
      if (!roles.implies(role, sup)) below.set(sup, below.get(sup) ?? inclusion);
      else if (roles.isTransitivity(inclusion)) draft.skip(exit, entry);
      else if (roles.equivalent(chain[0], role)) this.path(draft, chain.slice(1), exit, exit, inclusion);
      else if (roles.equivalent(chain[chain.length - 1], role))
        this.path(draft, chain.slice(0, -1), entry, entry, inclusion);
      else this.path(draft, chain, entry, exit, inclusion);
    }
    // The automaton of a sub-role holds those of the roles below it.
    for (const [sub, inclusion] of below) {
      if ([...roles.supers(sub)].some((other) => other !== sub && below.has(other))) below.delete(sub);
      else this.path(draft, [sub], entry, exit, inclusion);
    }
    this.open.pop();
    return this.states.of(draft);
  }

  private path(draft: Draft, chain: readonly Role[], start: number, end: number, cause: Inclusion): void {
    let from = start;
    for (const [index, role] of chain.entries()) {
      const to = index === chain.length - 1 ? end : draft.state();
      const isOpen = this.open.some((outer) => this.roles.equivalent(outer, role));
      if (isOpen) this.cyclic.add(cause, role);
      if (isOpen || this.roles.isSimple(role)) draft.move(from, role, to);
      else draft.embed(this.of(role), from, to);
      from = to;
    }
  }
}
