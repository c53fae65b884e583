import { type Literal, parseValue, type Value, type ValueSet, valueKey } from "@tyto/datatypes";
import { atom, edge, x } from "../atoms.ts";
import type { Checkpoint } from "../checkpoint.ts";
import { type Clause, is, isNot, type Predicate, type Role, X } from "../clause.ts";
import { MultiMap, reachable } from "../multimap.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { keepApart } from "./apart.ts";
import type { Existential, NormalForm } from "./normal-form.ts";
import type { RBox } from "./rbox.ts";
import { type Limit, ValueRestrictions, valuesOf } from "./value-restrictions.ts";

/**
 * `∃T.{v}` needs no function symbol, since its witness is `v`. It becomes a class `T_v`, and what the axioms say of the
 * values of `T` is said of that class. For `T ⊑ S` and `U ⊑ S`:
 *
 *     A ⊑ ∀S.D   and v ∉ D                 A ⊓ T_v ⊑ ⊥
 *     A ⊑ ≤1 S   and v ≠ w                 A ⊓ T_v ⊓ U_w ⊑ ⊥,   by a tree
 *     A ⊑ ≤1 S   and B ⊑ ∃U.D              A ⊓ B ⊓ T_v ⊑ U_v,   or ⊥ if v ∉ D
 *
 * That is linear in the number of values, where resolution would meet each with each. It is not done for properties
 * whose values are compared, or counted further than to one.
 */
export function groundKnownValues(form: NormalForm, vocabulary: Vocabulary, rbox: RBox, checkpoint: Checkpoint): void {
  const sources = form.existentials.filter(({ role }) => vocabulary.property(role).data);
  const known = new Map<Existential, readonly Literal[]>();
  for (const source of sources) {
    checkpoint();
    const values = valuesOf(source, vocabulary);
    const literals = values.isOpaque ? undefined : values.literals(source.count);
    if (literals?.length === source.count) known.set(source, literals);
  }
  if (known.size === 0) return;

  const restrictions = new ValueRestrictions(form, vocabulary, rbox);
  const grounded = new Set<Existential>();
  for (const circle of circlesOf(sources, restrictions)) {
    if (circle.some(({ role }) => restrictions.isWeighed(role))) continue;
    const unknown = circle.filter((source) => !known.has(source));
    const grounding = new Grounding(unknown, restrictions, vocabulary, checkpoint);
    const facts = circle.flatMap((source) => (known.get(source) ?? []).map((literal) => ({ source, literal })));
    for (const { source, literal } of facts) grounding.give(source, parseValue(literal) as Value);
    if (!grounding.complete()) continue;
    for (const clause of grounding.clauses) form.clauses.push(clause);
    for (const { source, literal } of facts) {
      const head = [edge(vocabulary, source.role, x, { kind: "literal", literal })];
      form.rules.push({ head, body: [atom(vocabulary.classes[source.trigger], x)] });
      grounded.add(source);
    }
  }
  const remaining = form.existentials.filter((existential) => !grounded.has(existential));
  form.existentials.length = 0;
  for (const existential of remaining) form.existentials.push(existential);
}

/** Sorts existentials into sets whose values no limit can make equal to those of another. */
function circlesOf(sources: readonly Existential[], restrictions: ValueRestrictions): Existential[][] {
  const byRole = new MultiMap<Role, Existential>();
  for (const source of sources) byRole.add(source.role, source);
  const related = new MultiMap<Role, Role>();
  for (const role of byRole.keys()) {
    for (const limit of restrictions.limitsOn(role)) {
      related.add(role, limit.role);
      related.add(limit.role, role);
    }
  }
  const circles: Existential[][] = [];
  for (const first of byRole.keys()) {
    const roles = [...reachable([first], (role) => related.all(role))];
    circles.push(roles.flatMap((role) => byRole.all(role)));
    for (const role of roles) byRole.delete(role);
  }
  return circles;
}

/** The class of what has a value by a role. */
interface Holder {
  readonly predicate: Predicate;
  readonly role: Role;
  readonly value: Value;
}

/** The class of what has some value in a set by a role. */
interface Wish {
  readonly predicate: Predicate;
  readonly role: Role;
  readonly values: ValueSet;
}

/** What a limit counts. */
interface Count {
  readonly role: Role;
  /** Denies that the limit applies. */
  readonly unless: Clause;
  /** For each value, the class of what has it. */
  readonly classes: Map<string, Predicate>;
  readonly wishes: readonly Wish[];
}

