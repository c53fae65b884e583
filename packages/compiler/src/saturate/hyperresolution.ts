import { type Clause, flip, hasNeighbour, type Literal, rename, type Term, X, Y } from "../clause.ts";
import { MultiMap } from "../multimap.ts";
import { type Prover, resolveAll } from "./inference.ts";
import type { Closure } from "./literals.ts";

/** A function-free closure, with `y` in the place that `f(x)` is to take. */
interface MainPremise {
  readonly closure: Closure;
  /** The selected literals: all the negative ones on `y`. */
  readonly selected: Clause;
  readonly rest: Clause;
}

const atomKey = ({ kind, symbol }: Literal): number => 2 * symbol + Number(kind === "role");

/**
 *     C₁ ∨ A₁(f(x))  …  Cₙ ∨ Aₙ(f(x))     D ∨ ¬A₁(y) ∨ … ∨ ¬Aₙ(y)
 *     ────────────────────────────────────────────────────────────   each Aᵢ(f(x)) maximal; the ¬Aᵢ(y) selected
 *                     C₁ ∨ … ∨ Cₙ ∨ D{y ↦ [f(x)]}
 *
 * `Aᵢ(y)` is a class of `y` or a role between `x` and `y`. Since negative unary literals are selected as well as binary
 * ones, a clause fires only on what a successor can really be, and two function-free clauses are never resolved with
 * each other: that is the engine's work.
 */
export class Hyperresolution {
  private readonly mains = new MultiMap<number, MainPremise>();
  private readonly unconditional: MainPremise[] = [];
  /** The terms on which each atom is maximal in some closure. */
  private readonly holders = new MultiMap<number, Term>();
  private readonly elements = new Set<Term>();

  constructor(private readonly prover: Prover) {}

  /** Starts reasoning about a function term that stands for an element. */
  onElement(term: Term): void {
    this.elements.add(term);
    for (const main of this.unconditional) this.resolve(main, term);
  }

  /** Takes a closure over `x` and at most one neighbour. Either of the two can be the successor. */
  onMainPremise(closure: Closure): void {
    const { literals } = closure;
    // `[f(x)] ≉ x` holds wherever a closure with that mark applies.
    if (literals.some(({ kind, positive }) => kind === "equal" && !positive)) return;
    const toValue = literals.some(({ kind, symbol }) => kind === "role" && this.prover.problem.dataRoles[symbol >> 1]);
    if (hasNeighbour(literals)) this.add(closure, literals);
    if (!toValue) this.add(closure, flip(literals));
  }

  onSidePremise(closure: Closure): void {
    const [maximal] = closure.literals;
    if (maximal.maximalIn.length === 1) this.holders.add(atomKey(maximal), maximal.top);
    for (const main of this.mains.all(atomKey(maximal))) this.resolve(main, maximal.top, closure);
  }

  private add(closure: Closure, clause: Clause): void {
    const isSelected = ({ positive, left }: Literal): boolean => !positive && left === Y;
    const main = { closure, selected: clause.filter(isSelected), rest: clause.filter((one) => !isSelected(one)) };
    for (const literal of main.selected) this.mains.add(atomKey(literal), main);
    if (main.selected.length === 0) this.unconditional.push(main);
    const [rarest = this.elements] = main.selected
      .map((literal) => this.holders.all(atomKey(literal)))
      .sort((a, b) => a.length - b.length);
    for (const term of rarest) this.resolve(main, term);
  }

  private resolve({ closure, selected, rest }: MainPremise, term: Term, given?: Closure): void {
    if (closure.dead) return;
    const { literals } = this.prover;
    const premises: (readonly Closure[])[] = [];
    for (const { kind, symbol } of selected) {
      const atom = literals.find({ kind, positive: true, symbol, left: term, right: X });
      if (!atom?.maximalIn.length) return;
      premises.push(atom === given?.literals[0] ? [given] : atom.maximalIn);
    }
    const instance = literals.order(rest.map((literal) => rename(literal, (other) => (other === Y ? term : other))));
    if (instance) resolveAll(this.prover, term, instance, premises);
  }
}
