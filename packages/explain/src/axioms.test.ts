import { compile, InconsistentError, open } from "@tyto/reasoner";
import { expect, test } from "vitest";
import { NS, names, scratch } from "../../knowledge/src/testing/fixtures.ts";

const { functional, turtle, path } = scratch();

const explained = async (axioms, request, settings = {}) =>
  (await open([functional(axioms)], settings)).explain(request);
const linesOf = ({ axioms, facts }) => [...axioms, ...facts].map(({ text }) => text).sort();

const ZOO = `
  ObjectPropertyRange(:feeds :Animal) DisjointClasses(:Animal :Plant) SubClassOf(:Fern :Plant)
  SubClassOf(:Gardener ObjectSomeValuesFrom(:feeds :Fern)) SubClassOf(:Head :Gardener)
  EquivalentClasses(:Keeper ObjectSomeValuesFrom(:feeds :Animal)) SubClassOf(:Vet ObjectSomeValuesFrom(:feeds owl:Thing))`;

test("an unsatisfiable class is explained, and one that inherits the fault points to the root", async () => {
  const { explanation: root } = await explained(ZOO, { class: "Gardener" });
  expect(root).toMatchObject({ claim: "Gardener is unsatisfiable", cases: [], individuals: [] });
  expect(linesOf(root)).toEqual([
    "Animal DisjointWith Plant",
    "Fern SubClassOf Plant",
    "Gardener SubClassOf feeds some Fern",
    "feeds Range Animal",
  ]);
  expect(root.root).toBeUndefined();
  expect((await explained(ZOO, { class: "Head" })).explanation.root).toEqual({ id: `${NS}Gardener`, name: "Gardener" });
  expect(await explained(ZOO, { class: "Vet" })).toEqual({ explanation: undefined, explanations: [], gaps: [] });
  expect(linesOf((await explained(ZOO, { class: "Fern and Animal" })).explanation)).toHaveLength(2);
});

test.each([
  ["Vet SubClassOf Keeper", ZOO, 3],
  ["Vet SubClassOf feeds some (not Plant)", ZOO, 3],
  ["Fern DisjointWith Animal", ZOO, 2],
  ["feeds Domain Keeper", ZOO, 2],
  ["Keeper SubClassOf Vet", ZOO, undefined],
  ["Vet SubClassOf Thing", ZOO, 0],
  ["A EquivalentTo C", "SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(:C :A) SubClassOf(:C :D)", 3],
  ["r o r SubPropertyOf t", "SubObjectPropertyOf(:r :s) TransitiveObjectProperty(:s) SubObjectPropertyOf(:s :t)", 3],
  ["Functional: r", "SubObjectPropertyOf(:r :s) FunctionalObjectProperty(:s)", 2],
  ["p SubPropertyOf u", "SubDataPropertyOf(:p :q) SubDataPropertyOf(:q :u)", 2],
  ["A HasKey p", "SubClassOf(:A :B) HasKey(:B () (:p))", 2],
  ["b s a", "InverseObjectProperties(:r :s) ObjectPropertyAssertion(:r :a :b)", 2],
  ["b r a", "InverseObjectProperties(:r :s) ObjectPropertyAssertion(:r :a :b)", undefined],
  ["a q 1", 'SubDataPropertyOf(:p :q) DataPropertyAssertion(:p :a "1"^^xsd:integer)', 2],
  ["b SameAs c", "FunctionalObjectProperty(:r) ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:r :a :c)", 3],
  ["a DifferentFrom b", "DisjointClasses(:A :B) ClassAssertion(:A :a) ClassAssertion(:B :b)", 3],
  ["A SubClassOf r some B", "SubClassOf(:A ObjectHasValue(:r :o)) ClassAssertion(:B :o) ClassAssertion(:B :n)", 2],
  ["A SubClassOf B", "SubClassOf(:A ObjectOneOf(:o)) ObjectPropertyAssertion(:r :n :o) ObjectPropertyRange(:r :B)", 3],
])("%s", async (axiom, ontology, count) => {
  const { explanation, gaps } = await explained(ontology, { axiom });
  expect([explanation && linesOf(explanation).length, gaps]).toEqual([count, []]);
});

