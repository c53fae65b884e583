import type { Dice } from "../dice.ts";
import { individual } from "../workload.ts";
import { type Branch, below, defined, some } from "./branch.ts";

export interface Chapter {
  readonly chemicals: Branch;
  readonly structures: Branch;
  readonly processes: Branch;
}

/** Something beyond EL, as ontologies use it. Its uses entail subsumptions that the plain axioms do not. */
interface Sprinkling {
  readonly once: readonly string[];
  /** @param id Makes the names of new classes unique. */
  use(chapter: Chapter, dice: Dice, id: string): string[];
}

const TAXA = ["human", "mouse", "fly", "yeast"].map((name) => `<${individual("taxon", name)}>`);

export const EXTRAS = {
  unions: {
    once: [],
    use({ chemicals, structures, processes }, dice, id) {
      const [covered, whole] = [structures.specific(dice), structures.any(dice)];
      const sides = [`:Left${id}`, `:Right${id}`];
      const either = `ObjectUnionOf(${chemicals.specific(dice)} ${chemicals.specific(dice)})`;
      return [
        `EquivalentClasses(${covered} ObjectUnionOf(${sides.join(" ")}))`,
        `DisjointClasses(${sides.join(" ")})`,
        ...sides.map((side) => below(side, some(":partOf", whole))),
        defined(`:Within${id}`, ":Structure", some(":partOf", whole)),
        below(processes.specific(dice), some(":hasInput", either)),
      ];
    },
  },
  inverses: {
    once: ["InverseObjectProperties(:partOf :hasPart)", "InverseObjectProperties(:hasOutput :outputOf)"],
    use({ chemicals, structures, processes }, dice, id) {
      const [whole, part] = [structures.specific(dice), structures.specific(dice)];
      const [product, maker] = [chemicals.specific(dice), processes.specific(dice)];
      return [
        below(whole, some(":hasPart", part)),
        defined(`:Inner${id}`, part, some(":partOf", whole)),
        defined(`:Holder${id}`, ":Structure", some(":hasPart", `:Inner${id}`)),
        below(product, some(":outputOf", maker)),
        below(maker, `ObjectAllValuesFrom(:hasOutput ${chemicals.any(dice)})`),
      ];
    },
  },
  chains: {
    once: [
      "SubObjectPropertyOf(ObjectPropertyChain(:regulates :partOf) :regulates)",
      "SubObjectPropertyOf(ObjectPropertyChain(:partOf :occursIn) :occursIn)",
      "SubObjectPropertyOf(ObjectPropertyChain(:occursIn :partOf) :occursIn)",
      "SubObjectPropertyOf(ObjectPropertyChain(:regulates :hasOutput) :controlsLevelOf)",
    ],
    use({ chemicals, processes }, dice, id) {
      const [process, product] = [processes.specific(dice), chemicals.specific(dice)];
      return [
        below(process, some(":hasOutput", product)),
        defined(`:Control${id}`, ":Regulation", some(":regulates", process)),
        defined(`:Level${id}`, ":Regulation", some(":controlsLevelOf", product)),
      ];
    },
  },
  counting: {
    once: ["FunctionalObjectProperty(:hasCharge)", "DisjointClasses(:Positive :Negative)"],
    use({ chemicals, structures }, dice, id) {
      const [complex, unit] = [structures.specific(dice), chemicals.specific(dice)];
      const ion = `:Ion${id}`;
      return [
        below(complex, `ObjectExactCardinality(${dice.between(2, 3)} :hasComponent ${unit})`),
        defined(`:Multimer${id}`, ":Structure", `ObjectMinCardinality(2 :hasComponent ${unit})`),
        defined(ion, chemicals.specific(dice), some(":hasCharge", dice.pick([":Positive", ":Negative"]))),
        below(ion, some(":hasCharge", ":Single")),
      ];
    },
  },
  nominals: {
    once: [
      `EquivalentClasses(:ModelOrganism ObjectOneOf(${TAXA.join(" ")}))`,
      `DifferentIndividuals(${TAXA.join(" ")})`,
      ...TAXA.slice(0, 2).map((taxon) => `ClassAssertion(:Mammal ${taxon})`),
    ],
    use({ structures, processes }, dice, id) {
      const structure = structures.specific(dice);
      return [
        below(structure, `ObjectHasValue(:foundIn ${dice.pick(TAXA)})`),
        defined(`:Mammalian${id}`, structures.general(dice), some(":foundIn", ":Mammal")),
        below(processes.specific(dice), some(":studiedIn", ":ModelOrganism")),
        defined(`:Studied${id}`, structures.general(dice), some(":foundIn", ":ModelOrganism")),
      ];
    },
  },
} as const satisfies Record<string, Sprinkling>;

export type Extra = keyof typeof EXTRAS;
export const ALL_EXTRAS = Object.keys(EXTRAS) as Extra[];
