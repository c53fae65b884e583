import type { Id } from "@tyto/dlp";
import { IntList } from "../evaluate/columns.ts";
import { Components } from "./components.ts";
import { type Inspection, Inspections } from "./inspections.ts";
import { type Lit, not, positive, Solver, TRUE, variableOf } from "./solver.ts";

const MOST_CLASHES = 100_000;
const LONG_CLAUSE = 100;

/** The ground clauses, by connected component, with the checks that stand in for those not grounded yet. */
export class Theory {
  readonly solver: Solver;
  readonly components = new Components();
  /** For each clash found, the terms involved. */
  readonly clashes: Id[][] = [];
  readonly inspections = new Inspections();
  /** A variable from each component that has gained something since this list was last emptied. */
  readonly touched = new IntList();
  clauses = 0;
  /** For each variable, the term that its atom is about. */
  private readonly subjects = new IntList();
  private readonly open: Lit[] = [];

  constructor(checkpoint: () => void) {
    this.solver = new Solver((literals) => this.clash(this.subjectsOf(literals)), checkpoint);
    this.components.add();
    this.subjects.push(-1);
  }

  addVariable(subject: Id): Lit {
    this.components.add();
    this.subjects.push(subject);
    return positive(this.solver.addVariable());
  }

  /** A variable that is in no clause, and only ties an inspection to a component. */
  addAnchor(subject: Id, inspection?: Inspection): Lit {
    const anchor = this.addVariable(subject);
    if (inspection) this.inspections.add(variableOf(anchor), inspection, "anchor");
    return anchor;
  }

  /** Puts a literal in the component of an anchor. */
  tie(anchor: Lit, literal: Lit): void {
    if (variableOf(literal) !== variableOf(TRUE)) this.components.join(variableOf(anchor), variableOf(literal));
    this.touch(anchor);
  }

  /** @param about the terms of the instance, to name in a clash */
  addClause(literals: readonly Lit[], about: () => Iterable<Id>): void {
    const { solver, open } = this;
    open.length = 0;
    // In a sorted clause, a literal's twin or complement can only be the one before it.
    const sorted = literals.length > LONG_CLAUSE;
    for (const literal of sorted ? literals.toSorted((a, b) => a - b) : literals) {
      const from = sorted ? -1 : 0;
      if (solver.isTrue(literal) || open.includes(not(literal), from)) return;
      if (!solver.isAssigned(literal) && !open.includes(literal, from)) open.push(literal);
    }
    this.clauses++;
    if (open.length === 0) {
      this.clash([...about(), ...this.subjectsOf(literals)]);
      return;
    }
    for (let index = 1; index < open.length; index++)
      this.components.join(variableOf(open[0]), variableOf(open[index]));
    this.touch(open[0]);
    solver.addClause(open);
  }

  clash(terms: readonly Id[]): void {
    if (this.clashes.length < MOST_CLASHES) this.clashes.push([...new Set(terms)]);
  }

  private touch(literal: Lit): void {
    const { touched } = this;
    if (touched.items[touched.length - 1] !== variableOf(literal)) touched.push(variableOf(literal));
  }

  private subjectsOf(literals: readonly Lit[]): Id[] {
    return literals.map((literal) => this.subjects.items[variableOf(literal)]).filter((id) => id >= 0);
  }
}