test("the cases of a subsumption are about any x, and none only restates the claim", async () => {
  const ontology = "SubClassOf(:A ObjectUnionOf(:B :C)) SubClassOf(:B :D) SubClassOf(:C :D)";
  const casesOf = async (axiom) => (await explained(ontology, { axiom })).explanation.cases;
  expect((await casesOf("A SubClassOf D")).map(({ assumption, uses }) => [assumption, uses])).toEqual([
    ["x Type B", ["B SubClassOf D"]],
    ["x Type C", ["C SubClassOf D"]],
  ]);
  expect(await casesOf("A SubClassOf B or C")).toEqual([]);
  const hidden =
    "SubClassOf(ObjectAllValuesFrom(:r :B) :G) SubClassOf(:A ObjectAllValuesFrom(:r :B)) ClassAssertion(:A :a)";
  expect((await explained(hidden, { individual: "a", class: "G" })).explanation.cases).toEqual([]);
});

test("max gives different explanations, of contradictions too", async () => {
  const diamond =
    "SubClassOf(:A :B) SubClassOf(:B :D) SubClassOf(:A :C) SubClassOf(:C :D) SubClassOf(:A :D) SubClassOf(:A :B)";
  const counts = async (max) => (await explained(diamond, { axiom: "A SubClassOf D", max })).explanations.length;
  expect([await counts(undefined), await counts(2), await counts(9)]).toEqual([1, 2, 3]);
  await expect(counts(0)).rejects.toThrow(/above 0/);

  const files = [
    functional("DisjointClasses(:A :B) FunctionalDataProperty(:p)"),
    turtle(":a a :A, :B . :b a :A, :B . :c :p 1, 2 ."),
  ];
  const { explanations } = await (await open(files)).explain({ max: 9 });
  expect(explanations.map(({ individuals }) => individuals[0].name).sort()).toEqual(["a", "b", "c"]);
});

test("what cannot be asked is refused", async () => {
  await expect(explained(ZOO, { axiom: "Vet SubClassOf Keeper", class: "Vet" })).rejects.toThrow(/not both/);
  await expect(explained(ZOO, { axiom: "Vet SubClassOf Keper" })).rejects.toThrow(/did you mean :Keeper/);
  await expect(explained(`${ZOO} ClassAssertion(:Head :h)`, { class: "Head" })).rejects.toThrow(InconsistentError);
});

test("with a gap, no proof is not a no", async () => {
  const { explanation, gaps } = await explained(`Import(<urn:absent>) ${ZOO}`, { class: "Vet" });
  expect([explanation, gaps.map(({ kind }) => kind)]).toEqual([undefined, ["missing import"]]);
});

test.each([
  [
    "stated dependants",
    `${ZOO} SubClassOf(:Garden ObjectSomeValuesFrom(:has :Head))`,
    "Garden Gardener Head",
    "Gardener",
  ],
  [
    "a union of roots",
    "SubClassOf(:A ObjectUnionOf(:B :C)) SubClassOf(:B owl:Nothing) DisjointClasses(:C owl:Thing)",
    "A B C",
    "B C",
  ],
  ["a cycle", "SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:B :A) SubClassOf(:B owl:Nothing)", "A B", "B"],
  [
    "a range",
    "SubClassOf(:A ObjectSomeValuesFrom(:r owl:Thing)) ObjectPropertyRange(:r :B) SubClassOf(:B owl:Nothing)",
    "A B",
    "B",
  ],
])("the roots among %s", async (_, ontology, unsatisfiable, roots) => {
  const output = path("dlp");
  await compile([functional(ontology)], { output });
  const coherence = await (await open([output])).checkClasses();
  expect(coherence.verdict).toBe("incoherent");
  expect([await names(coherence.unsatisfiable), await names(coherence.roots)]).toEqual([
    unsatisfiable.split(" "),
    roots.split(" "),
  ]);
});

test.each([
  ["SubClassOf(:A :B)", "consistent"],
  ["Import(<urn:absent>) SubClassOf(:A :B)", "unknown"],
  ["Import(<urn:absent>) SubClassOf(:A owl:Nothing)", "incoherent"],
  ["SubClassOf(:A owl:Nothing) ClassAssertion(:A :a)", "inconsistent"],
])("%s is %s", async (ontology, verdict) => {
  expect((await (await open([functional(ontology)])).checkClasses()).verdict).toBe(verdict);
});
