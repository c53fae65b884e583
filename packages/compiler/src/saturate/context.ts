import type { Atom, Role, Term } from "../clause.ts";
import { MultiMap } from "../multimap.ts";
import type { Ranked } from "./literals.ts";
import type { MainPremise } from "./main-premises.ts";

/**
 * What is known of one function term. Most of it, in most ontologies, are *facts*: closures `¬Q(x) ∨ A(f(x))`, where
 * `Q` is the one trigger of `f`. A fact about a class is no more than an entry here.
 */
export class Context {
  /** The atoms that are maximal on the term in some closure, and for each whether it is a fact. */
  readonly atoms = new Map<Atom, boolean>();
  /** The dormant premises that apply here, under each of their selected atoms. */
  readonly awake = new MultiMap<Atom, MainPremise>();
  readonly woken = new Set<MainPremise>();
  /** Set when its group is given up, or started again. */
  abandoned = false;

  /**
   * @param untriggered `¬Q(x)`, if the term has just one trigger
   * @param genericRoles the roles of the generic existential that this one implies
   */
  constructor(
    readonly term: Term,
    readonly untriggered: Ranked | undefined,
    readonly genericRoles: readonly Role[] = [],
  ) {}

  isFact(atom: Atom): boolean {
    return this.atoms.get(atom) === true;
  }
}
