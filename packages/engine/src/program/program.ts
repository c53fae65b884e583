import { type BodyAtom, type FactSource, HU, type Id, type RuleSet } from "@tyto/dlp";
import { type Catalogue, catalogueOf } from "../catalogue.ts";
import type { Stored } from "../stored.ts";
import { individualsIn } from "../strangers.ts";
import { isAsked, isObserver, withNeeds } from "../unfold/needs.ts";
import { isSuccessor, type Universe } from "../universe.ts";
import { link, liveRules, markConstrained, markSuccessorColumns, markUncertain, stratify } from "./analysis.ts";
import { carriedFacts, congruence, redirectRules, storedEqualityRules } from "./equality.ts";
import { LEAST_FOLDED } from "./folding.ts";
import { Inventions } from "./invention.ts";
import { type Host, Module } from "./module.ts";
import {
  type Arg,
  type AtMost,
  atom,
  bodyOf,
  isForcedChoice,
  Predicate,
  type Rule,
  rule,
  unaryTest,
  X,
  Y,
} from "./rule.ts";
import { successorRules } from "./successors.ts";
import { dropConverses, Support } from "./support.ts";
import { translate, translateSimply } from "./translate.ts";

/** A query, as a predicate with a column for each of its variables. */
export interface Goal {
  readonly predicate: Predicate;
  readonly columns: readonly string[];
}

export interface Setup {
  /** Whether the constraints, choices and `a_f` are included. Without them, only definite questions can be asked. */
  readonly constrained: boolean;
  /** Whether individuals of the data can be merged by cases, which makes every predicate uncertain. */
  readonly merging: boolean;
  /** Whether the choices that can lead to a clash wait for a model to make them. Then no question can precede the check. */
  readonly lazy: boolean;
  /** Whether to leave out the rules not asked for, the converses of definitions, and the `a_f` that have a witness. */
  readonly optimise: boolean;
  readonly maxInvented?: number;
  readonly leastFolded?: number;
  checkpoint(): void;
}

/**
 * A rule set made ready for one source of facts: on integers, with equality and `a_f` spelt out, and analysed. It grows
 * by the rules that each query needs.
 */
export class Program implements Host {
  readonly catalogue: Catalogue;
  readonly hu: Predicate;
  readonly redirect = new Predicate("redirect", 2);
  /** Its possible facts are those that the model search has asked for; it has no certain ones. */
  readonly merge = new Predicate("merge", 2);
  readonly merging: boolean;
  /** The special rules and all that they depend on. Whatever can lead to a clash or a merge is among them. */
  readonly rules: readonly Rule[] = [];
  readonly atMost: readonly AtMost[] = [];
  /** The individuals that the rules mention. */
  readonly constants: ReadonlySet<Id>;
  /** The predicates of the queries so far. */
  readonly queried = new Set<string>();
  /** By arity, then by name. */
  private readonly predicates: Map<string, Predicate>[] = [];
  private readonly twins = new Map<Predicate, Predicate>();
  private readonly followers = new Map<Id, Predicate>();
  private readonly module: Module;
  private readonly inventions: Inventions;
  private unanalysed: Rule[] = [];
  private strata = 0;

  constructor(
    ruleSet: RuleSet,
    private readonly source: FactSource,
    readonly universe: Universe,
    private readonly setup: Setup,
  ) {
    const { constrained, merging, checkpoint } = setup;
    this.merging = merging;
    this.inventions = new Inventions(setup.maxInvented);
    this.catalogue = catalogueOf(source);
    const { facts } = this.catalogue;
    this.hu = Object.assign(this.predicate(HU, 1), { inhabited: true, estimate: facts, effort: facts, reach: facts });
    Object.assign(this.merge, { inhabited: merging, uncertain: true, constrained: true, estimate: 2 });
    this.redirect.constrained = true;
    this.constants = new Set(individualsIn(ruleSet).map((name) => source.idOf(name)));
    const leastFolded = setup.optimise ? (setup.leastFolded ?? LEAST_FOLDED) : Number.POSITIVE_INFINITY;
    this.module = new Module(ruleSet, this, { constrained, leastFolded, checkpoint });
    if (!constrained) return;

    const atMost = ruleSet.atMost.map(({ guard, limit, predicate, inverse }) => ({
      limit,
      edge: atom(this.predicate(predicate, 2), ...(inverse ? [Y, X] : [X, Y])),
      guard: guard === undefined ? undefined : atom(this.predicate(guard, 1), X),
    }));
    this.rules = this.add(this.constraining(ruleSet, atMost));
    this.atMost = atMost.filter((restriction) => bodyOf(restriction).every(({ predicate }) => predicate.inhabited));
    markConstrained([...this.atMost.map((restriction) => rule([], bodyOf(restriction))), ...this.rules]);
  }

  /** Whether the rules can make two things equal. */
  get equates(): boolean {
    return (
      this.atMost.length > 0 || this.redirect.inhabited || this.rules.some(({ equalities }) => equalities.length > 0)
    );
  }

  /** Whether the upper bound takes the rule's head only where a model does. */
  isHeldBack(given: Rule): boolean {
    return this.setup.lazy && isForcedChoice(given);
  }

