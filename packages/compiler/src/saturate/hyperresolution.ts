import {
  type Atom,
  atomOf,
  type Clause,
  classAtom,
  flip,
  hasNeighbour,
  literalOf,
  rename,
  type Term,
  Y,
} from "../clause.ts";
import type { Context } from "./context.ts";
import { type Prover, resolveAll } from "./inference.ts";
import { type Closure, isImplication, merge, type Ranked } from "./literals.ts";
import { type MainPremise, MainPremises, mainPremise } from "./main-premises.ts";
import { type Premises, relevantPremises } from "./relevance.ts";

const NONE: readonly never[] = [];

/**
 *     C₁ ∨ A₁(f(x))  …  Cₙ ∨ Aₙ(f(x))     D ∨ ¬A₁(y) ∨ … ∨ ¬Aₙ(y)
 *     ────────────────────────────────────────────────────────────   each Aᵢ(f(x)) maximal; the ¬Aᵢ(y) selected
 *                     C₁ ∨ … ∨ Cₙ ∨ D{y ↦ [f(x)]}
 *
 * `Aᵢ(y)` is a class of `y` or a role between `x` and `y`. Since negative unary literals are selected as well as binary
 * ones, a clause fires only on what a successor can really be, and two function-free clauses are never resolved with
 * each other: that is the engine's work.
 *
 * A main premise that concludes a class of `y` under a condition, or as one of a choice, is *dormant*: it is applied to
 * a term only once it is found that something can come of it there.
 */
export class Hyperresolution {
  /** The atoms for which this saturation needs the main premises, in the order in which it came to. */
  readonly wanted = new Set<Atom>();
  private readonly active: MainPremises;
  private readonly dormant: MainPremises;
  /** The main premises `¬A(y) ∨ B(y)`, which are no more than this: for each `A`, the `B`. */
  private readonly implied: (Atom[] | undefined)[];
  private readonly all: Premises;
  private readonly contexts = new Map<Term, Context>();
  private readonly holders: (Context[] | undefined)[];
  /** The facts that have not been side premises yet. */
  private readonly unused: { contexts: Context[]; atoms: Atom[] } = { contexts: [], atoms: [] };

  constructor(private readonly prover: Prover) {
    const { precedence, dataRoles, markers } = prover.problem;
    const atoms = 2 * Math.max(precedence.length, 2 * dataRoles.length);
    this.active = new MainPremises(atoms);
    this.dormant = new MainPremises(atoms);
    this.implied = new Array(atoms).fill(undefined);
    this.holders = new Array(atoms).fill(undefined);
    const { active, dormant, implied, wanted } = this;
    const goals = [markers.unfolded, markers.named].map(classAtom);
    this.all = { active, dormant, implied, goals, wanted, checkpoint: () => prover.checkpoint() };
  }

  /** Starts reasoning about a function term, or starts again. */
  open(context: Context): void {
    this.contexts.set(context.term, context);
    if (!this.prover.symbol(context.term).data)
      for (const main of this.active.unconditional) this.resolve(main, context);
  }

  close(term: Term): void {
    const context = this.contexts.get(term);
    if (context) context.abandoned = true;
    this.contexts.delete(term);
  }

  /** Whether a fact subsumes the closure. */
  hasFactAmong(literals: readonly Ranked[]): boolean {
    for (const { functional, kind, symbol, left } of literals) {
      if (!functional) break;
      const context = kind === "class" ? this.contexts.get(left) : undefined;
      if (context?.isFact(classAtom(symbol)) && literals.includes(context.untriggered as Ranked)) return true;
    }
    return false;
  }

  /** Takes a conclusion, if it is a fact about a class. */
  takeFact(literals: readonly Ranked[]): boolean {
    const context = literals[0]?.kind === "class" ? this.contextOfFact(literals) : undefined;
    if (context) this.addFact(context, classAtom(literals[0].symbol));
    return context !== undefined;
  }

  /** Takes a closure over `x` and at most one neighbour. Either of the two can be the successor. */
  onMainPremise(closure: Closure): void {
    const { literals } = closure;
    if (isImplication(literals)) {
      const [premise, conclusion] = literals[0].positive ? [literals[1], literals[0]] : literals;
      this.addImplication(classAtom(premise.symbol), classAtom(conclusion.symbol));
      return;
    }
    // `[f(x)] ≉ x` holds wherever a closure with that mark applies.
    if (literals.some(({ kind, positive }) => kind === "equal" && !positive)) return;
    const toValue = literals.some(({ kind, symbol }) => kind === "role" && this.prover.problem.dataRoles[symbol >> 1]);
    if (hasNeighbour(literals)) this.add(closure, literals);
    if (!toValue) this.add(closure, flip(literals));
  }

  /** Takes a clause in which only `y` can be the successor. */
  onInstance(clause: Clause): void {
    this.add({ literals: [], dead: false }, this.prover.literals.order(clause) ?? []);
  }

  onSidePremise(closure: Closure): void {
    const [maximal] = closure.literals;
    const context = this.contexts.get(maximal.top);
    if (!context) return;
    const atom = atomOf(maximal) as Atom;
    this.hold(context, atom, this.contextOfFact(closure.literals) !== undefined);
    this.use(context, atom, closure);
  }

