import type { Checkpoint } from "../checkpoint.ts";
import { type Atom, atomOf, linked, Y } from "../clause.ts";
import { MultiMap } from "../multimap.ts";
import type { Context } from "./context.ts";
import type { Atoms, MainPremise, MainPremises } from "./main-premises.ts";
import { Refuted } from "./refuted.ts";

/** A class is a hub if it is selected together with more atoms than this. */
const HUB = 24;
const MOST_PURPOSES = 4;
/** A term that may turn out to need unfolding is worth no more premises than this. */
const FEW_BEFORE_UNFOLDING = 32;

const NONE: readonly never[] = [];

export interface Premises {
  readonly active: MainPremises;
  readonly dormant: MainPremises;
  readonly implied: readonly (readonly Atom[] | undefined)[];
  /** Atoms that matter for their own sake. The first marks what has to be unfolded. */
  readonly goals: readonly Atom[];
  /** Takes the atoms that the search comes upon. */
  readonly wanted: Set<Atom>;
  readonly checkpoint: Checkpoint;
}

/** One application of a main premise, without its conditions on `x`. */
interface Step extends Pick<MainPremise, "selected" | "heads"> {
  readonly dormant?: MainPremise;
}

/**
 * The dormant premises that matter to each term, and have not been woken there yet; nothing for a term that has too many.
 *
 * Suppose that they all apply, and follow their consequences, with every disjunct taken. An atom *matters* if a step
 * selects it whose every class of `y` matters: in the end, a step that concludes none, and so says something of `x`, of
 * the edge, or a clash. The other atoms can all be made true of the successor at no cost, which satisfies each premise
 * that concludes one of them. Nor is a step of any use that needs the very atom for whose sake its conclusion matters.
 *
 * With an inverse role, thousands of premises can apply to each of thousands of terms, and nearly all in vain. So the
 * search is made in layers: once for the roles of a generic existential, which sees to all that comes of those alone;
 * once for the terms that also have the same hubs; and from there on for each.
 */
export function relevantPremises(
  contexts: readonly Context[],
  premises: Premises,
  most: (context: Context) => number,
): Map<Context, MainPremise[] | undefined> {
  const { active, dormant, checkpoint } = premises;
  const isShared = (atom: Atom): boolean => atom % 2 === 1 || active.partners(atom) + dormant.partners(atom) > HUB;
  const refutedIn = ({ atoms }: Context): Atom[] => {
    const refuted = new Refuted(premises, atoms);
    const found: Atom[] = [];
    for (const [atom, isFact] of atoms) if (!isFact && isShared(atom) && refuted.has(atom)) found.push(atom);
    return found;
  };
  const alike = new MultiMap<string, Context>();
  for (const context of contexts) {
    checkpoint();
    const shared: number[] = [];
    for (const [atom, isFact] of context.atoms) if (isShared(atom)) shared.push(2 * atom + Number(isFact));
    alike.add(`${context.genericRoles} ${shared.sort()} ${refutedIn(context).sort()}`, context);
  }

  const generics = new Map<string, Search>();
  const genericFor = ({ genericRoles }: Context): Search | undefined => {
    const [key, atoms] = [genericRoles.join(), genericRoles.map((role) => atomOf(linked(role, Y)) as Atom)];
    if (key && !generics.has(key)) generics.set(key, new Search(premises, new Map(atoms.map((atom) => [atom, true]))));
    return generics.get(key);
  };
  const due = new Map<Context, MainPremise[] | undefined>();
  for (const members of alike.values()) {
    const shared = new Map([...members[0].atoms].filter(([atom]) => isShared(atom)));
    const common = new Search(premises, shared, genericFor(members[0]), { refuted: refutedIn(members[0]) });
    for (const context of members) {
      const found = new Set<MainPremise>();
      const fits = (search: Search): boolean => {
        const room = search.has(premises.goals[0]) ? Math.min(FEW_BEFORE_UNFOLDING, most(context)) : most(context);
        for (const main of search.needed) {
          if (!context.woken.has(main) && !main.heads.some((head) => context.isFact(head))) found.add(main);
          if (found.size > room) return false;
        }
        return true;
      };
      if (!fits(common) || !fits(new Search(premises, context.atoms, common, { inherits: true })))
        due.set(context, undefined);
      else if (found.size > 0) due.set(context, [...found]);
    }
  }
  return due;
}

/** The search for one set of atoms. It takes only the steps that the search for a subset, `below`, could not. */
class Search implements Atoms {
  readonly needed = new Set<MainPremise>();
  /** The atoms that can follow from a dormant premise, by way of a step of this search. */
  private readonly supposed = new Set<Atom>();
  /** The atoms that matter, each with some others that it matters only for leading to. */
  private readonly matters = new Map<Atom, readonly Atom[]>();
  /** The steps, under each class that they conclude. */
  private readonly steps = new MultiMap<Atom, Step>();
  /** The search whose findings stand, and need not be made again. */
  private readonly heir: Search | undefined;
  private readonly refuted: Refuted;

