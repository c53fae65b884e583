import { HU, type Id } from "@tyto/dlp";
import { type Lit, not, TRUE, variableOf } from "../solve/solver.ts";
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

/** The ways to have more needs grounded. */
interface Grounding {
  /** Those of one `a_f`, and those about constants. */
  element(id: Id): void;
  everywhere(): void;
}

/**
 * The needs of the `a_f` at the frontier, as atoms. Each model is inspected for a set of them that cannot be met. One
 * that is about constants alone is common to all, and unless it is settled it puts them all in one component.
 */
export class Needs {
  /** Set while all the facts are being checked. */
  isChecking = false;
  private readonly entries = new Map<string, Entry>();
  private readonly commons = new Map<Need, Lit>();
  /** Is tied to the common needs that have turned out to be open, and from then on to every entry. */
  private hub: Lit | undefined;
  private told = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly theory: Theory,
    private readonly frontier: Frontier,
    private readonly grounding: Grounding,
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

  common(need: Need): Lit {
    const { theory, commons } = this;
    const known = commons.get(need);
    if (known !== undefined) return known;
    const literal = theory.addVariable(-1);
    commons.set(need, literal);
    let isAnnounced = false;
    // The entries that have been inspected so far have done without it.
    const announce = (): void => {
      isAnnounced = true;
      if (this.isLoose(literal)) this.share();
      else for (const { anchor } of this.entries.values()) theory.tie(anchor, TRUE);
    };
    theory.tie(
      theory.addAnchor(-1, () => (isAnnounced ? undefined : announce)),
      literal,
    );
    return literal;
  }

  /** Makes facts of the new statements, and individuals of the constants in them. */
  tell(): void {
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
      if (this.hub !== undefined) this.theory.tie(this.hub, entry.anchor);
      this.grounding.element(element);
    }
    return entry;
  }

  /** Whether a common need is open, and not known to the entries as such. */
  private isLoose(literal: Lit): boolean {
    const { solver, components } = this.theory;
    if (solver.isFixed(literal)) return false;
    return this.hub === undefined || components.root(variableOf(literal)) !== components.root(variableOf(this.hub));
  }

  private share(): void {
    if (this.hub === undefined) {
      this.hub = this.theory.addAnchor(-1);
      for (const { anchor } of this.entries.values()) this.theory.tie(this.hub, anchor);
      this.grounding.everywhere();
    }
    for (const literal of this.commons.values()) if (this.isLoose(literal)) this.theory.tie(this.hub, literal);
  }

  private inspect(literals: ReadonlyMap<Need, Lit>, element: Id): (() => void) | undefined {
    const { theory, frontier } = this;
    const needs: Need[] = [];
    for (const [need, literal] of literals) if (theory.solver.isTrue(literal)) needs.push(need);
    for (const [need, literal] of this.commons) {
      if (this.isLoose(literal)) return () => this.share();
      if (theory.solver.isTrue(literal)) needs.push(need);
    }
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
          conflict.map((need) => not(literals.get(need) ?? (this.commons.get(need) as Lit))),
          () => [element],
        );
    };
  }
}
