import type { Dice } from "../workloads/dice.ts";

/** What a logic has beyond SHIQ. Each is 0 or 1, and multiplies the weights of its constructs. */
export interface Features {
  readonly data: number;
  readonly sriq: number;
  readonly nominal: number;
}

/** `r` and `s` stay simple, so that they can be counted. Only `t` and `w` are transitive or implied by chains. */
const SIMPLE = [":r", ":r", ":s"];
const COMPARISONS = ["lessThan", "lessThanOrEqual", "equal", "notEqual", "greaterThan"];

/** Random expressions and axioms in functional syntax. Any set of them is in OWL 2 DL. */
export class Grammar {
  constructor(
    readonly dice: Dice,
    readonly features: Features,
    private readonly classes: readonly string[],
    private readonly individuals: readonly string[],
  ) {}

  readonly named = (): string => this.dice.pick(this.classes);
  readonly individual = (): string => this.dice.pick(this.individuals);
  readonly simple = (): string => this.directed(this.dice.pick(SIMPLE));
  readonly role = (): string => this.directed(this.dice.pick([...SIMPLE, ":t", this.features.sriq ? ":w" : ":t"]));
  readonly dataRole = (): string => this.dice.pick([":u", ":u", ":v"]);
  readonly value = (): string => `"${this.dice.between(0, 4)}"^^xsd:integer`;

  private directed(role: string): string {
    return this.dice.between(0, 3) === 0 ? `ObjectInverseOf(${role})` : role;
  }

  private twoIndividuals(): string {
    const first = this.individual();
    return `${first} ${this.dice.pick(this.individuals.filter((other) => other !== first))}`;
  }

  range(): string {
    const facets = (...names: string[]): string =>
      `DatatypeRestriction(xsd:integer ${names.map((name) => `xsd:${name} ${this.value()}`).join(" ")})`;
    return this.dice.choose([
      [1, () => "xsd:integer"],
      [4, () => facets(this.dice.pick(["minInclusive", "minExclusive", "maxInclusive", "maxExclusive"]))],
      [2, () => facets("minInclusive", "maxInclusive")],
      [2, () => `DataOneOf(${this.value()} ${this.value()})`],
      [2, () => `DataComplementOf(${this.range()})`],
      [1, () => `${this.dice.pick(["DataUnionOf", "DataIntersectionOf"])}(${this.range()} ${this.range()})`],
    ]);
  }

  concept(depth: number): string {
    if (depth === 0) return this.dice.between(0, 5) === 0 ? `ObjectComplementOf(${this.named()})` : this.named();
    const inner = (): string => this.concept(this.dice.between(0, depth - 1));
    const filler = (): string => (this.dice.between(0, 2) === 0 ? "owl:Thing" : inner());
    const quantifier = (): string => this.dice.pick(["DataSomeValuesFrom", "DataAllValuesFrom"]);
    const count = (): string => this.dice.pick(["MinCardinality(2", "MaxCardinality(1", "MaxCardinality(2"]);
    const { data, sriq, nominal } = this.features;
    return this.dice.choose([
      [3, () => `ObjectIntersectionOf(${inner()} ${inner()})`],
      [4, () => `ObjectUnionOf(${inner()} ${inner()})`],
      [1, () => `ObjectComplementOf(${inner()})`],
      [8, () => `ObjectSomeValuesFrom(${this.role()} ${inner()})`],
      [5, () => `ObjectAllValuesFrom(${this.role()} ${inner()})`],
      [2, () => `ObjectMinCardinality(${this.dice.pick([2, 2, 2, 3])} ${this.simple()} ${filler()})`],
      [4, () => `ObjectMaxCardinality(${this.dice.pick([1, 1, 2])} ${this.simple()} ${filler()})`],
      [1, () => `ObjectExactCardinality(${this.dice.pick([1, 1, 2])} ${this.simple()} ${filler()})`],
      [14 * data, () => `${quantifier()}(${this.dataRole()} ${this.range()})`],
      [2 * data, () => `DataHasValue(${this.dataRole()} ${this.value()})`],
      [6 * data, () => `Data${count()} ${this.dataRole()} ${this.dice.pick(["", this.range()])})`],
      [8 * data, () => `${quantifier()}(${this.dataRole()} :v tyto:${this.dice.pick(COMPARISONS)})`],
      [4 * sriq, () => `ObjectHasSelf(${this.simple()})`],
      [sriq, () => `Object${this.dice.pick(["Some", "All"])}ValuesFrom(owl:topObjectProperty ${inner()})`],
      [5 * nominal, () => `ObjectHasValue(${this.role()} ${this.individual()})`],
      [4 * nominal, () => `ObjectOneOf(${this.dice.pick([this.individual(), this.twoIndividuals()])})`],
    ]);
  }

