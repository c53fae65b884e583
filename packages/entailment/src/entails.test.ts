import { open } from "@tyto/reasoner";
import { expect, test } from "vitest";
import { scratch } from "../../knowledge/src/testing/fixtures.ts";

const { functional, turtle } = scratch();

async function verdict(premise, conclusion, options = {}) {
  const kb = await open([functional(premise)], options);
  return (await kb.entails(functional(conclusion))).verdict;
}

const same = (axiom) => [axiom, axiom];
const range = (least) => `DatatypeRestriction(xsd:integer xsd:minInclusive "${least}"^^xsd:integer)`;

// Each conclusion follows from its premise, and not from an ontology that says nothing of it.
test.each([
  ["SubClassOf(:A ObjectSomeValuesFrom(:r :B)) ObjectPropertyDomain(:r :C)", "SubClassOf(:A :C)"],
  ["SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(:C :A)", "EquivalentClasses(:A :B :C)"],
  ["SubClassOf(:A ObjectComplementOf(:B))", "DisjointClasses(:A :B)"],
  ["EquivalentClasses(:A ObjectUnionOf(:B :C)) DisjointClasses(:B :C)", "DisjointUnion(:A :B :C)"],
  ["SubObjectPropertyOf(:r :s) TransitiveObjectProperty(:s)", "SubObjectPropertyOf(ObjectPropertyChain(:r :r) :s)"],
  ["InverseObjectProperties(:r :s) InverseObjectProperties(:s :t)", "EquivalentObjectProperties(:r :t)"],
  ["EquivalentObjectProperties(:r ObjectInverseOf(:s))", "InverseObjectProperties(:r :s)"],
  ["ObjectPropertyRange(:r :A) ObjectPropertyRange(:s :B) DisjointClasses(:A :B)", "DisjointObjectProperties(:r :s)"],
  ["ObjectPropertyRange(:r :A) SymmetricObjectProperty(:r)", "ObjectPropertyDomain(:r :A)"],
  ["SubClassOf(owl:Thing ObjectAllValuesFrom(:r :A))", "ObjectPropertyRange(:r :A)"],
  ["FunctionalObjectProperty(:s) SubObjectPropertyOf(:r :s)", "FunctionalObjectProperty(:r)"],
  ["FunctionalObjectProperty(ObjectInverseOf(:r))", "InverseFunctionalObjectProperty(:r)"],
  ["AsymmetricObjectProperty(:r)", "IrreflexiveObjectProperty(:r)"],
  ["InverseObjectProperties(:r :r)", "SymmetricObjectProperty(:r)"],
  same("AsymmetricObjectProperty(:r)"),
  same("ReflexiveObjectProperty(:r)"),
  same("TransitiveObjectProperty(:r)"),
  ["SubDataPropertyOf(:p :o) SubDataPropertyOf(:o :q)", "SubDataPropertyOf(:p :q)"],
  same("EquivalentDataProperties(:p :q)"),
  ["DataPropertyRange(:p xsd:string) DataPropertyRange(:q xsd:integer)", "DisjointDataProperties(:p :q)"],
  ["SubDataPropertyOf(:p :q) DataPropertyDomain(:q :A)", "DataPropertyDomain(:p :A)"],
  [`DataPropertyRange(:p ${range(5)})`, "DataPropertyRange(:p xsd:positiveInteger)"],
  ['DataPropertyRange(:p DataOneOf("a"))', "FunctionalDataProperty(:p)"],
  ["InverseFunctionalObjectProperty(:r)", "HasKey(:A (:r) ())"],
  ["SubClassOf(:A :B)", "DLSafeRule(Body(ClassAtom(:A Variable(:x))) Head(ClassAtom(:B Variable(:x))))"],
  ["ClassAssertion(:A :a) SubClassOf(:A :B)", "ClassAssertion(:B :a)"],
  ["SubClassOf(owl:Thing :A)", "ClassAssertion(:A :stranger)"],
  ["ObjectPropertyAssertion(:r :a :b) ClassAssertion(:B :b)", "ClassAssertion(ObjectSomeValuesFrom(:r :B) :a)"],
  ["ObjectPropertyAssertion(:r :a :b) SymmetricObjectProperty(:r)", "ObjectPropertyAssertion(:r :b :a)"],
  [
    "ObjectPropertyDomain(:r :A) ClassAssertion(ObjectComplementOf(:A) :a)",
    "NegativeObjectPropertyAssertion(:r :a :b)",
  ],
  ['DataPropertyAssertion(:p :a "01"^^xsd:int)', 'DataPropertyAssertion(:p :a "1"^^xsd:integer)'],
  ['SubClassOf(:A DataHasValue(:p "v")) ClassAssertion(:A :a)', 'DataPropertyAssertion(:p :a "v")'],
  ['FunctionalDataProperty(:p) DataPropertyAssertion(:p :a "v")', 'NegativeDataPropertyAssertion(:p :a "w")'],
  ["SameIndividual(:a :b) SameIndividual(:b :c)", "SameIndividual(:a :c :b)"],
  ["ClassAssertion(:A :a) ClassAssertion(ObjectComplementOf(:A) :b)", "DifferentIndividuals(:a :b)"],
  ["ClassAssertion(ObjectSomeValuesFrom(:r :B) :a)", "ObjectPropertyAssertion(:r :a _:x) ClassAssertion(:B _:x)"],
  ["ClassAssertion(ObjectSomeValuesFrom(:r :B) :a)", "ObjectPropertyAssertion(:r _:y _:x) ClassAssertion(:B _:x)"],
  ["ClassAssertion(ObjectSomeValuesFrom(ObjectInverseOf(:r) :B) :a)", "ObjectPropertyAssertion(:r _:x :a)"],
])("%s entails %s", async (premise, conclusion) => {
  expect(await verdict(premise, conclusion)).toBe("yes");
  expect(await verdict("ClassAssertion(:Other :a) ClassAssertion(:Other :b)", conclusion)).toBe("no");
});

