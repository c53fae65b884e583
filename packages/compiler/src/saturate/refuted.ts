import type { Atom } from "../clause.ts";
import type { MainPremise, MainPremises } from "./main-premises.ts";

/** How far up the hierarchy a clash is looked for. */
const MOST_STEPS = 64;

interface Premises {
  readonly active: MainPremises;
  readonly implied: readonly (readonly Atom[] | undefined)[];
}

/** The atoms that clash with the facts about a term, themselves or by a superclass. */
export class Refuted {
  private known: Map<Atom, boolean> | undefined;

  /**
   * @param held for each atom of the term, whether it is a fact
   * @param given atoms that clash with other facts than those
   */
  constructor(
    private readonly premises: Premises,
    private readonly held: ReadonlyMap<Atom, boolean>,
    given: readonly Atom[] = [],
  ) {
    if (given.length > 0) this.known = new Map(given.map((atom) => [atom, true]));
  }

  /** Whether a step starts from such an atom, and is not on the way to its clash. Nothing can come of it then. */
  isBeside({ selected, heads }: Pick<MainPremise, "selected" | "heads">): boolean {
    const refuted = selected.find((atom) => this.has(atom));
    if (refuted === undefined) return false;
    if (heads.length === 0) return !this.areFactsBut(refuted, selected);
    return selected.length > 1 || heads.length > 1 || !this.has(heads[0]);
  }

  has(atom: Atom, steps = 0): boolean {
    if (this.held.get(atom) || steps === MOST_STEPS) return false;
    this.known ??= new Map();
    let isRefuted = this.known.get(atom);
    if (isRefuted === undefined) {
      this.known.set(atom, false);
      isRefuted = this.clashes(atom) || (this.premises.implied[atom] ?? []).some((above) => this.has(above, steps + 1));
      this.known.set(atom, isRefuted);
    }
    return isRefuted;
  }

  private clashes(atom: Atom): boolean {
    let found = false;
    this.premises.active.visitPaired(atom, this.held, ({ closure, selected, rest }) => {
      found ||= rest.length === 0 && !closure.dead && this.areFactsBut(atom, selected);
    });
    return found;
  }

  private areFactsBut(atom: Atom, selected: readonly Atom[]): boolean {
    return selected.every((other) => other === atom || this.held.get(other));
  }
}