  classAxiom(): string {
    const complex = (): string => this.concept(this.dice.pick([1, 1, 2, 2, 3]));
    return this.dice.choose([
      [12, () => `SubClassOf(${this.named()} ${complex()})`],
      [4, () => `SubClassOf(${complex()} ${this.concept(0)})`],
      [2, () => `SubClassOf(${this.concept(1)} ${this.concept(1)})`],
      [3, () => `EquivalentClasses(${this.named()} ${this.concept(this.dice.between(1, 2))})`],
      [1, () => `SubClassOf(${this.named()} ${this.concept(0)})`],
      [
        1,
        () =>
          `ObjectProperty${this.dice.pick(["Domain", "Range"])}(${this.role()} ${this.concept(this.dice.between(0, 1))})`,
      ],
    ]);
  }

  propertyAxiom(): string {
    const { simple } = this;
    const { data, sriq } = this.features;
    const chain = (links: readonly string[], sup: string): string =>
      `SubObjectPropertyOf(ObjectPropertyChain(${links.join(" ")}) ${sup})`;
    const belowW = (): string => this.dice.pick([simple(), this.directed(":t")]);
    const regular = (link: () => string, sup: string): string =>
      chain(
        this.dice.pick([
          [link(), link()],
          [sup, link()],
          [link(), sup],
          [link(), link(), link()],
        ]),
        sup,
      );
    return this.dice.choose([
      [3, () => "TransitiveObjectProperty(:t)"],
      [3, () => `SubObjectPropertyOf(${simple()} ${this.dice.pick([":r", ":s", ":t"])})`],
      [3, () => `FunctionalObjectProperty(${simple()})`],
      [1, () => `SymmetricObjectProperty(${this.dice.pick([":r", ":s", ":t"])})`],
      [3 * data, () => `FunctionalDataProperty(${this.dataRole()})`],
      [2 * data, () => `DataPropertyRange(${this.dataRole()} ${this.range()})`],
      [2 * data, () => this.dice.pick(["SubDataPropertyOf(:u :v)", "DisjointDataProperties(:u :v)"])],
      [5 * sriq, () => regular(simple, ":t")],
      [3 * sriq, () => regular(belowW, ":w")],
      [sriq, () => this.dice.pick(["TransitiveObjectProperty(:w)", "SubObjectPropertyOf(:t :w)"])],
      [sriq, () => chain([belowW(), "owl:topObjectProperty", belowW()], ":w")],
      [2 * sriq, () => `ReflexiveObjectProperty(${this.role()})`],
      [2 * sriq, () => `${this.dice.pick(["Irreflexive", "Asymmetric"])}ObjectProperty(${simple()})`],
      [sriq, () => `DisjointObjectProperties(${this.directed(":r")} :s)`],
      [3 * sriq, () => `HasKey(${this.dice.pick([this.concept(0), "owl:Thing"])} (${this.role()}) ())`],
      [data, () => `HasKey(${this.concept(0)} () (${this.dataRole()}))`],
    ]);
  }

  assertion(): string {
    const { individual } = this;
    const { data } = this.features;
    const edge = (): string => `ObjectPropertyAssertion(${this.role()} ${individual()} ${individual()})`;
    const value = (): string => `DataPropertyAssertion(${this.dataRole()} ${individual()} ${this.value()})`;
    return this.dice.choose([
      [14, () => `ClassAssertion(${this.concept(0)} ${individual()})`],
      [5, () => `ClassAssertion(${this.concept(this.dice.between(1, 2))} ${individual()})`],
      [16, edge],
      [1, () => `Negative${edge()}`],
      [
        2,
        () =>
          `DifferentIndividuals(${this.dice.pick([this.twoIndividuals(), this.individuals.slice(0, 3).join(" ")])})`,
      ],
      [1, () => `SameIndividual(${this.twoIndividuals()})`],
      [8 * data, value],
      [data, () => `Negative${value()}`],
    ]);
  }
}
