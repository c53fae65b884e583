import { type DataRange, rangeKey } from "@tyto/datatypes";
import { type Evaluator, Phase } from "../evaluate/evaluator.ts";
import type { Pattern } from "../evaluate/join.ts";
import { Relation } from "../evaluate/relation.ts";
import {
  type Arg,
  type Atom,
  binaryTest,
  type Filter,
  isDefinite,
  isVariable,
  type Predicate,
  type Rule,
  variablesOf,
} from "../program/rule.ts";
import type { Universe } from "../universe.ts";
import { type Bounds, unless } from "./bounds.ts";
import type { Loader } from "./loader.ts";
import { passSideways } from "./sideways.ts";

const UNIT = new Int32Array(0);
/** Demand flows from heads to bodies, so its rules run in the opposite order of strata. */
const TOP_STRATUM = 2 ** 25;

/**
 * The magic-sets rewriting. A magic relation holds the bindings for which a predicate is demanded under one
 * adornment, and both bounds of that predicate are complete for those bindings whenever the evaluator is at rest.
 *
 * The rules of an adornment are written when its magic relation gets its first tuple, so a query pays only for the part
 * of the program that its data leads to.
 */
export class MagicSets {
  private readonly magic = new Map<Predicate, Map<string, Relation>>();

  /** @param enabled if false, whatever is demanded is computed in full */
  constructor(
    private readonly evaluator: Evaluator,
    private readonly bounds: Bounds,
    private readonly loader: Loader,
    private readonly universe: Universe,
    private readonly enabled: boolean,
  ) {}

  demandAll(predicate: Predicate): void {
    const relation = this.relation(predicate, []);
    if (relation.add(UNIT)) this.evaluator.changed(relation);
  }

  /**
   * Demands the body of a rule for the bindings in `guard`, each atom with those that the atoms before it give.
   *
   * @param settled atoms that make the rule needless where they are certain
   */
  demandBody(rule: Rule, guard: readonly Pattern[], settled: readonly Atom[], ranges = rangesIn(rule)): void {
    const filters = [...this.unsatisfied(rule), ...settled.map((atom) => this.bounds.unlessCertain(atom))];
    const before = [...guard];
    for (const turn of passSideways(rule.body, filters, variablesOf(guard), ranges)) {
      const range = turn.bound.length === 0 ? ranges.get(turn.atom.args[1]) : undefined;
      this.demand(turn.atom, turn.bound, [...before], turn.filters, range);
      before.push(this.bounds.possible(turn.atom));
    }
  }

  /** Demands atoms of a rule's head wherever its body is possible: one that is certain makes the others needless. */
  demandHeads(rule: Rule, guard: readonly Pattern[], heads: readonly Atom[]): void {
    const body = [...guard, ...rule.body.map((atom) => this.bounds.possible(atom))];
    const filters = [...this.unsatisfied(rule), ...rule.head.map((atom) => this.bounds.unlessCertain(atom))];
    for (const atom of heads) {
      if (guard.every(({ args }) => args.length === 0)) this.demand(atom, [], guard, []);
      else this.demand(atom, [...atom.args.keys()], body, filters);
    }
  }

  /** Adds the rule `magic(bound columns) :- body, filters`. */
  demand(
    atom: Atom,
    columns: readonly number[],
    body: readonly Pattern[],
    filters: readonly Filter[],
    range?: DataRange,
  ): void {
    const { predicate } = atom;
    const everything = this.relation(predicate, []);
    if (everything.size > 0) return;
    const bound = this.enabled ? columns : [];
    const head = { relation: this.relation(predicate, bound, range), args: bound.map((column) => atom.args[column]) };
    const needless = unless({ relation: everything, args: [] });
    this.evaluator.addRule(
      { head, body, filters: [needless, ...filters] },
      Phase.demand,
      TOP_STRATUM - predicate.stratum,
    );
  }