  constructor(
    private readonly premises: Premises,
    private readonly held: ReadonlyMap<Atom, boolean>,
    private readonly below?: Search,
    { inherits = false, refuted = NONE }: { readonly inherits?: boolean; readonly refuted?: readonly Atom[] } = {},
  ) {
    this.heir = inherits ? below : undefined;
    this.refuted = new Refuted(premises, held, refuted);
    this.run();
  }

  get size(): number {
    return this.held.size + this.supposedCount();
  }

  has(atom: Atom): boolean {
    return this.held.has(atom) || this.isSupposed(atom);
  }

  *keys(): Generator<Atom> {
    yield* this.held.keys();
    for (let layer: Search | undefined = this; layer; layer = layer.below) yield* layer.supposed;
  }

  private run(): void {
    const { active, dormant, implied, goals, wanted, checkpoint } = this.premises;
    const { below } = this;
    const canApply = (main: MainPremise): boolean =>
      !main.closure.dead && main.selected.every((atom) => this.has(atom));
    const tryDormant = (main: MainPremise): void => {
      if (canApply(main)) this.take({ selected: main.selected, heads: main.heads, dormant: main });
    };
    const tryActive = (main: MainPremise): void => {
      if (main.selected.some((atom) => this.isSupposed(atom)) && canApply(main)) this.take(main);
    };
    if (!this.heir) this.need({ selected: goals, heads: NONE });
    if (!below) for (const main of dormant.unconditional) tryDormant(main);
    const meetsSupposed = !!below && below.supposedCount() > 0;
    for (const [atom, isFact] of this.held) {
      if (below?.held.has(atom)) continue;
      if (!isFact && meetsSupposed && below.isSupposed(atom)) this.suppose(atom);
      for (const main of dormant.selecting(atom) ?? NONE) tryDormant(main);
      dormant.visitPaired(atom, this, tryDormant);
      if (meetsSupposed) active.visitPaired(atom, this, tryActive);
    }
    for (const atom of this.supposed) {
      checkpoint();
      wanted.add(atom);
      for (const head of implied[atom] ?? NONE) this.take({ selected: [atom], heads: [head] });
      for (const main of active.selecting(atom) ?? NONE) tryActive(main);
      for (const main of dormant.selecting(atom) ?? NONE) tryDormant(main);
      active.visitPaired(atom, this, tryActive);
      dormant.visitPaired(atom, this, tryDormant);
    }
  }

  private supposedCount(): number {
    return this.supposed.size + (this.below?.supposedCount() ?? 0);
  }

  private isSupposed(atom: Atom): boolean {
    return this.supposed.has(atom) || this.below?.isSupposed(atom) === true;
  }

  private purposesOf(atom: Atom): readonly Atom[] | undefined {
    return this.matters.get(atom) ?? this.heir?.matters.get(atom);
  }

  /** One way out of a choice is no use here if the generic existential has it blocked. */
  private mattersAnywhere(atom: Atom): boolean {
    return this.matters.has(atom) || this.below?.mattersAnywhere(atom) === true;
  }

  private suppose(atom: Atom): void {
    if (!this.heir?.supposed.has(atom)) this.supposed.add(atom);
  }

  private take(step: Step): void {
    if (step.heads.some((head) => this.held.get(head))) return;
    for (const head of step.heads) {
      this.suppose(head);
      this.steps.add(head, step);
    }
    if (step.heads.every((head) => this.purposesOf(head))) this.need(step);
  }

  /** Only a class that stands beside others in a premise, as the genus of a definition does, can be led back to. */
  private purposesThrough(head: Atom): readonly Atom[] {
    const purposes = this.purposesOf(head) ?? NONE;
    return this.premises.active.partners(head) > 0 ? [...purposes.slice(1 - MOST_PURPOSES), head] : purposes;
  }

  private need(first: Step): void {
    const steps = [first];
    for (const step of steps) {
      const { selected, heads, dormant } = step;
      if (this.refuted.isBeside(step)) continue;
      const purposes = heads.length === 1 ? this.purposesThrough(heads[0]) : NONE;
      if (selected.some((atom) => purposes.includes(atom))) continue;
      if (dormant) this.needed.add(dormant);
      for (const atom of selected) {
        const known = this.purposesOf(atom);
        if (this.held.get(atom) || known?.every((other) => purposes.includes(other))) continue;
        this.matters.set(atom, known?.filter((other) => purposes.includes(other)) ?? purposes);
        for (let layer: Search | undefined = this; layer; layer = layer.below) {
          for (const next of layer.steps.all(atom))
            if (next.heads.every((head) => this.mattersAnywhere(head))) steps.push(next);
        }
      }
    }
  }
}
