import { parseValue, RDFS, type Value, type ValueSet, valueKey, valueSet } from "@tyto/datatypes";
import type { Clause, Predicate, Role } from "../clause.ts";
import { MultiMap } from "../multimap.ts";
import { dataRange, type Vocabulary } from "../vocabulary.ts";
import type { Existential, NormalForm } from "./normal-form.ts";
import type { RBox } from "./rbox.ts";

/** `rest(x) ∨ ¬role(x, y) ∨ y ∈ allowed` */
export interface Universal {
  readonly rest: Clause;
  readonly allowed: ValueSet;
}

/** `guard ⊑ ≤1 role.counted` for each of the guards. No guard stands for `⊤`. */
export interface Limit {
  readonly role: Role;
  readonly counted: ValueSet;
  readonly guards: (Predicate | undefined)[];
}

/** A universal that forbids no more values than this is found by those values. */
const MOST_INDEXED = 64;

const ANY_VALUE = { kind: "datatype", iri: `${RDFS}Literal` } as const;
const anyValue = (): ValueSet => valueSet(ANY_VALUE);

export function valuesOf({ filler }: Existential, { ranges }: Vocabulary): ValueSet {
  return filler === undefined ? anyValue() : valueSet(dataRange(ranges, filler));
}

/** What a normal form says of the values of its data properties, by the property. */
export class ValueRestrictions {
  private readonly universals = new MultiMap<Role, Universal>();
  private readonly forbidding = new MultiMap<string, Universal>();
  private readonly limits = new MultiMap<Role, Limit>();
  /** The roles whose values are compared, or counted further than to one. */
  private readonly weighed: Set<Role>;

  constructor(
    form: NormalForm,
    vocabulary: Vocabulary,
    private readonly rbox: RBox,
  ) {
    const qualifiers = new Map<Role, ValueSet>();
    for (const clause of form.clauses) {
      const edge = clause.find(({ kind, positive }) => kind === "role" && !positive);
      if (!edge || !vocabulary.property(edge.symbol).data) continue;
      const allowed = clause
        .filter(({ kind }) => kind === "range")
        .map(({ symbol }) => valueSet(dataRange(vocabulary.ranges, symbol)))
        .reduce((one, other) => one.union(other), anyValue().complement());
      // A clause that concludes an edge states a sub-property, or fills the helper of a qualified restriction.
      const concluded = clause.find(({ kind, positive }) => kind === "role" && positive);
      if (concluded) qualifiers.set(concluded.symbol, allowed.complement());
      else this.addUniversal(edge.symbol, { rest: clause.filter(({ kind }) => kind === "class"), allowed });
    }

    this.weighed = new Set([
      ...form.pairwise.flatMap(({ left, right }) => [left, right]),
      ...form.comparedPairs.flatMap(({ left, right }) => [left.role, right.role]),
    ]);
    const limits = new Map<string, Limit>();
    for (const { guard, limit, role: own, qualifies } of form.atMost) {
      const role = qualifies?.role ?? own;
      if (limit > 1) this.weighed.add(role);
      if (limit > 1 || !vocabulary.property(role).data) continue;
      const key = `${role} ${qualifies?.concept}`;
      if (limits.get(key)?.guards.push(guard)) continue;
      const first = { role, counted: qualifies ? (qualifiers.get(own) as ValueSet) : anyValue(), guards: [guard] };
      limits.set(key, first);
      this.limits.add(role, first);
    }
  }

  /** The universals on the role, or above it, that the value may fail. */
  universalsOn(role: Role, value: Value): Universal[] {
    const key = valueKey(value);
    return this.above(role).flatMap((sup) => [...this.universals.all(sup), ...this.forbidding.all(`${sup} ${key}`)]);
  }

  limitsOn(role: Role): Limit[] {
    return this.above(role).flatMap((sup) => this.limits.all(sup));
  }

  isWeighed(role: Role): boolean {
    return this.above(role).some((sup) => this.weighed.has(sup));
  }

  /** Those of the values that the stated ranges of the role allow. */
  withinRanges(role: Role, values: ValueSet): ValueSet {
    const universals = this.above(role).flatMap((sup) => this.universals.all(sup));
    return universals.reduce((set, { rest, allowed }) => (rest.length === 0 ? set.intersect(allowed) : set), values);
  }

  private above(role: Role): Role[] {
    return [...this.rbox.supers(role)];
  }

  private addUniversal(role: Role, universal: Universal): void {
    const { allowed } = universal;
    const forbidden = allowed.isOpaque ? undefined : allowed.complement().literals(MOST_INDEXED);
    if (!forbidden) this.universals.add(role, universal);
    for (const literal of forbidden ?? [])
      this.forbidding.add(`${role} ${valueKey(parseValue(literal) as Value)}`, universal);
  }
}