/** The clauses for the known values of one circle. */
class Grounding {
  readonly clauses: Clause[] = [];
  private readonly holders = new Map<string, Holder>();
  private readonly counts = new Map<Limit, Count>();
  /** For each value, what was granted of it that only the meaning of an opaque datatype could refute. */
  private readonly granted = new Map<string, ValueSet>();
  private wishes?: readonly Wish[];
  private isExact = true;

  constructor(
    private readonly unknown: readonly Existential[],
    private readonly restrictions: ValueRestrictions,
    private readonly vocabulary: Vocabulary,
    private readonly checkpoint: Checkpoint,
  ) {}

  give({ trigger, role }: Existential, value: Value): void {
    this.clauses.push([isNot(trigger, X), is(this.holder(role, value), X)]);
  }

  /** @returns whether the clauses say all that the existentials did */
  complete(): boolean {
    // A map is iterated to its end, so the holders that this adds get their turn.
    for (const holder of this.holders.values()) {
      const { predicate, role, value } = holder;
      for (const { rest, allowed } of this.restrictions.universalsOn(role, value)) {
        if (!this.admits(allowed, value)) this.clauses.push([...rest, isNot(predicate, X)]);
      }
      for (const limit of this.restrictions.limitsOn(role)) {
        if (limit.counted.has(value)) this.count(holder, this.countOf(limit));
        else if (limit.counted.mayHave(value)) return false;
      }
    }
    for (const { unless, classes } of this.counts.values()) {
      const separate = (one: Predicate, other: Predicate): void =>
        void this.clauses.push([...unless, isNot(one, X), isNot(other, X)]);
      keepApart([...classes.values()], separate, (siblings) => this.union(siblings));
    }
    return this.isExact;
  }

  private holder(role: Role, value: Value): Predicate {
    const key = `${role} ${valueKey(value)}`;
    const holder = this.holders.get(key) ?? { predicate: this.vocabulary.freshClass("v"), role, value };
    this.holders.set(key, holder);
    return holder.predicate;
  }

  private count({ predicate, value }: Holder, { role, unless, classes, wishes }: Count): void {
    const known = classes.get(valueKey(value));
    const having = known ?? this.vocabulary.freshClass("v");
    this.clauses.push([isNot(predicate, X), is(having, X)]);
    if (known !== undefined) return;
    classes.set(valueKey(value), having);
    for (const wish of wishes) {
      const premises = [...unless, isNot(wish.predicate, X), isNot(having, X)];
      if (!this.admits(wish.values, value)) this.clauses.push(premises);
      else if (wish.role !== role) this.clauses.push([...premises, is(this.holder(wish.role, value), X)]);
    }
  }

  private countOf(limit: Limit): Count {
    const known = this.counts.get(limit);
    if (known) return known;
    const { counted, guards } = limit;
    this.wishes ??= this.gatherWishes();
    const wishes = this.wishes.filter(
      ({ role, values }) => this.restrictions.limitsOn(role).includes(limit) && !values.intersect(counted).isEmpty(),
    );
    // Whether such a value is counted would be a choice.
    if (wishes.some(({ values }) => !values.intersect(counted.complement()).isEmpty())) this.isExact = false;
    const unless = guards.includes(undefined) ? [] : [isNot(this.union(guards as Predicate[]), X)];
    const count = { role: limit.role, unless, classes: new Map(), wishes };
    this.counts.set(limit, count);
    return count;
  }

  private gatherWishes(): Wish[] {
    const alike = new MultiMap<string, Existential>();
    for (const source of this.unknown) alike.add(`${source.role} ${source.filler}`, source);
    return [...alike.values()].map((sources) => ({
      predicate: this.union(sources.map(({ trigger }) => trigger)),
      role: sources[0].role,
      values: this.restrictions.withinRanges(sources[0].role, valuesOf(sources[0], this.vocabulary)),
    }));
  }

  /** Whether the value can be in the set. What is granted of one value must be possible all at once. */
  private admits(set: ValueSet, value: Value): boolean {
    this.checkpoint();
    if (!set.mayHave(value)) return false;
    if (set.isOpaque) {
      const all = this.granted.get(valueKey(value))?.intersect(set) ?? set;
      this.granted.set(valueKey(value), all);
      this.isExact &&= all.mayHave(value);
    }
    return true;
  }

  private union(members: readonly Predicate[]): Predicate {
    const union = this.vocabulary.freshClass();
    for (const member of members) this.clauses.push([isNot(member, X), is(union, X)]);
    return union;
  }
}
