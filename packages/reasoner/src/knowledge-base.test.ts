import { appendFileSync, readFileSync } from "node:fs";
import { Inputs, reasonOver, VERSION } from "@tyto/knowledge";
import { Limits } from "@tyto/limits";
import { describe, expect, test } from "vitest";
import { NS, names, scratch } from "../../knowledge/src/testing/fixtures.ts";
import { compile, InconsistentError, InputError, LimitError, load, OutsideLogicError, open } from "./index.ts";

const { path, write, functional, turtle } = scratch();

async function compiled(axioms) {
  const output = path("dlp");
  await compile([functional(axioms)], { output });
  return output;
}

async function loaded(...documents) {
  const database = path("db");
  await load(documents, { database });
  return database;
}

const verdictOf = async (files, options) => (await (await open(files, options)).check()).verdict;

test("the version is that of the package", () => {
  expect(VERSION).toBe(JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8")).version);
});

describe("files", () => {
  test("programs, databases and documents combine in any order", async () => {
    const kb = await open([
      await loaded(turtle(":a :r :b .")),
      functional("SubClassOf(:C :D) ClassAssertion(:C :c)"),
      await compiled("SubClassOf(ObjectSomeValuesFrom(:r :B) :C)"),
      await loaded(turtle(":b a :B .")),
    ]);
    expect(await names(kb.instances("D"))).toEqual(["a", "c"]);
  });

  test("an edited program keeps its rules when it is extended", async () => {
    const program = await compiled("SubClassOf(:B ObjectSomeValuesFrom(:r :C))");
    appendFileSync(program, `\n_query(X) :- <${NS}Z>(X).\n<${NS}B>(X) :- <${NS}A>(X).\n`);
    const kb = await open([program, turtle(":a a :A . :z a :Z .")]);
    expect(await names(kb.instances("r some C"))).toEqual(["a"]);
  });

  test("each call sees the database as it is then, and results keep the state they began with", async () => {
    const database = await loaded(turtle(":a a :A ."));
    const kb = await open([await compiled("DisjointClasses(:A :B)"), database]);
    const before = await kb.materialize();
    const clash = turtle(":a a :B .");
    await load([clash], { database });
    expect(await kb.check()).toMatchObject({ verdict: "inconsistent", clashes: [[{ value: `${NS}a` }]] });
    expect(await names(before)).toEqual(["a type A"]);
    await load([clash], { database, remove: true });
    expect((await kb.check()).verdict).toBe("consistent");
    kb.close();
    await expect(kb.check()).rejects.toThrow("closed");
  });

  test("a remembered verdict holds for one program and one setting of unique names", async () => {
    const database = await loaded(turtle(":a :r :b, :c ."));
    const program = await compiled("FunctionalObjectProperty(:r)");
    expect(await verdictOf([program, database])).toBe("consistent");
    expect(await verdictOf([program, database], { uniqueNames: true })).toBe("inconsistent");
    expect(await verdictOf([await compiled("ObjectPropertyRange(:r owl:Nothing)"), database])).toBe("inconsistent");
    expect(await names((await open([program, database])).materialize({ only: "same" }))).toEqual([
      "b sameAs c",
      "c sameAs b",
    ]);
  });

  test("a recipe reopens a knowledge base after cloning, and axioms need no file", async () => {
    const limits = new Limits();
    const first = await Inputs.open(
      { files: [functional("SubClassOf(:A owl:Nothing) ClassAssertion(:A :a)")], settings: {} },
      limits,
    );
    await first.reasoner(limits);
    const second = await Inputs.open(structuredClone(first.recipe), limits);
    expect(second.ontology.compilations.size).toBe(1);
    expect((await second.reasoner(limits)).check(limits).consistent).toBe(false);
    const axioms = await first.ontology.axioms();
    expect((await reasonOver({ axioms, facts: [[`${NS}A`, `${NS}b`]] }, {}, limits)).check(limits).clashes).toEqual([
      [`${NS}b`],
    ]);
  });
});

describe("stored assertions", () => {
  test.each([
    "ClassAssertion(ObjectComplementOf(:B) :a) ClassAssertion(:A :a)",
    "ClassAssertion(ObjectSomeValuesFrom(:r ObjectIntersectionOf(:A ObjectComplementOf(:B))) :a)",
    "ClassAssertion(ObjectComplementOf(ObjectUnionOf(:B :C)) :a) ClassAssertion(ObjectUnionOf(:A :C) :a)",
    "NegativeObjectPropertyAssertion(ObjectInverseOf(:s) :b :a) ClassAssertion(ObjectHasValue(:r :b) :a)",
    'NegativeDataPropertyAssertion(:q :a "1"^^xsd:int) DataPropertyAssertion(:p :a "1.0"^^xsd:decimal)',
    'NegativeDataPropertyAssertion(:q :a "v") ClassAssertion(:V :a)',
    "ClassAssertion(owl:Nothing :a)",
    "ClassAssertion(ObjectComplementOf(owl:Thing) :a)",
    "ObjectPropertyAssertion(owl:bottomObjectProperty :a :b)",
    "NegativeObjectPropertyAssertion(owl:topObjectProperty :a :b)",
    "DifferentIndividuals(:a :b :c) ClassAssertion(ObjectOneOf(:c) :a)",
  ])("%s contradicts a program that was compiled without it", async (assertions) => {
    const program = await compiled(
      'SubClassOf(:A :B) SubObjectPropertyOf(:r :s) SubDataPropertyOf(:p :q) SubClassOf(:V DataHasValue(:p "v"))',
    );
    const document = functional(assertions);
    const database = await loaded(document);
    const kb = await open([program, database]);
    await expect(kb.instances("A")).rejects.toThrow(InconsistentError);
    await load([document], { database, remove: true });
    expect((await kb.check()).verdict).toBe("consistent");
  });

  test("annotations are no facts", async () => {
    const program = await compiled("Declaration(AnnotationProperty(:note)) SubClassOf(owl:Thing :A)");
    const database = await loaded(turtle(':a a :B ; :note :b . :B rdfs:label "x"^^xsd:integer .'));
    const facts = await (await open([program, database])).materialize();
    expect([facts.gaps, await names(facts)]).toEqual([[], ["a type A", "a type B"]]);
  });

  test("literals match by value and come back as each subject wrote them", async () => {
    const kb = await open([functional("SubDataPropertyOf(:p :q)"), turtle(':a :p "01"^^xsd:int . :b :p 1.0 .')]);
    expect(await names(kb.query("SELECT ?x ?v { ?x :q ?v, 1 }"))).toEqual(["a 01", "b 1.0"]);
    expect(await names(kb.query("SELECT DISTINCT ?v { ?x :q ?v }"))).toHaveLength(1);
  });
});

describe("gaps", () => {
  const gapsOf = async (...files) => (await (await open(files)).check()).gaps.map((gap) => gap.subject);

  test("an import that load did not find is met by that ontology, unless assertions of it went missing", async () => {
    const database = await loaded(functional("<x:data> Import(<x:birds#>) ClassAssertion(:A :a)"));
    expect(await gapsOf(database, await compiled("<x:bats> SubClassOf(:A :B)"))).toEqual(["x:birds#"]);
    expect(await gapsOf(database, await compiled("<x:birds> SubClassOf(:A :B)"))).toEqual([]);
    expect(await gapsOf(database, await compiled("<x:birds> ClassAssertion(:A :b)"))).toEqual(["x:birds#"]);
    expect(await gapsOf(database, functional("<x:birds> ClassAssertion(:A :b)"))).toEqual([]);
  });

  test("a data property that load could only take for an object property is a gap", async () => {
    const ontology = functional("DataPropertyDomain(:d :A)");
    const data = write("omn", `Prefix: : <${NS}> Ontology: Individual: a Types: d min 1`);
    expect(await gapsOf(await loaded(data), ontology)).toEqual([expect.stringContaining(`<${NS}d>; load`)]);
    expect(await gapsOf(await loaded(data, ontology), ontology)).toEqual([]);
  });

  test("an axiom that load passed over is a gap until the ontology has it", async () => {
    const database = await loaded(functional("EquivalentClasses(:A :B) ClassAssertion(:A :a)"));
    expect(await gapsOf(database)).toEqual([`EquivalentClasses(<${NS}A> <${NS}B>)`]);
    expect(await gapsOf(database, await compiled("EquivalentClasses(:B :A)"))).toEqual([]);
  });

  test("programs and databases remember a missing import", async () => {
    const axioms = "Import(<urn:absent>)";
    for (const file of [await compiled(axioms), await loaded(functional(axioms))]) {
      expect(await verdictOf([file])).toBe("unknown");
      await expect(open([file], { strict: true })).rejects.toThrow(OutsideLogicError);
    }
  });

  test("an ill-typed literal loads, and is named with its subject and property", async () => {
    const database = path("db");
    const { gaps, changed } = await load([turtle(':a :p "x"^^xsd:integer .')], { database });
    const subject = `<${NS}a> <${NS}p> "x"^^<http://www.w3.org/2001/XMLSchema#integer>`;
    expect([changed, gaps]).toEqual([1, [{ kind: "ill-typed literal", subject }]]);
    expect(await gapsOf(database)).toEqual([subject]);
  });

  test("an unknown datatype is a gap only where a rule looks at the values, and proves nothing there", async () => {
    const data = turtle(':a :p "x"^^:odd, "y"^^:odd .');
    expect(await verdictOf([data, functional("DataPropertyDomain(:p :A) SubDataPropertyOf(:p :q)")])).toBe(
      "consistent",
    );
    expect(await verdictOf([data, functional("FunctionalDataProperty(:q) SubDataPropertyOf(:p :q)")])).toBe("unknown");
  });
});

describe("queries", () => {
  const kb = () =>
    open([turtle(":a a :Student ; :knows :b, :c . :b :knows :c . <urn:other#Thing> a <urn:other#Course>, :Course .")]);

  test("SELECT repeats a row for each match, unless it is DISTINCT", async () => {
    const ask = async (text) => names((await kb()).query(text));
    expect(await ask("SELECT ?x { ?x :knows [] }")).toEqual(["a", "a", "b"]);
    expect(await ask("SELECT DISTINCT ?x ?unbound { ?x :knows ?y }")).toEqual(["a", "b"]);
    expect(await ask("SELECT * { ?x :knows ?y } OFFSET 1 LIMIT 1")).toHaveLength(1);
    expect(await ask("SELECT * { ?x a <Student> }")).toEqual(["a"]);
    expect(await (await kb()).query("ASK { :c :knows ?x }")).toMatchObject({ kind: "boolean", value: false });
  });

  test("a name may be full, prefixed or local", async () => {
    for (const expression of [`<${NS}Student>`, `${NS}Student`, ":Student", "Student", "Thing and knows value b"]) {
      expect(await names((await kb()).instances(expression))).toEqual(["a"]);
    }
    await expect((await kb()).instances("Course")).rejects.toThrow("ambiguous: write :Course or <urn:other#Course>");
  });

  test("an unknown name is an error in a class, and a warning in SPARQL", async () => {
    await expect((await kb()).instances("knows some Studnet")).rejects.toThrow("did you mean :Student?");
    await expect((await kb()).instances("Nobody")).rejects.toThrow(InputError);
    const warnings = [];
    expect(
      await names((await kb()).query("SELECT * { :d :know ?y }", { onWarning: (text) => warnings.push(text) })),
    ).toEqual([]);
    expect(warnings).toEqual([`unknown property <${NS}know>; did you mean :knows?`, `unknown individual <${NS}d>`]);
  });

  test("a call can be stopped, and the next one still works", async () => {
    const opened = await kb();
    await expect(opened.check({ timeout: 1e-9 })).rejects.toThrow(LimitError);
    const controller = new AbortController();
    const results = await opened.materialize({ signal: controller.signal });
    controller.abort(new Error("enough"));
    await expect(names(results)).rejects.toThrow("enough");
    expect(await names(opened.instances("Student"))).toEqual(["a"]);
  });
});
