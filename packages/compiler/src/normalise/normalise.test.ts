import { describe, expect, test } from "vitest";
import { axiomsOf } from "../testing/axioms.ts";
import { Vocabulary } from "../vocabulary.ts";
import { addDetours } from "./detours.ts";
import { normalise } from "./normalise.ts";
import { addPinnedValues } from "./pinned-values.ts";
import { RBox } from "./rbox.ts";

function normalised(text, checkpoint = undefined) {
  const [axioms, vocabulary] = [axiomsOf(text), new Vocabulary()];
  const rbox = new RBox(axioms, vocabulary, checkpoint);
  const form = normalise(axioms, vocabulary, rbox, checkpoint);
  addPinnedValues(form, axioms, vocabulary, rbox, checkpoint);
  return { form, vocabulary, rbox };
}

const clausesOf = (text) => normalised(text).form.clauses;
/** How many clauses the axioms add to those of the RBox. */
const costOf = (text, rbox) => clausesOf(`${rbox}\n${text}`).length - clausesOf(rbox).length;
const chain = (links, sup) => `SubObjectPropertyOf(ObjectPropertyChain(${links}) ${sup})`;
const repeat = (count, item, between = "\n") => Array.from({ length: count }, (_, index) => item(index)).join(between);
const TRANSITIVE = "TransitiveObjectProperty(:t)\n";

describe("a restriction on a non-simple property", () => {
  const some = (role) => `SubClassOf(ObjectSomeValuesFrom(${role} :B) :A)`;

  test("takes one name and two clauses for transitivity, whatever lies below", () => {
    const below = "TransitiveObjectProperty(:s)\nSubObjectPropertyOf(:s :t)\nSubObjectPropertyOf(:q :t)";
    expect(costOf(some(":t"), TRANSITIVE)).toBe(3);
    expect(costOf(some(":t"), `${TRANSITIVE}${below}\n${chain(":q :s", ":s")}`)).toBe(3);
  });

  test("shares the end of its walk with another of the same filler", () => {
    const rbox = TRANSITIVE + chain(":r :t", ":r");
    expect(costOf(some(":r"), rbox)).toBe(5);
    expect(costOf(some(":r"), `${rbox}\n${some(":t")}`)).toBe(3);
  });

  test("takes no walk for a domain or range that the ends of the chains imply", () => {
    const rbox = `${chain(":p :q", ":r")}\nObjectPropertyDomain(:p :Owl)\nObjectPropertyRange(:q :Owl)\nSubClassOf(:Owl :Bird)`;
    expect(costOf("ObjectPropertyDomain(:r :Bird)\nObjectPropertyRange(:r :Bird)", rbox)).toBe(2);
    expect(costOf("ObjectPropertyDomain(:r :Fish)", rbox)).toBe(3);
  });
});

test("detours are made only where a path can turn round, and are told from constraints", () => {
  const text = `${chain(":p ObjectInverseOf(:p)", ":r")}\n${chain(":p :p", ":s")}\nDisjointObjectProperties(:p :q)`;
  const { form, vocabulary, rbox } = normalised(text);
  const p = vocabulary.role("http://example.org/p");
  addDetours(form, vocabulary, rbox, (down, up) => down === p && up === p + 1);
  expect([form.clauses.length, form.detours.length, form.roleConstraints.length]).toEqual([2, 1, 1]);
});

