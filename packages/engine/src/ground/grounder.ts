import { Sort, sortOf } from "@tyto/dlp";
import type { Scope } from "../check/scope.ts";
import type { Distinctness } from "../equality/distinctness.ts";
import { Phase } from "../evaluate/evaluator.ts";
import type { Pattern } from "../evaluate/join.ts";
import { Relation } from "../evaluate/relation.ts";
import {
  type Arg,
  type AtMost,
  atom,
  bodyOf,
  canBeSuccessor,
  hasNeed,
  isConstraining,
  offersChoice,
  type Predicate,
  type Rule,
  rule as ruleOf,
  unaryTest,
  variablesOf,
  X,
  Y,
} from "../program/rule.ts";
import type { Theory } from "../solve/theory.ts";
import type { Frontier } from "../unfold/frontier.ts";
import { isSuccessor } from "../universe.ts";
import type { Workspace } from "../workspace.ts";
import { AtomTable, type Wanted } from "./atoms.ts";
import { HeldBackAtoms } from "./choices.ts";
import { Counting } from "./counting.ts";
import { Equalities } from "./equalities.ts";
import { Instances, type Vocabulary } from "./instances.ts";
import { Needs } from "./needs.ts";
import { leadsFrom } from "./relevance.ts";
import { UnknownValues } from "./unknown-values.ts";

/** Whether the rule can have an instance that the lower bound does not satisfy. */
const isOpen = (rule: Rule): boolean =>
  !rule.role && (offersChoice(rule) || rule.body.some(({ predicate }) => predicate.uncertain));

/**
 * Grounds what lies between the bounds: the instances whose bodies are possible and whose heads are not certain.
 *
 * For a query, only those are grounded that a path of alternating polarity leads to from the candidate answers. A
 * minimal unsatisfiable set of clauses is connected by such paths, so if the whole is consistent nothing else matters.
 * Each step of that search is itself a rule, guarded by the atoms met so far and rewritten with magic sets.
 */
