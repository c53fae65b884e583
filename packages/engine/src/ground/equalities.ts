import { type Id, Sort, sortOf } from "@tyto/dlp";
import type { Distinctness } from "../equality/distinctness.ts";
import { BOTH, FIRST, NO_ROW, type Relation } from "../evaluate/relation.ts";
import type { Predicate } from "../program/rule.ts";
import { FALSE, type Lit, TRUE, variableOf } from "../solve/solver.ts";
import type { Theory } from "../solve/theory.ts";
import { isSuccessor } from "../universe.ts";
import type { Workspace } from "../workspace.ts";
import type { AtomTable } from "./atoms.ts";

/** Thrown when a model merges individuals of the data, and the program was not set up for that. */
export class MergingNeeded extends Error {}

/**
 * Ground equalities. Taking every possible merge of two individuals into the upper bound would soon make everything
 * possible of everyone. So a merge is *admitted*, and its consequences grounded, only once a model has made it.
 */
export class Equalities {
  readonly admitted: Int32Array[] = [];
  private readonly redirects: AtomTable;
  private readonly merges: AtomTable;
  private readonly anchors = new Map<Id, Lit>();
  private readonly pair = new Int32Array(2);

  constructor(
    private readonly workspace: Workspace,
    private readonly theory: Theory,
    private readonly distinctness: Distinctness,
    table: (predicate: Predicate) => AtomTable,
  ) {
    this.redirects = table(workspace.program.redirect);
    this.merges = table(workspace.program.merge);
    for (const equalities of [this.redirects, this.merges]) {
      equalities.onNewAtom = (tuple, literal) => {
        this.tieToAnchor(tuple);
        this.holdBack(tuple, literal);
      };
    }
  }

  /** The atom `one ≈ other`, for the head of a clause. */
  literal(one: Id, other: Id): Lit {
    if (one === other) return TRUE;
    if (this.isLater(other, one)) return this.literal(other, one);
    if (!isSuccessor(one) && (sortOf(one) === Sort.literal || this.distinctness.areDifferent(one, other))) return FALSE;
    return this.tableOf(one).literal(Int32Array.of(one, other), BOTH, "true");
  }

  isLater(one: Id, other: Id): boolean {
    return this.workspace.universe.isLater(one, other);
  }

  admit(tuple: Int32Array): void {
    if (!isSuccessor(tuple[0]) && !this.workspace.program.merging) throw new MergingNeeded();
    const possible = this.possibleFrom(tuple[0]);
    if (!possible.add(tuple)) return;
    this.admitted.push(tuple);
    this.workspace.evaluator.changed(possible);
  }

  /** A variable in the same component as every equality that rewrites the term, now or later. */
  anchorOf(id: Id): Lit {
    let anchor = this.anchors.get(id);
    if (anchor === undefined) {
      anchor = this.theory.addAnchor(id);
      this.anchors.set(id, anchor);
      for (const { tuple } of [...this.tableOf(id).startingWith(id)]) this.tieToAnchor(tuple);
    }
    return anchor;
  }

  isCertainlyRewritten(id: Id): boolean {
    if (!isSuccessor(id)) return false;
    const { program, bounds } = this.workspace;
    this.pair[0] = id;
    return bounds.lower(program.redirect).index(FIRST).update().first(this.pair, FIRST) !== NO_ROW;
  }

  /** Whether the model at hand rewrites a term that has an anchor. */
  isRewritten(id: Id): boolean {
    for (const { literal } of this.tableOf(id).startingWith(id)) if (this.theory.solver.isTrue(literal)) return true;
    return false;
  }

  private possibleFrom(from: Id): Relation {
    const { program, bounds } = this.workspace;
    return bounds.beyond(isSuccessor(from) ? program.redirect : program.merge);
  }

  private tableOf(from: Id): AtomTable {
    return isSuccessor(from) ? this.redirects : this.merges;
  }

  private tieToAnchor(tuple: Int32Array): void {
    const anchor = this.anchors.get(tuple[0]);
    if (anchor !== undefined) this.theory.tie(anchor, this.tableOf(tuple[0]).literal(tuple, BOTH, "true"));
  }

  private holdBack(tuple: Int32Array, literal: Lit): void {
    const { inspections, solver } = this.theory;
    if (this.possibleFrom(tuple[0]).has(tuple)) return;
    const variable = variableOf(literal);
    const admit = (): void => {
      this.admit(tuple);
      inspections.remove(variable);
    };
    inspections.add(variable, () => (solver.isTrue(literal) ? admit : undefined), "merge");
  }
}
