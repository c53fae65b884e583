import type { Slots } from "../evaluate/relation.ts";
import type { Predicate } from "../program/rule.ts";
import { type Lit, variableOf } from "../solve/solver.ts";
import type { Theory } from "../solve/theory.ts";
import type { Workspace } from "../workspace.ts";

/**
 * The atoms in the heads of choices that are held back. With every disjunct taken, a few definitions can make everything
 * possible of everyone. Such an atom enters the upper bound, and has its consequences grounded, only once a model makes it.
 */
export class HeldBackAtoms {
  constructor(
    private readonly workspace: Workspace,
    private readonly theory: Theory,
  ) {}

  /** @returns the literal */
  holdBack(predicate: Predicate, values: Int32Array, slots: Slots, literal: Lit): Lit {
    const { bounds, evaluator } = this.workspace;
    const { inspections, solver } = this.theory;
    const [possible, variable] = [bounds.beyond(predicate), variableOf(literal)];
    if (variable === 0 || inspections.has(variable) || possible.has(values, slots)) return literal;
    const tuple = Int32Array.from(slots, (slot) => values[slot]);
    const admit = (): void => {
      if (possible.add(tuple)) evaluator.changed(possible);
      inspections.remove(variable);
    };
    inspections.add(variable, () => (solver.isTrue(literal) ? admit : undefined), "choice");
    return literal;
  }
}
