import type { Distinctness } from "../equality/distinctness.ts";
import { Phase } from "../evaluate/evaluator.ts";
import type { Pattern } from "../evaluate/join.ts";
import { Relation } from "../evaluate/relation.ts";
import {
  type Arg,
  type AtMost,
  type Atom,
  atom,
  bodyOf,
  canBeSuccessor,
  isConstraining,
  isVariable,
  offersChoice,
  type Predicate,
  type Rule,
  rule as ruleOf,
  unaryTest,
  variablesOf,
  X,
  Y,
  Z,
} from "../program/rule.ts";
import type { Lit } from "../solve/solver.ts";
import type { Theory } from "../solve/theory.ts";
import { isSuccessor } from "../universe.ts";
import type { Workspace } from "../workspace.ts";
import { AtomTable, type Wanted } from "./atoms.ts";
import { Counting } from "./counting.ts";
import { Equalities } from "./equalities.ts";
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
export class Grounder {
  readonly equalities: Equalities;
  private readonly values: UnknownValues;
  private readonly tables = new Map<Predicate, AtomTable>();
  private readonly instances = new Map<Rule, Pattern>();
  private readonly countings = new Map<AtMost, { readonly counting: Counting; readonly owners: Relation }>();
  /** The rules that have been grounded in full. */
  private readonly complete = new Set<Rule | AtMost>();
  /** Set once every choice that can lead to a clash is grounded, so that no path need be followed back to one. */
  private forwardsOnly = false;
  private unknowns: Relation | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly theory: Theory,
    distinctness: Distinctness,
  ) {
    this.equalities = new Equalities(workspace, theory, distinctness, this.table);
    this.values = new UnknownValues(theory, workspace.universe, this.equalities, (id) => this.followUnknown(id));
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
    for (const rule of program.rules)
      if (isOpen(rule) && offersChoice(rule) && isConstraining(rule)) this.instantiate(rule, []);
    for (const restriction of program.atMost) this.count(restriction, []);
  }

  groundEverything(): void {
    const { program } = this.workspace;
    for (const rule of program.rules.filter(isOpen)) this.instantiate(rule, []);
    for (const restriction of program.atMost) this.count(restriction, []);
  }

  /** @returns whether there is any rule to follow */
  private follow(predicate: Predicate, wanted: Wanted, seeds: Relation): boolean {
    const { program } = this.workspace;
    const guards = (atoms: readonly Atom[]): Pattern[] =>
      atoms.filter((other) => other.predicate === predicate).map(({ args }) => ({ relation: seeds, args }));
    const counted = program.atMost.filter((restriction) => !this.complete.has(restriction));
    const steps: (readonly [Rule, Pattern])[] = [];
    const countings: (readonly [AtMost, Rule, Pattern])[] = [];

    if (wanted === "true") {
      for (const rule of predicate.usedBy.filter(isConstraining))
        for (const guard of guards(rule.body)) steps.push([rule, guard]);
      for (const restriction of counted) {
        for (const guard of guards(bodyOf(restriction))) countings.push([restriction, ruleOf([], []), guard]);
      }
    } else if (predicate.constrained && this.forwardsOnly) {
      return false;
    } else if (predicate === program.redirect || predicate === program.merge) {
      for (const rule of program.rules.filter(isConstraining)) {
        for (const [left, right] of rule.equalities) {
          steps.push(
            [rule, { relation: seeds, args: [left, right] }],
            [rule, { relation: seeds, args: [right, left] }],
          );
        }
      }
      for (const restriction of counted) {
        countings.push([restriction, ruleOf([], [restriction.edge]), { relation: seeds, args: [Y, Z] }]);
      }
    } else {
      // A rule with a head atom that leads to no constraint is met by that atom, until that one is wanted false.
      for (const rule of predicate.derivedBy) {
        if (!predicate.constrained || isConstraining(rule))
          for (const guard of guards(rule.head)) steps.push([rule, guard]);
      }
    }

    const needed = steps.filter(([rule]) => isOpen(rule) && !this.complete.has(rule));
    for (const [rule, guard] of needed) this.instantiate(rule, [guard]);
    for (const [restriction, path, guard] of countings)
      this.derive(path, [guard], this.counting(restriction).owners, [X]);
    return needed.length + countings.length > 0;
  }

  /** The conditions on one unknown value bear on each other. */
  private followUnknown(id: number): void {
    const { program, evaluator } = this.workspace;
    if (!this.unknowns) {
      const relation = new Relation(1);
      this.unknowns = relation;
      for (const rule of program.rules.filter((one) => !one.role && isConstraining(one))) {
        const unknowns = variablesOf(rule.conditions).filter((arg) => canBeSuccessor(arg, rule));
        for (const arg of unknowns) this.instantiate(rule, [{ relation, args: [arg] }]);
      }
    }
    if (this.unknowns.add(Int32Array.of(id))) evaluator.changed(this.unknowns);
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

  private instancesOf(rule: Rule): Pattern {
    let pattern = this.instances.get(rule);
    if (!pattern) {
      // Only what the clause mentions tells instances apart, but a clash should name everyone involved.
      const undecided = rule.body.filter(({ predicate }) => predicate.uncertain || rule.head.length === 0);
      const args = variablesOf([...rule.head, ...rule.conditions, ...undecided, { args: rule.equalities.flat() }]);
      pattern = { relation: new Relation(args.length), args };
      this.instances.set(rule, pattern);
      this.workspace.evaluator.watch(pattern.relation, Phase.ground, this.clauseMaker(rule, pattern));
    }
    return pattern;
  }

  private clauseMaker(rule: Rule, { relation, args }: Pattern): (from: number, to: number) => void {
    const { theory, equalities, values } = this;
    const mentioned = [...rule.head, ...rule.body, ...rule.conditions].flatMap((part) => part.args);
    const layout = [...args, ...[...mentioned, ...rule.equalities.flat()].filter((arg) => !isVariable(arg))];
    const registers = Int32Array.from(layout);
    const slotsOf = (some: readonly Arg[]): number[] => some.map((arg) => layout.indexOf(arg));
    const atoms = (some: readonly Atom[], wanted: Wanted): (() => Lit)[] =>
      some.map((part) => {
        const [table, slots] = [this.table(part.predicate), slotsOf(part.args)];
        return () => table.literal(registers, slots, wanted);
      });
    const literals = [
      ...atoms(
        rule.body.filter(({ predicate }) => predicate.uncertain),
        "false",
      ),
      ...atoms(rule.head, "true"),
      ...rule.equalities.map(slotsOf).map(
        ([a, b]) =>
          () =>
            equalities.literal(registers[a], registers[b]),
      ),
      ...rule.conditions.map((condition) => {
        const [a, b = a] = slotsOf(condition.args);
        return () => values.literal(condition, registers[a], registers[b]);
      }),
    ];
    const clause = literals.map(() => 0);
    const about = (): Int32Array => registers;
    return (from, to) => {
      for (let row = from; row < to; row++) {
        for (let i = 0; i < args.length; i++) registers[i] = relation.data[row * args.length + i];
        for (let i = 0; i < literals.length; i++) clause[i] = literals[i]();
        theory.addClause(clause, about);
      }
    };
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
