import type { BodyAtom, FactSource, Id, IdRange, Node } from "@tyto/dlp";
import { type Scope, WHOLE } from "./check/scope.ts";
import { Distinctness } from "./equality/distinctness.ts";
import { FIRST } from "./evaluate/relation.ts";
import { Grounder } from "./ground/grounder.ts";
import { ConstraintsNeeded } from "./program/module.ts";
import { ModelSearch } from "./solve/model-search.ts";
import { not } from "./solve/solver.ts";
import { Theory } from "./solve/theory.ts";
import type { Statistics } from "./statistics.ts";
import type { Frontier } from "./unfold/frontier.ts";
import { isIndividual } from "./universe.ts";
import { openWorkspace, type Settings, type Workspace, workspaceFor } from "./workspace.ts";

/** Bindings of variables, row after row. */
export interface Table {
  readonly columns: readonly string[];
  readonly count: number;
  readonly rows: Int32Array;
}

/** Reasoning over one source in which the certain merges have been made. All its questions share their work. */
export class Session {
  readonly workspace: Workspace;
  /** Whether it has found a model of all the facts. */
  hasModel = false;
  private readonly workspaces: Workspace[];
  private readonly theory: Theory;
  private readonly grounder: Grounder;
  private readonly search: ModelSearch;

  constructor(
    frontier: Frontier,
    readonly source: FactSource,
    private readonly settings: Settings,
  ) {
    this.workspace = openWorkspace(frontier.rules, source, settings);
    this.workspaces = [this.workspace];
    this.theory = new Theory(settings.checkpoint);
    this.grounder = new Grounder(this.workspace, this.theory, new Distinctness(source, settings.uniqueNames), frontier);
    this.search = new ModelSearch(this.theory, () => this.workspace.evaluator.run(), settings.checkpoint);
  }

  get statistics(): Statistics {
    return {
      factsRead: this.workspaces.reduce((sum, { loader }) => sum + loader.factsRead, 0),
      factsDerived: this.workspaces.reduce((sum, { evaluator }) => sum + evaluator.derived, 0),
      groundClauses: this.theory.clauses,
      modelsTried: this.search.modelsTried,
    };
  }

  /** How much lies between the bounds, in atoms and clauses. */
  get undecided(): number {
    return this.workspace.bounds.undecidedCount() + this.theory.clauses;
  }

  /** The same program over other facts. Its work counts as this session's. */
  workspaceOver(source: FactSource): Workspace {
    const workspace = workspaceFor(this.workspace.program, source, this.settings);
    this.workspaces.push(workspace);
    return workspace;
  }

  /** The merges by cases that are taken to be possible. After `clashes` finds none, some model needs no others. */
  admitted(): [Node, Node][] {
    const { universe } = this.workspace;
    return this.grounder.equalities.admitted.map(([from, to]) => [universe.nameOf(from), universe.nameOf(to)]);
  }

  readmit(cases: readonly (readonly [Node, Node])[]): void {
    const { universe } = this.workspace;
    for (const names of cases) this.grounder.equalities.admit(Int32Array.from(names, (name) => universe.idOf(name)));
  }

  /** The individuals in each clash that was found. There is one if an instance in scope is part of any. */
  clashes(scope: Scope): Id[][] {
    const { evaluator, universe } = this.workspace;
    this.grounder.needs.tell();
    if (scope !== WHOLE) this.grounder.groundFrom(scope);
    else if (this.settings.magicSets) this.grounder.groundConstraints();
    else this.grounder.groundEverything();
    evaluator.run();
    this.grounder.needs.isChecking = true;
    this.search.satisfyAll();
    this.grounder.needs.isChecking = false;
    this.hasModel ||= scope === WHOLE;
    return this.theory.clashes.map((terms) => [
      ...new Set(terms.map((id) => universe.ownerOf(id)).filter(isIndividual)),
    ]);
  }

  /**
   * The bindings under which a conjunction holds in every model, given that there is one.
   *
   * @param slice keeps one variable to a range of ids
   * @param exception a class; the conjunction need not hold in a model that has its first variable in that
   */
  answer(
    body: readonly BodyAtom[],
    slice?: { readonly variable: string; readonly ids: IdRange },
    exception?: string,
  ): Table | undefined {
    const { program, bounds, evaluator, magic } = this.workspace;
    const goal = program.addGoal(body);
    if (!goal) return undefined;

    // What follows without choice is an answer, and what does not follow with every choice is none.
    const { predicate, columns } = goal;
    magic.demandAll(predicate, slice && { kind: "ids", ids: slice.ids, column: columns.indexOf(slice.variable) });
    if (!this.settings.magicSets) this.grounder.groundEverything();
    evaluator.run();
    const [certain, undecided] = [bounds.lower(predicate), bounds.beyond(predicate)];

    // Ground what bears on the rest, and look for countermodels.
    const table = this.grounder.table(predicate);
    const candidates = new Int32Array(undecided.size).map((_, row) =>
      not(table.literal(undecided.row(row), undecided.columns, "false")),
    );
    if (exception !== undefined) {
      const excepted = this.grounder.table(program.predicate(exception, 1));
      for (const [row, candidate] of candidates.entries())
        this.theory.addClause([excepted.literal(undecided.row(row), FIRST, "false"), candidate], () => []);
    }
    evaluator.run();
    const isEntailed = this.search.entailed(candidates);
    for (const [row, candidate] of candidates.entries()) if (isEntailed(candidate)) certain.add(undecided.row(row));
    return { columns, count: certain.size, rows: certain.data.subarray(0, certain.size * columns.length) };
  }

  /** For each pair, whether no model makes the two equal. */
  areDifferent(pairs: readonly (readonly [Id, Id])[]): boolean[] {
    if (!this.settings.constrained) throw new ConstraintsNeeded();
    const literals = Int32Array.from(pairs, ([one, other]) => not(this.grounder.equalities.literal(one, other)));
    this.workspace.evaluator.run();
    return [...literals].map(this.search.entailed(literals));
  }
}
