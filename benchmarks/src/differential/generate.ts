import { type Case, read } from "./cases.ts";

export const LOGICS = ["shiq", "shiqd", "sriq", "nominals"] as const;
export type Logic = (typeof LOGICS)[number];

/** Ways to make something, each with its weight. */
type Menu = readonly (readonly [weight: number, make: () => string])[];

/** `r` and `s` stay simple, so that they can be counted. Only `t` and `w` are transitive or implied by chains. */
const SIMPLE = [":r", ":r", ":s"];
const COMPARISONS = ["lessThan", "lessThanOrEqual", "equal", "notEqual", "greaterThan"];

class Generator {
  private readonly classes: readonly string[];
  private readonly individuals: readonly string[];
  private readonly dataWeight: number;
  private readonly sriqWeight: number;
  private readonly nominalWeight: number;

  constructor(
    logic: Logic,
    private state: number,
  ) {
    this.classes = [":A", ":B", ":C", ":D", ":E"].slice(0, this.between(3, 5));
    this.individuals = [":a", ":b", ":c", ":d", ":e"].slice(0, this.between(2, 5));
    this.dataWeight = Number(logic === "shiqd");
    this.sriqWeight = Number(logic === "sriq");
    this.nominalWeight = Number(logic === "nominals");
  }

  axioms(): string[] {
    const some = (least: number, most: number, make: () => string): string[] =>
      Array.from({ length: this.between(least, most) }, make);
    return [
      ...some(2, 8, () => this.classAxiom()),
      ...some(this.sriqWeight, 3 + this.sriqWeight, () => this.propertyAxiom()),
      ...some(3, 11, () => this.assertion()),
    ];
  }