test("a datatype definition follows if the ranges are equal", async () => {
  const premise = "DatatypeDefinition(:d xsd:positiveInteger)";
  expect(await verdict(premise, `DatatypeDefinition(:d ${range(1)})`)).toBe("yes");
  expect(await verdict(premise, `DatatypeDefinition(:d ${range(0)})`)).toBe("no");
});

const rule = (body, head) => `DLSafeRule(Body(${body}) Head(${head}))`.replace(/\?(\w)/g, "Variable(:$1)");
const call = (name, terms) => `BuiltInAtom(<http://www.w3.org/2003/11/swrlb#${name}> ${terms})`;
const [age, old] = ["DataPropertyAtom(:p ?x ?v)", "ClassAtom(:Old ?x)"];
const over = (least) => rule(`${age} ${call("greaterThan", `?v "${least}"^^xsd:integer`)}`, old);
const oldFrom = (least) => `SubClassOf(DataSomeValuesFrom(:p ${range(least)}) :Old)`;

test.each([
  ["HasKey(:B () (:p)) SubClassOf(:A :B)", "HasKey(:A () (:p :q))", "yes"],
  ["HasKey(:A () (:q)) SubDataPropertyOf(:p :q)", "HasKey(:A () (:p))", "yes"],
  ["HasKey(:A () (:p)) SubDataPropertyOf(:p :q)", "HasKey(:A () (:q))", "no"],
  ["HasKey(:B () (:p))", "HasKey(:A () (:p))", "no"],
  ["HasKey(:A () (:p :q))", "HasKey(:A () (:p))", "no"],
  [`SubClassOf(:A DataAllValuesFrom(:p ${range(100000)}))`, "HasKey(:A (:r) (:p))", "no"],
  ['HasKey(:A () (:q)) SubClassOf(:A DataHasValue(:q "v"))', "HasKey(:A () (:p))", "yes"],
  [oldFrom(65), rule(`${age} DataRangeAtom(${range(70)} ?v)`, old), "yes"],
  [oldFrom(65), rule(`${age} DataRangeAtom(${range(60)} ?v)`, old), "no"],
  [`DataPropertyRange(:p ${range(5)})`, rule(age, `DataRangeAtom(${range(1)} ?v)`), "yes"],
  [`DataPropertyRange(:p ${range(5)})`, rule(age, `DataRangeAtom(${range(6)} ?v)`), "no"],
  ["SubDataPropertyOf(:p :q)", rule(age, "DataPropertyAtom(:q ?x ?v)"), "yes"],
  ["SubDataPropertyOf(:q :p)", rule(age, "DataPropertyAtom(:q ?x ?v)"), "no"],
  ["SubDataPropertyOf(:p :q)", rule(`${age} ${call("add", "?w ?v ?v")}`, "DataPropertyAtom(:q ?x ?w)"), "no"],
  [over(65).replaceAll("(:v)", "(:w)"), over(65), "yes"],
  [over(65), over(60), "no"],
  [over(65), over(70), "unknown"],
])("over values, %s entails %s: %s", async (premise, conclusion, expected) => {
  expect(await verdict(premise, conclusion)).toBe(expected);
});