describe("large inputs", () => {
  const classes = (count, letter) => repeat(count, (index) => `:${letter}${index}`, " ");

  test("disjoint classes take a few Horn clauses each, which keep every two apart", () => {
    const { form, vocabulary } = normalised(`DisjointClasses(${classes(70, "C")})`);
    const clashes = (...names) => {
      const held = new Set(names.map((name) => vocabulary.class(`http://example.org/C${name}`)));
      const fired = () => form.clauses.filter((clause) => clause.every((l) => l.positive !== held.has(l.symbol)));
      for (let [clause] = fired(); clause; [clause] = fired()) {
        const [head, ...more] = clause.filter(({ positive }) => positive);
        if (!head || more.length > 0) return !head;
        held.add(head.symbol);
      }
      return false;
    };
    for (let one = 0; one < 70; one++) {
      for (let other = 0; other <= one; other++) expect(clashes(one, other)).toBe(one !== other);
    }
    expect(clausesOf(`DisjointClasses(${classes(3000, "C")})`).length).toBeLessThan(4 * 3000);
  });

  test("two wide intersections are not multiplied", () => {
    const text = `SubClassOf(ObjectIntersectionOf(${classes(2000, "A")}) ObjectIntersectionOf(${classes(2000, "B")}))`;
    expect(clausesOf(text).flat().length).toBeLessThan(4 * 2000);
  });

  test("the deepest nesting that is read fits the stack", () => {
    const deep = `${repeat(240, (i) => `ObjectAllValuesFrom(:t ObjectUnionOf(:C${i} `, "")}:B${"))".repeat(240)}`;
    expect(normalised(`${TRANSITIVE}EquivalentClasses(:A ${deep})`).form.existentials).toHaveLength(240);
  });

  const VALUES = `FunctionalDataProperty(:u)\nSubClassOf(:A DataSomeValuesFrom(:u xsd:string))
    ${repeat(1000, (i) => `EquivalentClasses(:U${i} DataHasValue(:u "s${i}"))`)}`;

  test("many values of a functional property take no existential, and a few clauses and rules each", () => {
    const { form } = normalised(VALUES);
    expect([form.existentials.length, form.rules.length, form.shortfalls]).toEqual([1, 2 * 1000, []]);
    expect(form.clauses.length).toBeLessThan(12 * 1000);
  });

  test.each([VALUES, repeat(20, (i) => chain(`:r${i} :r${i}`, `:r${i + 1}`))])(
    "a checkpoint stops the work: %#",
    (text) => {
      const stop = () => {
        throw new Error("stopped");
      };
      expect(() => normalised(text, stop)).toThrow("stopped");
    },
  );
});

describe("gaps", () => {
  test.each([
    ["number restriction on a non-simple property", `${TRANSITIVE}SubClassOf(:A ObjectMaxCardinality(1 :t))`],
    [
      "number restriction on a non-simple property",
      `${TRANSITIVE}SubObjectPropertyOf(:t :r)\nFunctionalObjectProperty(:r)`,
    ],
    [
      "number restriction on a non-simple property",
      "SubObjectPropertyOf(owl:topObjectProperty :r)\nFunctionalObjectProperty(:r)",
    ],
    ["self restriction on a non-simple property", `${TRANSITIVE}SubClassOf(ObjectHasSelf(:t) :A)`],
    ["irreflexivity on a non-simple property", `${chain(":r :s", ":t")}\nIrreflexiveObjectProperty(:t)`],
    ["asymmetry on a non-simple property", `${TRANSITIVE}${chain(":r :s", ":t")}\nAsymmetricObjectProperty(:t)`],
    ["disjointness on a non-simple property", `${TRANSITIVE}DisjointObjectProperties(:r :t)`],
    ["property chain in an irregular RBox", chain(":s :r :s", ":r")],
    ["property chain in an irregular RBox", `SubObjectPropertyOf(:r :s)\n${chain(":t :s :t", ":r")}`],
    ["property chain in an irregular RBox", chain(":r :s :r", ":r")],
    ["property chain in an irregular RBox", chain("ObjectInverseOf(:r) :s", ":r")],
    ["use of a top property outside OWL 2 DL", "SubDataPropertyOf(owl:topDataProperty :u)"],
  ])("%s: %#", (kind, text) => {
    expect(normalised(text).form.shortfalls).toContainEqual({ kind, axiom: axiomsOf(text).at(-1) });
  });
});
