import { compile, InconsistentError, InputError, load, open } from "@tyto/reasoner";
import { expect, test } from "vitest";
import { NS, scratch } from "../../knowledge/src/testing/fixtures.ts";

const { functional, turtle, write, path } = scratch();

async function why(files, request = {}, settings = {}) {
  const kb = await open(files, settings);
  try {
    return (await kb.explain(request)).explanation;
  } finally {
    kb.close();
  }
}

const texts = (lines) => lines.map(({ text }) => text).sort();
const outline = (cases) => cases.map(({ assumption, impossible }) => assumption + (impossible ? "!" : "")).sort();
const about = (individual, expression) => ({ individual, class: expression });

const SUPPORT = `
  SubClassOf(:Faculty ObjectUnionOf(:Tenured :Untenured)) SubClassOf(:Faculty :Person)
  EquivalentClasses(:Supported ObjectUnionOf(:Early :Senior))
  SubClassOf(ObjectSomeValuesFrom(:advisor :Untenured) :Early) SubClassOf(ObjectSomeValuesFrom(:teacher :Tenured) :Senior)`;
const PEOPLE = ":sam :advisor :pat ; :teacher :pat, :kim . :pat a :Faculty . :kim a :Faculty .";

test("a program and a database are enough, and the cases are those of the real choice", async () => {
  const [output, database] = [path("dlp"), path("db")];
  await compile([functional(`${SUPPORT} AnnotationAssertion(rdfs:label :Faculty "faculty member")`)], { output });
  await load([turtle(`${PEOPLE} :pat rdfs:label "Pat"@en, "Patrice"@fr .`)], { database });
  const explanation = await why([output, database], about("sam", "Supported"));
  expect(explanation.claim).toBe("sam Type Supported");
  expect(texts(explanation.facts)).toEqual(["Pat Type 'faculty member'", "sam advisor Pat", "sam teacher Pat"]);
  expect(explanation.axioms).toHaveLength(4);
  expect(outline(explanation.cases)).toEqual(["Pat Type Tenured", "Pat Type Untenured"]);
  expect(explanation.cases[0].uses).toContain("sam teacher Pat");
  expect(explanation.cases[0].uses).not.toContain("sam advisor Pat");
  expect(explanation.individuals).toContainEqual({ id: `${NS}pat`, name: "Pat", classes: ["'faculty member'"] });
  expect(explanation.edges).toContainEqual({ from: `${NS}sam`, to: `${NS}pat`, name: "advisor" });
});

test("what does not follow has no explanation, and half a question is refused", async () => {
  const files = [functional(SUPPORT), turtle(PEOPLE)];
  expect(await why(files, about("sam", "Early"))).toBeUndefined();
  expect(await why(files)).toBeUndefined();
  await expect(why(files, { individual: "sam" })).rejects.toThrow(InputError);
  await expect(why(files, about("sma", "Early"))).rejects.toThrow(/did you mean/);
});

test("an inconsistency is explained, and stands in the way of explaining an answer", async () => {
  const files = [functional(`${SUPPORT} ClassAssertion(ObjectComplementOf(:Supported) :sam)`), turtle(PEOPLE)];
  expect(outline((await why(files)).cases)).toEqual(["pat Type Tenured!", "pat Type Untenured!"]);
  await expect(why(files, about("pat", "Person"))).rejects.toThrow(InconsistentError);
});

test.each([
  ["no choice", "SubClassOf(:A :B) SubClassOf(:B :G) ClassAssertion(:A :a)", "G", []],
  [
    "elimination",
    "DisjointUnion(:A :B :G) DisjointClasses(:B :C) ClassAssertion(ObjectIntersectionOf(:A :C) :a)",
    "G",
    ["a Type B!", "a Type G"],
  ],
  [
    "a complement",
    `ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:r :a :c) ObjectPropertyAssertion(:r :b :c)
     ObjectPropertyAssertion(:r :c :d) ClassAssertion(:A :b) ClassAssertion(ObjectComplementOf(:A) :d)`,
    "r some (A and r some (not A))",
    ["c Type A", "c Type not A"],
  ],
  [
    "a merge",
    `ClassAssertion(ObjectMaxCardinality(2 :r) :a) DifferentIndividuals(:c :d)
     ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:r :a :c) ObjectPropertyAssertion(:r :a :d)
     ClassAssertion(:A :b) ClassAssertion(:B :c) ClassAssertion(:B :d)`,
    "r some (A and B)",
    ["b SameAs c", "b SameAs d", "c SameAs d!"],
  ],
])("the cases of %s", async (_, axioms, expression, expected) => {
  expect(outline((await why([functional(axioms)], about("a", expression))).cases)).toEqual(expected);
});

test("of a large set of different individuals, only the part that matters shows", async () => {
  const many = Array.from({ length: 300 }, (_, at) => `:i${at}`).join(" ");
  const { facts } = await why([functional(`DifferentIndividuals(${many}) SameIndividual(:i7 :i250)`)]);
  expect(texts(facts).map((text) => text.split(" ").sort().join(" "))).toEqual([
    expect.stringMatching(/^(DifferentFrom|SameAs) i250 i7$/),
    expect.stringMatching(/^(DifferentFrom|SameAs) i250 i7$/),
  ]);
});

test("literals are as written, and unique names are mentioned where they are needed", async () => {
  const values = await why([functional("FunctionalDataProperty(:p)"), turtle(':a :p "01"^^xsd:int, 2 .')]);
  expect(texts(values.facts)).toEqual(['a p "01"^^xsd:int', "a p 2"]);
  const names = [functional("FunctionalObjectProperty(:r)"), turtle(":a :r :b, :c .")];
  expect((await why(names, {}, { uniqueNames: true })).claim).toMatch(/given unique names/);
});

test("the lines of a hand-written program are its rules, however far apart the facts are", async () => {
  const rules = ":B(X) | :C(X) :- :A(X). _g(X) :- :B(X). _g(X) :- :C(X). :G(X) :- _g(X), :On(Y). :H(X) :- :A(X).";
  const program = write("dlp", `@prefix : <${NS}>. ${rules}`);
  const { axioms, facts, cases } = await why([program, turtle(":a a :A . :z a :On .")], about("a", "G"));
  expect(axioms).toHaveLength(4);
  expect(texts(axioms)).toContain("_g(X) :- :B(X).");
  expect(texts(facts)).toEqual(["a Type A", "z Type On"]);
  expect(outline(cases)).toEqual(["a Type B", "a Type C"]);
});

test("two things with one local name are told apart", async () => {
  const { facts } = await why([functional("SameIndividual(:a <urn:x:a>) DifferentIndividuals(:a <urn:x:a>)")]);
  expect(facts[0].text).toContain("<urn:x:a>");
});