test.each([
  ["InverseFunctionalObjectProperty(:r)", "HasKey(:A (:r) ())", "yes"],
  ["InverseFunctionalObjectProperty(:s)", "HasKey(:A (:r) ())", "no"],
  ["HasKey(:B () (:p))", "HasKey(:A () (:p))", "no"],
  ["SubClassOf(:Old :A)", rule("ClassAtom(:A ?x)", old), "no"],
])("under unique names, %s entails %s: %s", async (premise, conclusion, expected) => {
  expect(await verdict(premise, conclusion, { uniqueNames: true })).toBe(expected);
});

test("a cycle of anonymous individuals is proved by a match, and is otherwise unknown", async () => {
  const cycle = "ObjectPropertyAssertion(:r _:x _:y) ObjectPropertyAssertion(:r _:y _:x)";
  expect(await verdict("ObjectPropertyAssertion(:r :a :a)", cycle)).toBe("yes");
  expect(await verdict("ObjectPropertyAssertion(:r :a :b)", cycle)).toBe("unknown");
  expect(await verdict("ObjectPropertyAssertion(:r :a :b)", `${cycle} SubClassOf(:A :B)`)).toBe("no");
});

test("unique names tell names apart, but not the individuals of a counterexample", async () => {
  expect(await verdict("ClassAssertion(:A :a)", "DifferentIndividuals(:a :b)", { uniqueNames: true })).toBe("yes");
  expect(await verdict("FunctionalObjectProperty(:s)", "FunctionalObjectProperty(:r)", { uniqueNames: true })).toBe(
    "no",
  );
});

test("a conclusion in RDF is read with the declarations of the knowledge base", async () => {
  const kb = await open([functional("Declaration(AnnotationProperty(:note)) SubDataPropertyOf(:p :q)")]);
  const entailment = await kb.entails(turtle(':p rdfs:subPropertyOf :q . :a :note "n" ; rdfs:label "l" .'));
  expect(entailment).toEqual({ verdict: "yes", gaps: [] });
});

test("a missing import leaves only yes, or in the conclusion only no", async () => {
  expect(await verdict("Import(<urn:absent>) SubClassOf(:A :B)", "SubClassOf(:A :B)")).toBe("yes");
  expect(await verdict("Import(<urn:absent>)", "SubClassOf(:A :B)")).toBe("unknown");
  expect(await verdict("SubClassOf(:A :B)", "Import(<urn:absent>) SubClassOf(:A :B)")).toBe("unknown");
});

test("every data property is under the top one", async () => {
  expect(await verdict("SubClassOf(:A :B)", "SubDataPropertyOf(:p owl:topDataProperty)")).toBe("yes");
});

test("each axiom that does not follow is named, and so is a name that the knowledge base lacks", async () => {
  const kb = await open([functional('SubClassOf(:Owl :Bird) AnnotationAssertion(rdfs:label :Owl "barn owl")')]);
  const warnings = [];
  const claims = functional("SubClassOf(:Bird :Owl) SubClassOf(:Owl :Bird) ClassAssertion(:Brid :tweety)");
  const { verdict, unproved } = await kb.entails(claims, { onWarning: (message) => warnings.push(message) });
  expect(verdict).toBe("no");
  expect(unproved).toEqual([
    { text: "Bird SubClassOf 'barn owl'", verdict: "no" },
    { text: "tweety Type Brid", verdict: "no" },
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/Brid.*did you mean :Bird/),
    expect.stringMatching(/individual.*tweety/),
  ]);
});
