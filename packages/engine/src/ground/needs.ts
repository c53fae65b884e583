import type { Id } from "@tyto/dlp";
import { type Lit, not } from "../solve/solver.ts";
import type { Theory } from "../solve/theory.ts";
import type { Frontier } from "../unfold/frontier.ts";
import type { Need } from "../unfold/needs.ts";

interface Entry {
  readonly anchor: Lit;
  readonly literals: Map<Need, Lit>;
}

/** The needs of the `a_f` at the frontier, as atoms. Each model is inspected for a set of them that cannot be met. */
export class Needs {
  private readonly entries = new Map<string, Entry>();

  /** @param onElement hears of each `a_f` that gets an atom */
  constructor(
    private readonly theory: Theory,
    private readonly frontier: Frontier,
    private readonly onElement: (id: Id) => void,
  ) {}

  literal(need: Need, parent: Id, element: Id): Lit {
    const { anchor, literals } = this.entry(parent, element);
    let literal = literals.get(need);
    if (literal === undefined) {
      literal = this.theory.addVariable(element);
      literals.set(need, literal);
      this.theory.tie(anchor, literal);
    }
    return literal;
  }

  private entry(parent: Id, element: Id): Entry {
    const key = `${parent} ${element}`;
    let entry = this.entries.get(key);
    if (!entry) {
      const literals = new Map<Need, Lit>();
      entry = { anchor: this.theory.addAnchor(element, () => this.inspect(literals, element)), literals };
      this.entries.set(key, entry);
      this.onElement(element);
    }
    return entry;
  }

  private inspect(literals: ReadonlyMap<Need, Lit>, element: Id): (() => void) | undefined {
    const { theory, frontier } = this;
    const needs: Need[] = [];
    for (const [need, literal] of literals) if (theory.solver.isTrue(literal)) needs.push(need);
    const conflicts = frontier.conflictsIn(needs);
    if (!conflicts) return () => frontier.widen();
    if (conflicts.length === 0) return undefined;
    return () => {
      for (const conflict of conflicts)
        theory.addClause(
          conflict.map((need) => not(literals.get(need) as Lit)),
          () => [element],
        );
    };
  }
}
