import { type Evaluator, Phase } from "../evaluate/evaluator.ts";
import type { Pattern } from "../evaluate/join.ts";
import { Relation } from "../evaluate/relation.ts";
import type { Program } from "../program/program.ts";
import {
  type Atom,
  binaryTest,
  type Filter,
  isDefinite,
  offersChoice,
  type Predicate,
  type Rule,
  unaryTest,
  variablesOf,
} from "../program/rule.ts";
import { isSuccessor } from "../universe.ts";
import { type Bounds, unless } from "./bounds.ts";
import { Coverage } from "./coverage.ts";
import type { Loader } from "./loader.ts";
import { inSlice, keyOf, type NarrowedColumn, type Narrowings, narrowedColumn, narrowingsIn } from "./narrowing.ts";
import { passSideways } from "./sideways.ts";

const UNIT = new Int32Array(0);
/** Demand flows from heads to bodies, so its rules run in the opposite order of strata. */
const TOP_STRATUM = 2 ** 25;
const [MANY_BINDINGS, MANY_RULES] = [256, 64];

/** Each rule below a class gets a copy of its demand. With enough of both, all its facts are fewer than those copies. */
const isCheaperWhole = ({ arity, breadth, reach }: Predicate, bindings: number): boolean =>
  arity === 1 && bindings >= MANY_BINDINGS && breadth >= MANY_RULES && bindings * breadth > reach;

/**
 * The magic-sets rewriting. A magic relation holds the bindings for which a predicate is demanded under one
 * adornment, and both bounds of that predicate are complete for those bindings whenever the evaluator is at rest.
 *
 * The rules of an adornment are written when its magic relation gets its first tuple, so a query pays only for the part
 * of the program that its data leads to.
 */
export class MagicSets {
  /** For each column, the slices that have been demanded whole, so that no id in them need be demanded on its own. */
  private readonly slices = new Map<Predicate, readonly Coverage[]>();
  private readonly magic = new Map<Predicate, Map<string, Relation>>();

  /** @param enabled if false, whatever is demanded is computed in full */
  constructor(
    private readonly evaluator: Evaluator,
    private readonly bounds: Bounds,
    private readonly loader: Loader,
    private readonly program: Program,
    private readonly enabled: boolean,
  ) {}

  demandAll(predicate: Predicate, narrowed?: NarrowedColumn): void {
    const relation = this.relation(predicate, [], narrowed);
    if (relation.add(UNIT)) this.evaluator.changed(relation);
  }

  /**
   * Demands the body of a rule for the bindings in `guard`, each atom with those that the atoms before it give.
   *
   * @param settled atoms that make the rule needless where they are certain
   */
  demandBody(
    rule: Rule,
    guard: readonly Pattern[],
    settled: readonly Atom[],
    narrowings: Narrowings = narrowingsIn(rule),
  ): void {
    const filters = [...this.unsatisfied(rule), ...settled.map((atom) => this.bounds.unlessCertain(atom))];
    const before = [...guard];
    for (const turn of passSideways(rule.body, filters, variablesOf(guard), narrowings)) {
      const narrowed = turn.bound.length === 0 ? narrowedColumn(turn.atom.args, narrowings) : undefined;
      this.demand(turn.atom, turn.bound, [...before], turn.filters, narrowed);
      before.push(this.bounds.possible(turn.atom));
    }
  }

  /** Demands atoms of a rule's head wherever its body is possible: one that is certain makes the others needless. */
  demandHeads(rule: Rule, guard: readonly Pattern[], heads: readonly Atom[]): void {
    const body = [...guard, ...rule.body.map((atom) => this.bounds.possible(atom))];
    const filters = [...this.unsatisfied(rule), ...rule.head.map((atom) => this.bounds.unlessCertain(atom))];
    for (const atom of heads) this.demand(atom, [...atom.args.keys()], body, filters);
  }

  /** Adds the rule `magic(bound columns) :- body, filters`. */
  demand(
    atom: Atom,
    columns: readonly number[],
    body: readonly Pattern[],
    filters: readonly Filter[],
    narrowed?: NarrowedColumn,
  ): void {
    const { predicate } = atom;
    const everything = this.relation(predicate, []);
    if (everything.size > 0) return;
    const bound = this.enabled ? columns : [];
    const head = {
      relation: this.relation(predicate, bound, narrowed),
      args: bound.map((column) => atom.args[column]),
    };
    const needless = [unless({ relation: everything, args: [] })];
    for (const column of this.slices.size > 0 ? bound : []) {
      const sliced = this.slicesOf(predicate)[column];
      needless.push(unaryTest(atom.args[column], (id) => isSuccessor(id) || !sliced.has(id)));
    }
    this.evaluator.addRule(
      { head, body, filters: [...needless, ...filters] },
      Phase.demand,
      TOP_STRATUM - predicate.stratum,
    );
  }

