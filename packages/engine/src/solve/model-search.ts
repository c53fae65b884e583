import { grown, IntList } from "../evaluate/columns.ts";
import { type Lit, not, positive, TRUE, variableOf } from "./solver.ts";
import type { Theory } from "./theory.ts";

/** Finds models of a theory, one component at a time, grounding more of it whenever a model calls for that. */
export class ModelSearch {
  modelsTried = 0;
  /** Room for the order of decisions. A new array for each search would cost more than a small search does. */
  private order = new Int32Array(0);
  private repairs: (() => void)[] = [];

  /** @param ground grounds whatever the repairs have made relevant */
  constructor(
    private readonly theory: Theory,
    private readonly ground: () => void,
    private readonly checkpoint: () => void,
  ) {}

  /** Finds a model of every component. Those that have none are left in the theory's clashes. */
  satisfyAll(): void {
    const { touched, components, clashes } = this.theory;
    while (touched.length > 0 && clashes.length === 0) {
      const roots = touched.view().map((variable) => components.root(variable));
      touched.length = 0;
      for (const [index, root] of roots.sort().entries()) {
        if (root === roots[index - 1]) continue;
        const members = components.members(root);
        if (this.search(members, []) === "flawed") touched.push(root);
        this.theory.solver.retract();
      }
      this.repair();
    }
  }

  /**
   * The cautious consequences among some literals, given that the theory has a model. Each model is asked to falsify
   * one of those that are left, and as many more as it can; so the models are never all listed.
   */
  entailed(candidates: Int32Array): (literal: Lit) => boolean {
    const { solver, components } = this.theory;
    for (const candidate of candidates) solver.probe(not(candidate));

    for (let open = candidates; open.length > 0; this.repair()) {
      const byComponent = new Map<number, Lit[]>();
      for (const candidate of open) {
        if (solver.isAssigned(candidate)) continue;
        const root = components.root(variableOf(candidate));
        if (!byComponent.get(root)?.push(candidate)) byComponent.set(root, [candidate]);
      }
      const postponed = new IntList();
      for (const [root, some] of byComponent)
        for (const left of this.refute(components.members(root), some)) postponed.push(left);
      open = postponed.view();
    }
    this.theory.touched.length = 0;
    return (literal) => solver.isTrue(literal);
  }

  /** @returns the candidates that have to wait for a repair */
  private refute(members: Int32Array, candidates: readonly Lit[]): readonly Lit[] {
    const { solver, clashes } = this.theory;
    let left = candidates;
    while (left.length > 0 && clashes.length === 0) {
      const outcome = this.search(members, left.map(not));
      if (outcome === "model") left = left.filter((candidate) => solver.isTrue(candidate));
      solver.retract();
      if (outcome === "flawed") return left;
      left = left.filter((candidate) => !solver.isAssigned(candidate));
    }
    return [];
  }

  /** Looks for a model with the first wish true, then as many other wishes, and as little else, as it can. */
  private search(members: Int32Array, wishes: readonly Lit[]): "model" | "flawed" | "none" {
    const { solver, inspections } = this.theory;
    this.checkpoint();
    const avoided = inspections.costlyAmong(members);
    const preferred = wishes.length + avoided.length;
    this.order = grown(this.order, preferred + members.length);
    const order = this.order.subarray(0, preferred + members.length);
    order.set(wishes);
    for (let index = 0; index < avoided.length; index++) order[wishes.length + index] = not(positive(avoided[index]));
    for (let index = 0; index < members.length; index++) order[preferred + index] = not(positive(members[index]));
    if (!solver.solve(order, preferred, wishes[0] ?? TRUE)) return "none";

    this.modelsTried++;
    const repairs = inspections.repairsFor(members);
    for (const repair of repairs) this.repairs.push(repair);
    return repairs.length > 0 ? "flawed" : "model";
  }

  private repair(): void {
    const { repairs } = this;
    this.repairs = [];
    for (const repair of repairs) repair();
    this.ground();
  }
}