export class Grounder implements Vocabulary {
  readonly equalities: Equalities;
  readonly values: UnknownValues;
  readonly needs: Needs;
  private readonly tables = new Map<Predicate, AtomTable>();
  private readonly instances = new Map<Rule, Instances>();
  private readonly countings = new Map<AtMost, { readonly counting: Counting; readonly owners: Relation }>();
  /** The rules that have been grounded in full. */
  private readonly complete = new Set<Rule | AtMost>();
  /** Set once every choice that can lead to a clash is grounded, so that no path need be followed back to one. */
  private forwardsOnly = false;
  private scope: Scope | undefined;
  private unknowns: Relation | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly theory: Theory,
    distinctness: Distinctness,
    frontier: Frontier,
  ) {
    this.equalities = new Equalities(workspace, theory, distinctness, this.table);
    this.values = new UnknownValues(theory, workspace.universe, this.equalities, (id) => this.followUnknown(id));
    this.needs = new Needs(workspace, theory, frontier, {
      element: (id) => this.followUnknown(id),
      everywhere: () => this.groundNeeds(),
    });
  }

  readonly table = (predicate: Predicate): AtomTable => {
    let table = this.tables.get(predicate);
    if (!table) {
      const { bounds, evaluator } = this.workspace;
      table = new AtomTable(bounds.lower(predicate), this.theory, evaluator, (wanted, seeds) =>
        this.follow(predicate, wanted, seeds),
      );
      this.tables.set(predicate, table);
    }
    return table;
  };

  /**
   * Grounds all that can lead to a clash. Any clash that the lower bound does not have goes back to a choice, so it is
   * enough to take every choice and every constraint, and to follow the other rules forwards from there.
   */
  groundConstraints(): void {
    const { program } = this.workspace;
    this.forwardsOnly = true;
    for (const rule of program.rules.filter(isOpen).filter(offersChoice).filter(isConstraining))
      this.instantiate(rule, []);
    for (const restriction of program.atMost) this.count(restriction, []);
  }

  /** Grounds the instances in scope that can lead to a clash, and all that paths lead to from them. */
  groundFrom(scope: Scope): void {
    const { program } = this.workspace;
    this.scope = scope;
    for (const rule of program.rules.filter(isOpen).filter(isConstraining))
      for (const guard of scope.instancesOf(rule)) this.instantiate(rule, guard);
    for (const restriction of program.atMost)
      for (const guard of scope.ownersOf(restriction)) this.count(restriction, guard);
  }

  groundEverything(): void {
    const { program } = this.workspace;
    for (const rule of program.rules.filter(isOpen)) this.instantiate(rule, []);
    for (const restriction of program.atMost) this.count(restriction, []);
  }

  /** @returns whether there is any rule to follow */
  private follow(predicate: Predicate, wanted: Wanted, seeds: Relation): boolean {
    if (wanted === "false" && predicate.constrained && this.forwardsOnly) return false;
    const leads = leadsFrom(predicate, wanted, this.workspace.program);
    const rules = leads.rules.filter(({ rule }) => isOpen(rule) && !this.complete.has(rule));
    const restrictions = leads.restrictions.filter(({ restriction }) => !this.complete.has(restriction));
    for (const { rule, args } of rules) {
      const bindings = { relation: seeds, args };
      this.instantiate(rule, [this.scope?.outside?.(rule, bindings) ?? bindings]);
    }
    for (const { restriction, args, via } of restrictions) {
      this.derive(ruleOf([], via), [{ relation: seeds, args }], this.counting(restriction).owners, [X]);
    }
    const mayBePinned = wanted === "false" && predicate === this.workspace.program.redirect;
    if (mayBePinned) this.followPins(seeds);
    return mayBePinned || rules.length + restrictions.length > 0;
  }

  /** Besides the rules, the conditions on an unknown value can equate it with a known one. */
  private followPins(redirects: Relation): void {
    this.workspace.evaluator.watch(redirects, Phase.ground, (from, to) => {
      for (let row = from; row < to; row++) {
        const [unknown, value] = redirects.row(row);
        if (sortOf(value) === Sort.literal) this.values.tie(unknown, this.equalities.literal(unknown, value));
      }
    });
  }

  /** The conditions on one `a_f` bear on each other. */
  private followUnknown(id: number): void {
    const { program, evaluator } = this.workspace;
    if (!this.unknowns) {
      const relation = new Relation(1);
      this.unknowns = relation;
      for (const rule of program.rules.filter((one) => !one.role && isConstraining(one))) {
        const unknowns = variablesOf(rule.conditions).filter((arg) => canBeSuccessor(arg, rule));
        for (const arg of unknowns) this.instantiate(rule, [{ relation, args: [arg] }]);
        if (unknowns.length === 0 && hasNeed(rule)) this.instantiate(rule, []);
      }
    }
    if (this.unknowns.add(Int32Array.of(id))) evaluator.changed(this.unknowns);
  }

  private groundNeeds(): void {
    for (const rule of this.workspace.program.rules) if (!rule.role && hasNeed(rule)) this.instantiate(rule, []);
  }

  private instantiate(rule: Rule, guard: readonly Pattern[]): void {
    if (this.complete.has(rule)) return;
    if (guard.length === 0) this.complete.add(rule);
    const { magic } = this.workspace;
    const { relation, args } = this.instancesOf(rule);
    this.derive(rule, guard, relation, args);
    magic.demandHeads(rule, guard, rule.head);
    for (const side of rule.equalities.flat())
      if (canBeSuccessor(side, rule)) this.demandRedirects(relation, args, side);
  }

  /** Collects the bindings for which a rule's body is possible and its head not certain. */
  private derive(rule: Rule, guard: readonly Pattern[], relation: Relation, args: readonly Arg[]): void {
    const { bounds, evaluator, magic } = this.workspace;
    magic.demandBody(rule, guard, rule.head);
    const body = [...guard, ...rule.body.map((part) => bounds.possible(part))];
    const filters = [...magic.unsatisfied(rule), ...rule.head.map((part) => bounds.unlessCertain(part))];
    evaluator.addRule({ head: { relation, args }, body, filters }, Phase.instance, 0);
  }

  private demandRedirects(relation: Relation, args: readonly Arg[], from: Arg): void {
    const { magic, program } = this.workspace;
    if (!program.redirect.inhabited) return;
    magic.demand(atom(program.redirect, from, from), [0], [{ relation, args }], [unaryTest(from, isSuccessor)]);
  }

  private instancesOf(rule: Rule): Instances {
    const known = this.instances.get(rule);
    if (known) return known;
    const instances = new Instances(
      rule,
      this.theory,
      this,
      this.workspace.program.isHeldBack(rule) ? new HeldBackAtoms(this.workspace, this.theory) : undefined,
    );
    this.instances.set(rule, instances);
    this.workspace.evaluator.watch(instances.relation, Phase.ground, (from, to) => instances.onRows(from, to));
    return instances;
  }

  private counting(restriction: AtMost): { readonly counting: Counting; readonly owners: Relation } {
    let entry = this.countings.get(restriction);
    if (!entry) {
      const counting = new Counting(restriction, new Relation(2), this.theory, this.equalities, this.table);
      entry = { counting, owners: new Relation(1) };
      this.countings.set(restriction, entry);
      this.workspace.evaluator.watch(counting.edges, Phase.ground, (from, to) => counting.onEdges(from, to));
      this.demandRedirects(counting.edges, [X, Y], Y);
      this.count(restriction, [{ relation: entry.owners, args: [X] }]);
    }
    return entry;
  }

  private count(restriction: AtMost, guard: readonly Pattern[]): void {
    if (this.complete.has(restriction)) return;
    if (guard.length === 0) this.complete.add(restriction);
    this.derive(ruleOf([], bodyOf(restriction)), guard, this.counting(restriction).counting.edges, [X, Y]);
  }
}