  /** Lets a definite rule add to the lower bound, for the bindings in `guard`. */
  deriveCertainly(rule: Rule, head: Atom, guard: readonly Pattern[]): void {
    const { bounds, evaluator } = this;
    const body = [...guard, ...rule.body.map((atom) => bounds.certain(atom))];
    const { stratum } = head.predicate;
    evaluator.addRule({ head: bounds.certain(head), body, filters: this.forced(rule) }, Phase.certain, stratum);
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
      return binaryTest(left, right, (one, other) => accept(this.program.universe.truthOf(condition, one, other)));
    });
  }

  private slicesOf(predicate: Predicate): readonly Coverage[] {
    const slices = this.slices.get(predicate) ?? Array.from({ length: predicate.arity }, () => new Coverage());
    this.slices.set(predicate, slices);
    return slices;
  }

  private relation(predicate: Predicate, bound: readonly number[], narrowed?: NarrowedColumn): Relation {
    const adornments = this.magic.get(predicate) ?? new Map<string, Relation>();
    this.magic.set(predicate, adornments);
    const key = narrowed ? keyOf(narrowed) : bound.join();
    const known = adornments.get(key);
    if (known) return known;

    const relation = new Relation(bound.length);
    adornments.set(key, relation);
    this.evaluator.watch(relation, Phase.fetch, (from, to) => {
      if (key !== "" && adornments.get("")?.size) return;
      if (bound.length > 0 && isCheaperWhole(predicate, to)) {
        this.demandAll(predicate);
        return;
      }
      if (bound.length === 0) this.loader.loadAll(predicate, narrowed);
      else this.loader.loadMatching(predicate, bound[0], relation, from, to);
      if (predicate.derivedBy.length === 0 && this.loader.isComplete(predicate)) this.demandAll(predicate);
      if (from > 0) return;
      if (narrowed?.kind === "ids") this.slicesOf(predicate)[narrowed.column].addStretch(narrowed.ids);
      for (const rule of predicate.derivedBy) {
        for (const head of rule.head) {
          if (head.predicate !== predicate) continue;
          this.rewrite(rule, head, { relation, args: bound.map((column) => head.args[column]) }, narrowed);
        }
      }
    });
    return relation;
  }

  /** Writes the rules that derive one atom of a head, for the bindings in `guard`. */
  private rewrite(given: Rule, head: Atom, magic: Pattern, narrowed: NarrowedColumn | undefined): void {
    if (given.role === "admissible" || this.program.isHeldBack(given)) return;
    if (given.role === "supply" && narrowed?.kind === "ids" && narrowed.column === 1) return;
    const narrowings = narrowingsIn(given);
    if (narrowed) narrowings.set(head.args[narrowed.column], narrowed);
    const slice = narrowed?.kind === "ids" ? [inSlice(head.args[narrowed.column], narrowed.ids)] : [];
    const rule = { ...given, filters: [...slice, ...given.filters] };
    const guard = magic.args.length > 0 ? [magic] : [];
    const others = rule.head.filter((other) => other !== head);
    this.demandBody(rule, guard, [head], narrowings);
    this.demandHeads(rule, guard, others);
    if (rule.role === "supply") this.supply(rule, head, guard);
    else this.derive(rule, head, guard);
  }

  private supply(rule: Rule, head: Atom, guard: readonly Pattern[]): void {
    const { bounds, evaluator } = this;
    const body = [...guard, ...rule.body.map((atom) => bounds.possible(atom))];
    const served = rule.unless?.predicate.inhabited ? [rule.unless] : [];
    const asked = guard.some(({ args }) => args.includes(head.args[1]));
    for (const atom of served) this.demand(atom, [0], body, asked ? rule.filters : []);
    const filters = [...served.map((atom) => bounds.unlessCertain(atom)), ...rule.filters];
    evaluator.addRule({ head: bounds.certain(head), body, filters }, Phase.possible, head.predicate.stratum);
  }

  private derive(rule: Rule, head: Atom, guard: readonly Pattern[]): void {
    const { bounds, evaluator } = this;
    const { stratum, uncertain } = head.predicate;
    if (isDefinite(rule)) this.deriveCertainly(rule, head, guard);
    if (!uncertain) return;

    // A rule that offers no choice goes beyond the lower bound only from a premise that does.
    const possible = rule.body.map((atom) => bounds.possible(atom));
    const bodies = offersChoice(rule)
      ? [possible]
      : rule.body.flatMap((atom, at) => (possible[at].or ? [possible.with(at, bounds.undecided(atom))] : []));
    const filters = [...this.unsatisfied(rule), ...rule.head.map((atom) => bounds.unlessCertain(atom))];
    for (const body of bodies) {
      evaluator.addRule({ head: bounds.undecided(head), body: [...guard, ...body], filters }, Phase.possible, stratum);
    }
  }
}
