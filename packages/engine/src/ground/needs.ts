import { HU, type Id } from "@tyto/dlp";
import { type Lit, not } from "../solve/solver.ts";
import type { Theory } from "../solve/theory.ts";
import { tell } from "../told.ts";
import type { Frontier } from "../unfold/frontier.ts";
import { ASKED, type Need } from "../unfold/needs.ts";
import { constantsIn, keyOf, shapeOf } from "../unfold/statements.ts";
import type { Workspace } from "../workspace.ts";

interface Entry {
  readonly anchor: Lit;
  readonly literals: Map<Need, Lit>;
}

/** The needs of the `a_f` at the frontier, as atoms. Each model is inspected for a set of them that cannot be met. */
export class Needs {
  /** Set while all the facts are being checked. */
  isChecking = false;
  private readonly entries = new Map<string, Entry>();
  private told = 0;

  /** @param onElement hears of each `a_f` that gets an atom */
  constructor(
    private readonly workspace: Workspace,
    private readonly theory: Theory,
    private readonly frontier: Frontier,
    private readonly onElement: (id: Id) => void,
  ) {
    this.tell();
  }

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

  /** Makes facts of the new statements, and individuals of the constants in them. */
  private tell(): void {
    for (const { statements } = this.frontier; this.told < statements.length; this.told++) {
      const statement = statements[this.told];
      const constants = constantsIn(statement);
      tell(this.workspace, [ASKED + keyOf(shapeOf(statement)), this.told, ...constants]);
      for (const constant of constants) tell(this.workspace, [HU, constant]);
    }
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
    if (!conflicts) {
      return () => {
        frontier.widen(this.isChecking);
        this.tell();
      };
    }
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
