import {
  decodeLiteral,
  encodeLiteral,
  isKnownDatatype,
  type Membership,
  parseValue,
  type Value,
  valueSet,
} from "@tyto/datatypes";
import {
  type FactSource,
  type Id,
  isEdge,
  joinRules,
  type Node,
  type RuleSet,
  SAME_AS,
  type StoredPredicate,
  type Successor,
} from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import { isLiteral } from "@tyto/results";
import { type Source, ValueFlow } from "./flow.ts";
import type { Site } from "./sites.ts";

/** Stand for any individual and any property, where the value is one that an axiom or a rule gives. */
const [ANYONE, ANY_PROPERTY] = ["_:anyone", "_:any"];

export function isOpaque(node: Node | undefined): node is Node {
  return node !== undefined && isLiteral(node) && !node.endsWith('"') && !isKnownDatatype(decodeLiteral(node).datatype);
}

type Triple = readonly [predicate: string, subject: Node, object: Node];

const COMPUTED: Triple = [ANY_PROPERTY, ANYONE, "_:computed"];

type RangeSite = Extract<Site, { kind: "range" }>;

/** All that can reach one side of a site. */
interface Reach {
  readonly holders: readonly StoredPredicate[];
  readonly literals: readonly Triple[];
  readonly computes: boolean;
  /** Whether each object stays with the subject that a stored fact gives it, if one does. */
  readonly stays: boolean;
  readonly others: boolean;
  /** The successors that can put an unnamed individual among the objects. */
  readonly unnamed: readonly string[];
}

/** Looks through the data for a value that a site leaves in doubt. */
export class Search {
  readonly #flow: ValueFlow;
  readonly #stored: ReadonlyMap<string, StoredPredicate>;
  /** The unknown datatypes in each predicate. */
  readonly #datatypes = new Map<string, string[]>();
  readonly #successors: ReadonlyMap<string, Successor["sort"]>;
  #typed: ReadonlySet<Id | Triple> | undefined;
  #merges: boolean | undefined;

  constructor(
    ruleSet: RuleSet,
    private readonly sites: readonly Site[],
    private readonly facts: FactSource,
    held: readonly { predicate: string; datatype: string }[],
    private readonly limits: Limits,
  ) {
    this.#flow = withMergedSuccessors(ruleSet, sites);
    this.#successors = new Map(ruleSet.successors.map(({ predicate, sort }) => [predicate, sort]));
    this.#stored = new Map(facts.predicates().flatMap((each) => (each.arity === 2 ? [[each.name, each]] : [])));
    for (const { predicate, datatype } of held)
      this.#datatypes.set(predicate, [...(this.#datatypes.get(predicate) ?? []), datatype]);
  }