  /** The filters of a rule, and that its head is not true for want of any atom. */
  unsatisfied({ filters, conditions, equalities }: Rule): Filter[] {
    return [
      ...filters,
      ...equalities.map(([left, right]) => binaryTest(left, right, (one, other) => one !== other)),
      ...this.testing(conditions, (truth) => truth !== true),
    ];
  }

  /** The filters of a rule, and that its conditions are known to be false. */
  forced({ filters, conditions }: Rule): Filter[] {
    return [...filters, ...this.testing(conditions, (truth) => truth === false)];
  }

  private testing(conditions: Rule["conditions"], accept: (truth: boolean | undefined) => boolean): Filter[] {
    return conditions.map((condition) => {
      const [left, right = left] = condition.args;
      return binaryTest(left, right, (one, other) => accept(this.universe.truthOf(condition, one, other)));
    });
  }

  private relation(predicate: Predicate, bound: readonly number[], range?: DataRange): Relation {
    const adornments = this.magic.get(predicate) ?? new Map<string, Relation>();
    this.magic.set(predicate, adornments);
    const key = range ? rangeKey(range) : bound.join();
    const known = adornments.get(key);
    if (known) return known;

    const relation = new Relation(bound.length);
    adornments.set(key, relation);
    this.evaluator.watch(relation, Phase.fetch, (from, to) => {
      if (key !== "" && adornments.get("")?.size) return;
      if (bound.length === 0) this.loader.loadAll(predicate, range);
      else this.loader.loadMatching(predicate, bound[0], relation, from, to);
      if (from > 0) return;
      for (const rule of predicate.derivedBy) {
        for (const head of rule.head) {
          if (head.predicate !== predicate) continue;
          this.rewrite(rule, head, { relation, args: bound.map((column) => head.args[column]) }, range);
        }
      }
    });
    return relation;
  }

  /** Writes the rules that derive one atom of a head, for the bindings in `guard`. */
  private rewrite(rule: Rule, head: Atom, magic: Pattern, range: DataRange | undefined): void {
    const { bounds, evaluator } = this;
    const { stratum, uncertain } = head.predicate;
    if (rule.role === "admissible") return;
    const guard = magic.args.length > 0 ? [magic] : [];
    const others = rule.head.filter((other) => other !== head);
    const ranges = rangesIn(rule);
    if (range) ranges.set(head.args[1], range);
    this.demandBody(rule, guard, [head], ranges);
    this.demandHeads(rule, guard, others);

    const possible = [...guard, ...rule.body.map((atom) => bounds.possible(atom))];
    if (rule.role === "supply") {
      const served = rule.unless?.predicate.inhabited ? [rule.unless] : [];
      for (const atom of served)
        this.demand(atom, [0], possible, magic.args.includes(head.args[1]) ? rule.filters : []);
      const filters = [...served.map((atom) => bounds.unlessCertain(atom)), ...rule.filters];
      evaluator.addRule({ head: bounds.certain(head), body: possible, filters }, Phase.possible, stratum);
      return;
    }
    if (isDefinite(rule)) {
      const body = [...guard, ...rule.body.map((atom) => bounds.certain(atom))];
      evaluator.addRule({ head: bounds.certain(head), body, filters: this.forced(rule) }, Phase.certain, stratum);
    }
    if (uncertain) {
      const filters = [...this.unsatisfied(rule), ...others.map((other) => bounds.unlessCertain(other))];
      evaluator.addRule({ head: bounds.possible(head), body: possible, filters }, Phase.possible, stratum);
    }
  }
}

/** For each variable, a range outside which the rule has nothing to say. */
function rangesIn({ conditions }: Rule): Map<Arg, DataRange> {
  const ranges = new Map<Arg, DataRange>();
  for (const condition of conditions) {
    if (condition.kind === "range" && condition.negated && isVariable(condition.args[0])) {
      ranges.set(condition.args[0], condition.range);
    }
  }
  return ranges;
}