  /** Mulberry32. */
  private between(least: number, most: number): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return least + (((bits ^ (bits >>> 14)) >>> 0) % (most - least + 1));
  }

  private pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)];
  }

  private choose(menu: Menu): string {
    return this.pick(menu.flatMap(([weight, make]) => new Array<() => string>(weight).fill(make)))();
  }

  private readonly named = (): string => this.pick(this.classes);
  private readonly individual = (): string => this.pick(this.individuals);
  private readonly simple = (): string => this.directed(this.pick(SIMPLE));
  private readonly role = (): string => this.directed(this.pick([...SIMPLE, ":t", this.sriqWeight ? ":w" : ":t"]));
  private readonly dataRole = (): string => this.pick([":u", ":u", ":v"]);
  private readonly value = (): string => `"${this.between(0, 4)}"^^xsd:integer`;

  private directed(role: string): string {
    return this.between(0, 3) === 0 ? `ObjectInverseOf(${role})` : role;
  }

  private twoIndividuals(): string {
    const first = this.individual();
    return `${first} ${this.pick(this.individuals.filter((other) => other !== first))}`;
  }

  private range(): string {
    const facets = (...names: string[]): string =>
      `DatatypeRestriction(xsd:integer ${names.map((name) => `xsd:${name} ${this.value()}`).join(" ")})`;
    return this.choose([
      [1, () => "xsd:integer"],
      [4, () => facets(this.pick(["minInclusive", "minExclusive", "maxInclusive", "maxExclusive"]))],
      [2, () => facets("minInclusive", "maxInclusive")],
      [2, () => `DataOneOf(${this.value()} ${this.value()})`],
      [2, () => `DataComplementOf(${this.range()})`],
      [1, () => `${this.pick(["DataUnionOf", "DataIntersectionOf"])}(${this.range()} ${this.range()})`],
    ]);
  }

  private concept(depth: number): string {
    if (depth === 0) return this.between(0, 5) === 0 ? `ObjectComplementOf(${this.named()})` : this.named();
    const inner = (): string => this.concept(this.between(0, depth - 1));
    const filler = (): string => (this.between(0, 2) === 0 ? "owl:Thing" : inner());
    const quantifier = (): string => this.pick(["DataSomeValuesFrom", "DataAllValuesFrom"]);
    const count = (): string => this.pick(["MinCardinality(2", "MaxCardinality(1", "MaxCardinality(2"]);
    const { dataWeight: data, sriqWeight: sriq, nominalWeight: nominal } = this;
    return this.choose([
      [3, () => `ObjectIntersectionOf(${inner()} ${inner()})`],
      [4, () => `ObjectUnionOf(${inner()} ${inner()})`],
      [1, () => `ObjectComplementOf(${inner()})`],
      [8, () => `ObjectSomeValuesFrom(${this.role()} ${inner()})`],
      [5, () => `ObjectAllValuesFrom(${this.role()} ${inner()})`],
      [2, () => `ObjectMinCardinality(${this.pick([2, 2, 2, 3])} ${this.simple()} ${filler()})`],
      [4, () => `ObjectMaxCardinality(${this.pick([1, 1, 2])} ${this.simple()} ${filler()})`],
      [1, () => `ObjectExactCardinality(${this.pick([1, 1, 2])} ${this.simple()} ${filler()})`],
      [14 * data, () => `${quantifier()}(${this.dataRole()} ${this.range()})`],
      [2 * data, () => `DataHasValue(${this.dataRole()} ${this.value()})`],
      [6 * data, () => `Data${count()} ${this.dataRole()} ${this.pick(["", this.range()])})`],
      [8 * data, () => `${quantifier()}(${this.dataRole()} :v tyto:${this.pick(COMPARISONS)})`],
      [4 * sriq, () => `ObjectHasSelf(${this.simple()})`],
      [sriq, () => `Object${this.pick(["Some", "All"])}ValuesFrom(owl:topObjectProperty ${inner()})`],
      [5 * nominal, () => `ObjectHasValue(${this.role()} ${this.individual()})`],
      [4 * nominal, () => `ObjectOneOf(${this.pick([this.individual(), this.twoIndividuals()])})`],
    ]);
  }

  private classAxiom(): string {
    const complex = (): string => this.concept(this.pick([1, 1, 2, 2, 3]));
    return this.choose([
      [12, () => `SubClassOf(${this.named()} ${complex()})`],
      [4, () => `SubClassOf(${complex()} ${this.concept(0)})`],
      [2, () => `SubClassOf(${this.concept(1)} ${this.concept(1)})`],
      [3, () => `EquivalentClasses(${this.named()} ${this.concept(this.between(1, 2))})`],
      [1, () => `SubClassOf(${this.named()} ${this.concept(0)})`],
      [1, () => `ObjectProperty${this.pick(["Domain", "Range"])}(${this.role()} ${this.concept(this.between(0, 1))})`],
    ]);
  }

  private propertyAxiom(): string {
    const { dataWeight: data, sriqWeight: sriq, simple } = this;
    const chain = (links: readonly string[], sup: string): string =>
      `SubObjectPropertyOf(ObjectPropertyChain(${links.join(" ")}) ${sup})`;
    const belowW = (): string => this.pick([simple(), this.directed(":t")]);
    const regular = (link: () => string, sup: string): string =>
      chain(
        this.pick([
          [link(), link()],
          [sup, link()],
          [link(), sup],
          [link(), link(), link()],
        ]),
        sup,
      );
    return this.choose([
      [3, () => "TransitiveObjectProperty(:t)"],
      [3, () => `SubObjectPropertyOf(${simple()} ${this.pick([":r", ":s", ":t"])})`],
      [3, () => `FunctionalObjectProperty(${simple()})`],
      [1, () => `SymmetricObjectProperty(${this.pick([":r", ":s", ":t"])})`],
      [3 * data, () => `FunctionalDataProperty(${this.dataRole()})`],
      [2 * data, () => `DataPropertyRange(${this.dataRole()} ${this.range()})`],
      [2 * data, () => this.pick(["SubDataPropertyOf(:u :v)", "DisjointDataProperties(:u :v)"])],
      [5 * sriq, () => regular(simple, ":t")],
      [3 * sriq, () => regular(belowW, ":w")],
      [sriq, () => this.pick(["TransitiveObjectProperty(:w)", "SubObjectPropertyOf(:t :w)"])],
      [2 * sriq, () => `ReflexiveObjectProperty(${this.role()})`],
      [2 * sriq, () => `${this.pick(["Irreflexive", "Asymmetric"])}ObjectProperty(${simple()})`],
      [sriq, () => `DisjointObjectProperties(${this.directed(":r")} :s)`],
      [3 * sriq, () => `HasKey(${this.pick([this.concept(0), "owl:Thing"])} (${this.role()}) ())`],
      [data, () => `HasKey(${this.concept(0)} () (${this.dataRole()}))`],
    ]);
  }

  private assertion(): string {
    const { individual, dataWeight: data } = this;
    const edge = (): string => `ObjectPropertyAssertion(${this.role()} ${individual()} ${individual()})`;
    const value = (): string => `DataPropertyAssertion(${this.dataRole()} ${individual()} ${this.value()})`;
    return this.choose([
      [14, () => `ClassAssertion(${this.concept(0)} ${individual()})`],
      [5, () => `ClassAssertion(${this.concept(this.between(1, 2))} ${individual()})`],
      [16, edge],
      [1, () => `Negative${edge()}`],
      [2, () => `DifferentIndividuals(${this.pick([this.twoIndividuals(), this.individuals.slice(0, 3).join(" ")])})`],
      [1, () => `SameIndividual(${this.twoIndividuals()})`],
      [8 * data, value],
      [data, () => `Negative${value()}`],
    ]);
  }
}

/** A random knowledge base of OWL 2 DL. One logic and one seed always give the same. */
export function generate(logic: Logic, seed: number): Case {
  const axioms = new Generator(logic, Math.imul(seed, 0x9e3779b1) + LOGICS.indexOf(logic)).axioms();
  return [...new Set(axioms)].map(read);
}