  doubtAt(site: Site): Triple | undefined {
    this.limits.checkpoint();
    if (site.kind === "range") return this.#outOfRange(site);
    const sides = site.sides.map((side) => this.#reach(side));
    const opaque = this.#all(sides, ({ name }) => this.#datatypes.has(name), isOpaque).next().value;
    if (!opaque || site.kind === "test") return opaque;
    if (sides.some(isVacant) || site.limit === 0) return undefined;
    if (sides.some(({ computes }) => computes)) return opaque;
    const isLocal = site.local && sides.every(({ stays, literals }) => stays && literals.length === 0);
    if (isLocal && !this.#mayMerge()) return this.#crowded(sides, site.limit, isOpaque);
    const id = this.facts.idOf(opaque[2]);
    const others = this.#all(
      sides,
      () => true,
      (node) => this.facts.idOf(node) !== id,
    );
    return others.next().value && opaque;
  }

  /** A value need not be of any opaque datatype but its own, unless some range says so. */
  #outOfRange(site: RangeSite): Triple | undefined {
    const open = this.#standing(site, "open").next().value;
    if (open) return open;
    for (const fact of this.#standing(site, "inIfUntyped")) {
      this.#typed ??= new Set(this.#demanded());
      if (this.#typed.size === 0) break;
      if (fact === COMPUTED || this.#typed.has(COMPUTED) || this.#typed.has(this.facts.idOf(fact[2]))) return fact;
    }
    return undefined;
  }

  /** The values that some range puts in an opaque datatype that is not their own. */
  *#demanded(): Generator<Id | Triple> {
    for (const site of this.sites) {
      if (site.kind !== "range") continue;
      for (const fact of this.#standing(site, "inIfTyped")) yield fact === COMPUTED ? fact : this.facts.idOf(fact[2]);
    }
  }

  /** The facts whose objects can reach the site, and stand so to its range. */
  *#standing({ range, sides }: RangeSite, wanted: Exclude<Membership, "in" | "out">): Generator<Triple, undefined> {
    const [set, reaches] = [valueSet(range), sides.map((side) => this.#reach(side))];
    const stands = (node: Node): boolean => {
      const value = isLiteral(node) ? parseValue(decodeLiteral(node)) : undefined;
      return value !== undefined && set.membership(value) === wanted;
    };
    const ofKnown = set.hasKnown(wanted);
    if (ofKnown && reaches.some(({ computes }) => computes)) yield COMPUTED;
    // A literal that no range lists is the least settled of its datatype.
    const isUnsettled = (datatype: string): boolean => {
      const membership = set.membership(parseValue({ lexical: "\0", datatype }) as Value);
      return membership === wanted || membership === "open";
    };
    yield* this.#all(reaches, ({ name }) => ofKnown || !!this.#datatypes.get(name)?.some(isUnsettled), stands);
  }

  #reach(side: Source): Reach {
    const nothing = { holders: [], literals: [], computes: false, stays: false, others: false, unnamed: [] };
    if (side.kind === "literal") return { ...nothing, literals: [[ANY_PROPERTY, ANYONE, encodeLiteral(side.literal)]] };
    if (side.kind !== "object")
      return { ...nothing, computes: side.kind === "computed", others: side.kind === "other" };
    const { predicates, literals, computed, moves, others } = this.#flow.originsOf(side.atom.predicate);
    return {
      holders: [...predicates].flatMap((name) => this.#stored.get(name) ?? []),
      literals: literals.map(({ predicate, literal }) => [predicate, ANYONE, encodeLiteral(literal)]),
      computes: computed.length > 0,
      stays: !moves && !others,
      others,
      unnamed: [...predicates].filter((name) => this.#successors.get(name) === "individual"),
    };
  }

  *#all(
    sides: readonly Reach[],
    mayHold: (holder: StoredPredicate) => boolean,
    test: (object: Node) => boolean,
  ): Generator<Triple, undefined> {
    yield* sides.flatMap(({ literals }) => literals).filter(([, , object]) => test(object));
    for (const holder of new Set(sides.flatMap(({ holders }) => holders).filter(mayHold))) {
      for (const rows of this.#matching(holder, test)) {
        const nodes = this.facts.nodesOf(rows.flat());
        for (let at = 0; at < nodes.length; at += 2) yield [holder.name, nodes[at], nodes[at + 1]];
      }
    }
  }

  /** A fact whose object passes the test, and whose subject has objects on every side, more than `limit` in all. */
  #crowded(sides: readonly Reach[], limit: number, test: (object: Node) => boolean): Triple | undefined {
    for (const holder of new Set(sides.flatMap(({ holders }) => holders))) {
      for (const rows of this.#matching(holder, test)) {
        const subjects = Int32Array.from(new Set(rows.map(([subject]) => subject)));
        const objects = sides.map((side) => this.#objectsOf(side, subjects));
        const found = rows.find(([subject]) => {
          const lists = objects.map((each) => each.get(subject) ?? []);
          return lists.every((list) => list.length > 0) && new Set(lists.flat()).size > limit;
        });
        if (found) return [holder.name, ...this.#nodesOf(found)];
      }
    }
    return undefined;
  }

  /** Whether two individuals of the data may be one. A limit that no subject exceeds merges none. */
  #mayMerge(): boolean {
    this.#merges ??= this.#stored.has(SAME_AS) || this.#limitsMerge();
    return this.#merges;
  }

  #limitsMerge(): boolean {
    const isIndividual = (node: Node): boolean => !isLiteral(node);
    // One unnamed individual may be each of two stored ones, so the limits that can count it are taken together.
    let joined: Reach[] = [];
    for (const site of this.sites) {
      if (site.kind !== "equality" || !site.equates) continue;
      const sides = site.sides.map((side) => this.#reach(side));
      if (!site.local || !sides.every(({ stays }) => stays)) {
        if (!this.#isIdle(site)) return true;
      } else if (sides.some(({ unnamed }) => unnamed.length > 0)) {
        const meets = (other: Reach): boolean =>
          sides.some(({ unnamed }) => unnamed.some((name) => other.unnamed.includes(name)));
        joined = [...joined.filter((other) => !meets(other)), together([...sides, ...joined.filter(meets)])];
      } else if (this.#crowded(sides, site.limit, isIndividual)) return true;
    }
    return joined.some((side) => this.#crowded([side], 1, isIndividual));
  }

  /** Whether the rule needs a fact of a property that has none. */
  #isIdle({ rule }: Site): boolean {
    const needed = "body" in rule ? rule.body.filter(isEdge).map((part) => part.predicate) : [rule.predicate];
    return needed.some((predicate) => {
      const { predicates, literals, computed, others } = this.#flow.originsOf(predicate);
      const isGiven = (name: string): boolean => this.#stored.has(name) || this.#successors.has(name);
      return !others && literals.length + computed.length === 0 && ![...predicates].some(isGiven);
    });
  }

  /** In batches that are not empty. */
  *#matching(holder: StoredPredicate, test: (object: Node) => boolean): Generator<[Id, Id][]> {
    for (const rows of this.facts.scan(holder)) {
      this.limits.checkpoint();
      const objects = this.facts.nodesOf(rows.filter((_, at) => at % 2 === 1));
      const found = objects.flatMap((node, row): [Id, Id][] =>
        test(node) ? [[rows[2 * row], rows[2 * row + 1]]] : [],
      );
      if (found.length > 0) yield found;
    }
  }

  #objectsOf({ holders }: Reach, subjects: Int32Array): Map<Id, Id[]> {
    const objects = new Map<Id, Id[]>();
    for (const rows of holders.flatMap((holder) => [...this.facts.probe(holder, 0, subjects)])) {
      for (let at = 0; at < rows.length; at += 2) {
        if (!objects.get(rows[at])?.push(rows[at + 1])) objects.set(rows[at], [rows[at + 1]]);
      }
    }
    return objects;
  }

  #nodesOf(fact: readonly [Id, Id]): [Node, Node] {
    return this.facts.nodesOf(fact) as [Node, Node];
  }
}

const together = (sides: readonly Reach[]): Reach => ({
  ...sides[0],
  holders: [...new Set(sides.flatMap(({ holders }) => holders))],
  unnamed: [...new Set(sides.flatMap(({ unnamed }) => unnamed))],
});

const isVacant = ({ holders, literals, computes, others }: Reach): boolean =>
  holders.length + literals.length === 0 && !computes && !others;

/** A value that is only known to exist can turn out to be any that it is counted or equated with. */
function withMergedSuccessors(ruleSet: RuleSet, sites: readonly Site[]): ValueFlow {
  const plain = new ValueFlow(ruleSet);
  const successors = new Set(ruleSet.successors.flatMap(({ predicate, sort }) => (sort === "value" ? predicate : [])));
  const backwards = sites.flatMap((site) => {
    if (site.kind !== "equality" || !site.equates) return [];
    const atoms = site.sides.flatMap((side) => (side.kind === "object" ? side.atom : []));
    const unknown = atoms.flatMap(({ predicate }) =>
      [...plain.originsOf(predicate).predicates].filter((name) => successors.has(name)),
    );
    return unknown.flatMap((predicate) => atoms.map((atom) => ({ head: [{ ...atom, predicate }], body: [atom] })));
  });
  return new ValueFlow(joinRules([ruleSet, { rules: backwards, atMost: [], successors: [] }]));
}