  /** Draws all that follows from the new facts. */
  useFacts(): void {
    const { contexts, atoms } = this.unused;
    for (let context = contexts.pop(); context; context = contexts.pop()) {
      this.prover.checkpoint();
      this.use(context, atoms.pop() as Atom);
    }
  }

  /** Applies the dormant premises that have come to matter. @returns whether there were any */
  wake(): boolean {
    if (this.dormant.size === 0) return false;
    const { prover } = this;
    const elements = [...this.contexts.values()].filter(
      ({ term }) => !prover.symbol(term).data && prover.roomOf(term) > 0,
    );
    const due = relevantPremises(elements, this.all, ({ term }) => prover.roomOf(term));
    for (const [context, mains] of due) {
      if (!mains) prover.abandon(context.term);
      for (const main of mains ?? NONE) {
        context.woken.add(main);
        for (const atom of main.selected) context.awake.add(atom, main);
        this.resolve(main, context);
      }
    }
    return due.size > 0;
  }

  private contextOfFact(literals: readonly Ranked[]): Context | undefined {
    const context = literals.length === 2 ? this.contexts.get(literals[0].top) : undefined;
    return context?.untriggered === literals[1] ? context : undefined;
  }

  private hold(context: Context, atom: Atom, isFact: boolean): void {
    const wasFact = context.atoms.get(atom);
    context.atoms.set(atom, isFact || wasFact === true);
    if (wasFact !== undefined) return;
    if (!this.holders[atom]?.push(context)) {
      this.holders[atom] = [context];
      this.wanted.add(atom);
    }
    this.prover.onAtom(context.term, atom);
  }

  private addFact(context: Context, atom: Atom): void {
    const wasFact = context.atoms.get(atom);
    if (wasFact) return;
    // Every closure that has the atom as its maximal literal has the trigger too.
    if (wasFact === false) for (const closure of this.premises(context, atom)) closure.dead = true;
    this.hold(context, atom, true);
    this.unused.contexts.push(context);
    this.unused.atoms.push(atom);
  }

  private premises({ term }: Context, atom: Atom): readonly Closure[] {
    return this.prover.literals.find(literalOf(atom, term))?.maximalIn ?? NONE;
  }

  /** Makes all inferences with one side premise: a closure, or else the fact. */
  private use(context: Context, atom: Atom, given?: Closure): void {
    if (context.abandoned) return;
    for (const head of this.implied[atom] ?? NONE) {
      if (given) this.imply(context, given, head);
      else this.addFact(context, head);
    }
    const resolve = (main: MainPremise): void => this.resolve(main, context, given);
    for (const main of this.active.selecting(atom) ?? NONE) resolve(main);
    this.active.visitPaired(atom, context.atoms, resolve);
    for (const main of context.awake.all(atom)) resolve(main);
  }

  private imply({ term }: Context, premise: Closure, head: Atom): void {
    const { prover } = this;
    if (!premise.dead) prover.conclude(merge([prover.literals.of(literalOf(head, term))], premise.literals, 1), term);
  }

  private addImplication(premise: Atom, head: Atom): void {
    if (!this.implied[premise]?.push(head)) this.implied[premise] = [head];
    for (const context of this.holders[premise] ?? NONE) {
      if (context.abandoned) continue;
      if (context.isFact(premise)) this.addFact(context, head);
      else for (const closure of this.premises(context, premise)) this.imply(context, closure, head);
    }
  }

  private add(closure: Closure, clause: Clause): void {
    const main = mainPremise(closure, clause);
    if (main.heads.length > 0 && main.rest.length > 1) {
      this.dormant.add(main);
      return;
    }
    this.active.add(main);
    const holders = main.selected.map((atom) => this.holders[atom] ?? NONE);
    const rarest =
      holders.length > 0
        ? holders.reduce((a, b) => (b.length < a.length ? b : a))
        : [...this.contexts.values()].filter(({ term }) => !this.prover.symbol(term).data);
    for (const context of rarest) this.resolve(main, context);
  }

  private resolve({ closure, selected, rest, heads }: MainPremise, context: Context, given?: Closure): void {
    if (closure.dead || context.abandoned) return;
    let onlyFacts = context.untriggered !== undefined;
    for (const atom of selected) {
      const isFact = context.atoms.get(atom);
      if (isFact === undefined) return;
      onlyFacts &&= isFact;
    }
    if (onlyFacts && heads.length === 1 && rest.length === 1) {
      this.addFact(context, heads[0]);
      return;
    }
    const { term, untriggered } = context;
    const instance = this.prover.literals.order(
      rest.map((one) => rename(one, (other) => (other === Y ? term : other))),
    );
    if (!instance) return;
    const givenAtom = given && atomOf(given.literals[0]);
    const premises = selected
      .filter((atom) => !context.isFact(atom))
      .map((atom) => (given && atom === givenAtom ? [given] : this.premises(context, atom)));
    resolveAll(this.prover, term, untriggered ? merge(instance, [untriggered]) : instance, premises);
  }
}
