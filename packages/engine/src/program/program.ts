import { type BodyAtom, type FactSource, HU, type Id, type RuleSet } from "@tyto/dlp";
import { isSuccessor, type Universe } from "../universe.ts";
import { link, liveRules, markConstrained, markSuccessorColumns, markUncertain, stratify } from "./analysis.ts";
import { congruence, redirectRules, storedEqualityRules } from "./equality.ts";
import { type Arg, type AtMost, atom, bodyOf, Predicate, type Rule, rule, unaryTest, X, Y } from "./rule.ts";
import { successorRules } from "./successors.ts";
import { dropConverses, Support } from "./support.ts";
import { type Signature, translate } from "./translate.ts";

/** A query, as a predicate with a column for each of its variables. */
export interface Goal {
  readonly predicate: Predicate;
  readonly columns: readonly string[];
}

/** Writes the rules that make and rewrite the `a_f` of some other rules. */
type ForSuccessors = (rules: readonly Rule[], support?: Support) => Rule[];

/** A rule set made ready for one source of facts: on integers, with equality and `a_f` spelt out, and analysed. */
export class Program implements Signature {
  readonly hu: Predicate;
  readonly redirect = new Predicate("redirect", 2);
  /** Its possible facts are those that the model search has asked for; it has no certain ones. */
  readonly merge = new Predicate("merge", 2);
  readonly rules: readonly Rule[];
  readonly atMost: readonly AtMost[];
  /** The individuals that the rules mention. */
  readonly constants = new Set<Id>();
  private readonly predicates = new Map<string, Predicate>();
  private readonly followers = new Map<Id, Predicate>();
  private readonly facts: number;
  private unanalysed: Rule[] = [];
  private strata = 0;

  /**
   * @param merging whether individuals of the data can be merged by cases, which makes every predicate uncertain
   * @param optimise whether to leave out the converses of definitions, and the `a_f` that have a witness
   */
  constructor(
    ruleSet: RuleSet,
    private readonly source: FactSource,
    readonly universe: Universe,
    readonly merging: boolean,
    optimise: boolean,
  ) {
    const stored = source.predicates().map((one) => new Predicate(one.name, one.arity, one));
    for (const predicate of stored) this.predicates.set(`${predicate.arity} ${predicate.name}`, predicate);
    this.facts = stored.reduce((sum, { estimate }) => sum + estimate, 1);
    this.hu = Object.assign(this.predicate(HU, 1), { inhabited: true, estimate: this.facts, effort: this.facts });
    Object.assign(this.merge, { inhabited: merging, uncertain: true, constrained: true, estimate: 2 });
    this.redirect.constrained = true;

    const given = ruleSet.rules.flatMap((one) => translate(one, this)?.rule ?? []);
    const atMost = ruleSet.atMost.map(({ guard, limit, predicate, inverse }) => ({
      limit,
      edge: atom(this.predicate(predicate, 2), ...(inverse ? [Y, X] : [X, Y])),
      guard: guard === undefined ? undefined : atom(this.predicate(guard, 1), X),
    }));
    const withFacts = [...this.predicates.values()].filter((one) => one.stored);
    const stated = [...given, ...storedEqualityRules(withFacts, this, merging ? this.merge : undefined)];
    const forSuccessors: ForSuccessors = (rules, support) => [
      ...successorRules(ruleSet.successors, rules, this.redirect, this, support),
      ...(ruleSet.successors.length > 0 ? redirectRules(rules, atMost, this.redirect, universe) : []),
    ];
    this.rules = this.add(optimise ? this.supported(stated, forSuccessors) : [...stated, ...forSuccessors(stated)]);
    this.atMost = atMost.filter((restriction) => bodyOf(restriction).every(({ predicate }) => predicate.inhabited));
    markConstrained([...this.atMost.map((restriction) => rule([], bodyOf(restriction))), ...this.rules]);
  }

  /** Whether the rules can make two things equal. */
  get equates(): boolean {
    return (
      this.atMost.length > 0 || this.redirect.inhabited || this.rules.some(({ equalities }) => equalities.length > 0)
    );
  }

  predicate(name: string, arity: number, onlyStored = false): Predicate {
    const key = `${arity} ${name}${onlyStored ? " stored" : ""}`;
    const stored = onlyStored ? this.predicate(name, arity).stored : undefined;
    const predicate = this.predicates.get(key) ?? new Predicate(name, arity, stored);
    this.predicates.set(key, predicate);
    return predicate;
  }

  individual(name: string): Arg | Predicate {
    const id = this.source.idOf(name);
    if (!this.rules) this.constants.add(id);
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
    const translation = translate({ head: [], body }, this);
    if (!translation) return undefined;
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

  /** The rules, less what minimal models of the data at hand have no need of. */
  private supported(stated: readonly Rule[], forSuccessors: ForSuccessors): Rule[] {
    const live = new Set(liveRules([...this.unanalysed, ...stated, ...forSuccessors(stated)]));
    const opaque = [this.hu, ...this.followers.values()];
    const firing = stated.filter((one) => live.has(one));
    const needed = dropConverses(firing, opaque);
    return [...needed, ...forSuccessors(needed, new Support(needed, opaque))];
  }

  private add(rules: readonly Rule[]): Rule[] {
    const live = liveRules([...this.unanalysed, ...rules]);
    this.unanalysed = [];
    link(live);
    markSuccessorColumns(live);
    markUncertain(live);
    this.strata = stratify(live, this.strata, this.facts);
    return live;
  }
}