  predicate(name: string, arity: number, onlyStored = false): Predicate {
    this.predicates[arity] ??= new Map();
    let predicate = this.predicates[arity].get(name);
    if (!predicate) {
      predicate = new Predicate(name, arity, this.catalogue.find(name, arity));
      if (isAsked(predicate)) Object.assign(predicate, { inhabited: true, estimate: 2 });
      this.predicates[arity].set(name, predicate);
    }
    if (!onlyStored) return predicate;
    const twin = this.twins.get(predicate) ?? new Predicate(name, arity, predicate.stored);
    this.twins.set(predicate, twin);
    return twin;
  }

  declare(stored: Stored): void {
    this.predicates[stored.arity].set(stored.name, new Predicate(stored.name, stored.arity, stored));
  }

  isNamed(predicate: Predicate): boolean {
    return predicate === this.predicates[predicate.arity]?.get(predicate.name);
  }

  individual(name: string): Arg | Predicate {
    const id = this.source.idOf(name);
    if (!this.merging) return id;
    let follower = this.followers.get(id);
    if (!follower) {
      follower = new Predicate(`is ${name}`, 1);
      this.followers.set(id, follower);
      this.unanalysed.push(rule([atom(follower, id)], []), ...congruence(follower, this.merge, "forwards"));
    }
    return follower;
  }

  /** Adds a rule for a query, whose variables range over the terms of the data. */
  addGoal(body: readonly BodyAtom[]): Goal | undefined {
    for (const part of body) if (part.kind === "predicate") this.queried.add(part.predicate);
    const translation = translate({ head: [], body }, this);
    if (!translation) return undefined;
    this.include(translation.rule.body.map((part) => part.predicate));
    const args = [...translation.variables.values()];
    const predicate = new Predicate("goal", args.length);
    const ofData = args.map((arg) => ({
      ...unaryTest(arg, (id) => !isSuccessor(id)),
      excludesSuccessors: true,
    }));
    this.add([
      { ...translation.rule, head: [atom(predicate, ...args)], filters: [...translation.rule.filters, ...ofData] },
      ...congruence(predicate, this.merge, "backwards"),
    ]);
    return { predicate, columns: [...translation.variables.keys()] };
  }

  /** Adds the rules that these predicates need. */
  include(wanted: readonly Predicate[]): void {
    const rules = this.rulesFor(wanted);
    if (rules.length > 0) this.add(dropConverses(rules, this.isOpaque));
  }

  /** Whether a class can have facts for reasons other than the store and the rules that are being added. */
  private readonly isOpaque = (predicate: Predicate): boolean =>
    predicate === this.hu || predicate.stratum >= 0 || isAsked(predicate) || !this.isNamed(predicate);

  private rulesFor(wanted: readonly Predicate[]): Rule[] {
    const { predicates, rules } = this.module.include(wanted);
    const translated: Rule[] = [];
    for (const [at, one] of rules.entries()) {
      if (at % 1024 === 0) this.setup.checkpoint();
      const found = translateSimply(one, this) ?? translate(one, this)?.rule;
      if (found) translated.push(withNeeds(found));
    }
    return this.merging ? [...translated, ...carriedFacts(predicates, this, this.merge)] : translated;
  }

  /** The special rules with all that they need, less what minimal models of the data at hand have no use for. */
  private constraining(ruleSet: RuleSet, atMost: readonly AtMost[]): Rule[] {
    const { successors } = ruleSet;
    const { optimise } = this.setup;
    const ofEquality = storedEqualityRules(this, this.merging ? this.merge : undefined);
    const heads = optimise ? [] : ruleSet.rules.flatMap(({ head }) => head);
    const wanted = [
      this.hu,
      ...successors.map(({ predicate }) => this.predicate(predicate, 2)),
      ...[...atMost.flatMap(bodyOf), ...ofEquality.flatMap(({ body }) => body)].map(({ predicate }) => predicate),
      ...heads.flatMap((part) => (part.kind === "predicate" ? this.predicate(part.predicate, part.terms.length) : [])),
    ];
    const stated = [...this.rulesFor(wanted), ...ofEquality];
    if (successors.length === 0) return optimise ? dropConverses(stated, this.isOpaque) : stated;

    const forSuccessors = (rules: readonly Rule[], support?: Support): Rule[] => [
      ...successorRules(
        successors,
        rules.filter((one) => !isObserver(one)),
        this,
        support,
      ),
      ...redirectRules(rules, atMost, this.redirect, this.universe),
    ];
    if (!optimise) return [...stated, ...forSuccessors(stated)];
    const live = new Set(liveRules([...this.unanalysed, ...stated, ...forSuccessors(stated)]));
    const needed = dropConverses(
      stated.filter((one) => live.has(one)),
      this.isOpaque,
    );
    return [...needed, ...forSuccessors(needed, new Support(needed, this.isOpaque))];
  }

  private add(rules: readonly Rule[]): Rule[] {
    const live = liveRules([...this.unanalysed, ...rules]);
    this.unanalysed = [];
    this.setup.checkpoint();
    link(live);
    markSuccessorColumns(live);
    markUncertain(live);
    this.strata = stratify(live, this.strata, this.catalogue.facts);
    this.inventions.watch(live);
    return live;
  }
}
