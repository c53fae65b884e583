import type { Checkpoint } from "../checkpoint.ts";
import type { Atom } from "../clause.ts";
import { MultiMap } from "../multimap.ts";
import type { Context } from "./context.ts";
import type { Atoms, MainPremise, MainPremises } from "./main-premises.ts";

/** A class is a hub if it is selected together with more atoms than this. */
const HUB = 24;

const NONE: readonly never[] = [];

export interface Premises {
  readonly active: MainPremises;
  readonly dormant: MainPremises;
  readonly implied: readonly (readonly Atom[] | undefined)[];
  /** Atoms that matter for their own sake. */
  readonly goals: readonly Atom[];
  /** Takes the atoms that the search comes upon. */
  readonly wanted: Set<Atom>;
}

/** One application of a main premise, without its conditions on `x`. */
type Step = Pick<MainPremise, "selected" | "heads">;

/**
 * Finds the dormant premises that matter to a term.
 *
 * Suppose that they all apply, and follow their consequences, with every disjunct taken. An atom *matters* if a step
 * selects it whose every class of `y` matters: in the end, a step that concludes none, and so says something of `x`, of
 * the edge, or a clash. The other atoms can all be made true of the successor at no cost, which satisfies each premise
 * that concludes one of them.
 *
 * With an inverse role, thousands of premises can apply to each of thousands of terms, and nearly all in vain. So the
 * search is made once for all the terms that have the same roles and hubs, and continued from there for each.
 */
export class Relevance {
  constructor(
    private readonly premises: Premises,
    private readonly checkpoint: Checkpoint,
  ) {}

  /** The premises that matter, and have not been woken yet. */
  due(contexts: readonly Context[]): [Context, MainPremise][] {
    const { active, dormant } = this.premises;
    const isShared = (atom: Atom): boolean => atom % 2 === 1 || active.partners(atom) + dormant.partners(atom) > HUB;
    const alike = new MultiMap<string, Context>();
    for (const context of contexts) {
      this.checkpoint();
      const shared: number[] = [];
      for (const [atom, isFact] of context.atoms) if (isShared(atom)) shared.push(2 * atom + Number(isFact));
      alike.add(shared.sort().join(), context);
    }

    const due: [Context, MainPremise][] = [];
    for (const members of alike.values()) {
      const common = new Search(this.premises, new Map([...members[0].atoms].filter(([atom]) => isShared(atom))));
      common.run(this.checkpoint);
      for (const context of members) {
        const own = new Search(this.premises, context.atoms, common);
        own.run(this.checkpoint);
        for (const main of new Set([...common.needed, ...own.needed])) {
          if (!context.woken.has(main) && !main.heads.some((head) => context.isFact(head))) due.push([context, main]);
        }
      }
    }
    return due;
  }
}

/** The search for one set of atoms. It may continue that for a subset. */
class Search implements Atoms {
  readonly needed: MainPremise[] = [];
  /** The atoms that can follow from a dormant premise. */
  private readonly supposed = new Set<Atom>();
  private readonly matters = new Set<Atom>();
  /** The steps that do not matter yet, under each class that they conclude. */
  private readonly waiting = new MultiMap<Atom, Step>();
  private readonly asleep = new Set<Step>();

  constructor(
    private readonly premises: Premises,
    private readonly held: ReadonlyMap<Atom, boolean>,
    private readonly before?: Search,
  ) {}

  get size(): number {
    return this.held.size + this.supposed.size + (this.before?.supposed.size ?? 0);
  }

  has(atom: Atom): boolean {
    return this.held.has(atom) || this.isSupposed(atom);
  }

  keys(): Atom[] {
    return [...this.held.keys(), ...this.supposed, ...(this.before?.supposed ?? NONE)];
  }

  run(checkpoint: Checkpoint): void {
    const { active, dormant, implied, goals, wanted } = this.premises;
    const { before } = this;
    const tryDormant = (main: MainPremise): void => this.try(main, true);
    const tryActive = (main: MainPremise): void => {
      if (main.selected.some((atom) => this.isSupposed(atom))) this.try(main, false);
    };
    if (!before) {
      for (const goal of goals) this.matters.add(goal);
      for (const main of dormant.unconditional) tryDormant(main);
    }
    for (const atom of this.held.keys()) {
      if (before?.held.has(atom)) continue;
      for (const main of dormant.selecting(atom) ?? NONE) tryDormant(main);
      dormant.visitPaired(atom, this, tryDormant);
      if (before?.supposed.size) active.visitPaired(atom, this, tryActive);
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

  private isSupposed(atom: Atom): boolean {
    return this.supposed.has(atom) || this.before?.supposed.has(atom) === true;
  }

  private doesMatter(atom: Atom): boolean {
    return this.matters.has(atom) || this.before?.matters.has(atom) === true;
  }

  private try(main: MainPremise, isDormant: boolean): void {
    if (main.closure.dead || !main.selected.every((atom) => this.has(atom))) return;
    if (isDormant) this.asleep.add(main);
    this.take(main);
  }

  private take(step: Step): void {
    if (step.heads.some((head) => this.held.get(head))) return;
    for (const head of step.heads) if (!this.isSupposed(head)) this.supposed.add(head);
    if (step.heads.every((head) => this.doesMatter(head))) this.need(step);
    else for (const head of step.heads) this.waiting.add(head, step);
  }

  private need(first: Step): void {
    const steps = [first];
    for (const step of steps) {
      if (this.asleep.has(step) || this.before?.asleep.has(step)) this.needed.push(step as MainPremise);
      for (const atom of step.selected) {
        if (this.held.get(atom) || this.doesMatter(atom)) continue;
        this.matters.add(atom);
        for (const other of [...this.waiting.all(atom), ...(this.before?.waiting.all(atom) ?? NONE)]) {
          if (other.heads.every((head) => this.doesMatter(head))) steps.push(other);
        }
      }
    }
  }
}
