import { Inputs } from "@tyto/knowledge";
import { Limits } from "@tyto/limits";
import { compile, InconsistentError, LimitError, load, open } from "@tyto/reasoner";
import { describe, expect, it } from "vitest";
import { NS, scratch } from "../../knowledge/src/testing/fixtures.ts";
import { answerSparql } from "./answer.ts";

const { functional, turtle, path } = scratch();

const ontology = functional(`
  SubClassOf(:Owl :Bird) SubClassOf(:Bird :Animal) SubClassOf(:Mouse :Animal)
  EquivalentClasses(:Hunter ObjectSomeValuesFrom(:hunts :Animal)) EquivalentClasses(:Hunter :Predator)
  SubClassOf(:Owl ObjectSomeValuesFrom(:hunts :Mouse))
  SubClassOf(:Box ObjectUnionOf(:Full :Empty))
  SubClassOf(:Griffin ObjectIntersectionOf(:Bird ObjectComplementOf(:Animal)))
  SubObjectPropertyOf(:hunts :meets) InverseObjectProperties(:hunts :flees) InverseObjectProperties(:flees :chases)
  SubDataPropertyOf(:grams :measure) DataPropertyDomain(:age :Animal) DataPropertyDomain(:seen :Animal)
  Declaration(ObjectProperty(:next)) AnnotationAssertion(rdfs:label :Owl "owl"@en)`);
const data = turtle(`
  :alba a :Owl ; rdfs:label "Alba" ; :age "03"^^xsd:integer ; :grams 330.5 ; :seen "2020-01-01T23:00:00-05:00"^^xsd:dateTime .
  :pip a :Bird ; :age 1 ; :hunts :mo ; :seen "2021-06-01T00:00:00Z"^^xsd:dateTime .
  :mo a :Mouse ; :age 2.5e0 ; <http://www.w3.org/2002/07/owl#sameAs> :maurice .
  :b1 a :Box ; :next :b2 . :b2 :next :b3 . :b3 :next :b2 .`);

const numbers = turtle(Array.from({ length: 300 }, (_, n) => `:i${n} :n ${n} .`).join("\n"));
const CROSS = "?a :n ?b . ?c :n ?d . ?e :n ?f . ?g :n ?h . ?i :n ?j . ?k :n ?l .";

const short = (term) => (term?.termType === "Literal" ? term.value : (term?.value.replace(/^.*[/#]/, "") ?? "-"));

async function answers(query, files = [ontology, data], options = {}) {
  const base = await open(files);
  try {
    const result = await base.query(query, options);
    if (result.kind === "boolean") return result.value;
    const rows: string[] = [];
    for await (const row of result) {
      const terms =
        result.kind === "triples" ? [row.subject, row.predicate, row.object] : result.variables.map((v) => row[v]);
      rows.push(terms.map(short).join(" "));
    }
    return /ORDER BY/.test(query) ? rows : rows.sort();
  } finally {
    base.close();
  }
}

const CASES = [
  ["SELECT ?x ?l { ?x a :Bird OPTIONAL { ?x rdfs:label ?l } }", ["alba Alba", "pip -"]],
  ["SELECT ?x { { ?x a :Bird } UNION { ?x a :Hunter } }", ["alba", "alba", "pip", "pip"]],
  ["SELECT ?x { { ?x a :Full } UNION { ?x a :Empty } }", []],
  ["SELECT ?x { ?x a :Bird MINUS { ?x a :Owl } }", ["pip"]],
  ["SELECT ?x { ?x a :Hunter FILTER NOT EXISTS { ?x :hunts ?y } }", ["alba"]],
  ["SELECT ?x { ?x :age ?a FILTER NOT EXISTS { ?y :age ?b FILTER(?b > ?a) } }", ["alba"]],
  ["SELECT ?x ?a { ?x a :Bird ; :age ?a } ORDER BY DESC(?a)", ["alba 03", "pip 1"]],
  ["SELECT ?x (?a + 1 AS ?n) (?a AS ?same) { ?x a :Owl ; :age ?a }", ["alba 4 03"]],
  ["SELECT ?x { VALUES ?a { 3 } ?x :age ?a }", ["alba"]],
  ["SELECT ?x { VALUES ?x { :nobody 1 :mo } ?x owl:sameAs ?x }", ["mo"]],
  ["SELECT ?x { ?x :age ?a FILTER(?a > 2 && 3 >= ?a) }", ["alba", "maurice", "mo"]],
  ["SELECT ?x { ?x :age ?a FILTER(?a = 3.0) }", ["alba"]],
  ["SELECT ?x { ?x :age ?a FILTER(?a < 1) }", []],
  ['SELECT ?x { ?x :seen ?t FILTER(?t = "2020-01-02T04:00:00Z"^^xsd:dateTime) }', ["alba"]],
  ["SELECT ?x { ?x a :Bird OPTIONAL { ?x :age ?a FILTER(?a > 2) } FILTER(!BOUND(?a)) }", ["pip"]],
  ["SELECT ?c (COUNT(*) AS ?n) { ?x a ?c } GROUP BY ?c HAVING(COUNT(*) > 2)", ["Animal 4"]],
  ["SELECT (COUNT(*) AS ?n) { ?x a :Full }", ["0"]],
  ["SELECT ?x ?c { { SELECT ?x { ?x :age ?a } ORDER BY ?a LIMIT 1 } ?x a ?c FILTER(?c = :Bird) }", ["pip Bird"]],
  ["SELECT ?c { :alba a ?c }", ["Animal", "Bird", "Hunter", "Owl", "Predator"]],
  ["SELECT ?p { :pip ?p :mo }", ["chases", "hunts", "meets"]],
  ["SELECT ?p ?x { ?x ?p 'Alba' }", ["label alba"]],
  ["SELECT ?p { :mo ?p :maurice }", ["sameAs"]],
  ["SELECT ?c { ?c rdfs:subClassOf :Bird }", ["Bird", "Griffin", "Nothing", "Owl"]],
  ["SELECT ?c { :Owl rdfs:subClassOf ?c }", ["Animal", "Bird", "Hunter", "Owl", "Predator", "Thing"]],
  ["SELECT ?c { :Hunter owl:equivalentClass ?c }", ["Hunter", "Predator"]],
  ["SELECT ?p { ?p rdfs:subPropertyOf :meets }", ["chases", "hunts", "meets"]],
  ["SELECT ?p { :grams rdfs:subPropertyOf ?p }", ["grams", "measure"]],
  ["SELECT ?p { :hunts owl:equivalentProperty ?p }", ["chases", "hunts"]],
  ["SELECT ?c ?l { ?c a owl:Class ; rdfs:label ?l }", ["Owl owl"]],
  ["SELECT ?p { ?p a owl:DatatypeProperty }", ["age", "grams", "measure", "seen"]],
  ["SELECT ?x { ?x a owl:NamedIndividual, :Bird }", ["alba", "pip"]],
  ["SELECT ?y { :b1 :next+ ?y }", ["b2", "b3"]],
  ["SELECT ?x { ?x :next* :b2 }", ["b1", "b2", "b3"]],
  ["SELECT ?x { ?x :next+ ?x }", ["b2", "b3"]],
  ["SELECT ?y { :pip !(a|:hunts|:chases|:age|:seen) ?y }", ["maurice", "mo"]],
  ["SELECT ?y { :b2 (:next|^:next) ?y }", ["b1", "b3", "b3"]],
  ["SELECT * { [] :hunts/a ?c FILTER(?c = :Mouse) }", ["Mouse", "Mouse"]],
  ["ASK { ?x rdfs:label ?l FILTER REGEX(?l, '^al', 'i') }", true],
  ["ASK { ?x a :Owl FILTER(false) }", false],
  ["CONSTRUCT { ?x a :Known . ?a :of ?x . ?x :p ?no } { ?x a :Owl ; :age ?a ; a ?c }", ["alba type Known"]],
  ["CONSTRUCT { ?x a :Young ; a :Small } { ?x :age ?a } ORDER BY ?a LIMIT 1", ["pip type Young", "pip type Small"]],
  ["CONSTRUCT WHERE { ?x a :Owl }", ["alba type Owl"]],
  ["DESCRIBE :b1", ["b1 next b2", "b1 type Box"]],
  ["DESCRIBE ?x { :b1 :next ?x }", ["b2 next b3"]],
  ["SELECT (COUNT(DISTINCT ?b) AS ?n) { ?x a :Bird BIND(BNODE('a') AS ?b) }", ["2"]],
  ["SELECT (COUNT(?x) AS ?n) (?n * 2 AS ?twice) { ?x a :Bird }", ["2 4"]],
  ["SELECT (SUM(?g) AS ?sum) (MIN(?g + 1) AS ?min) { ?x a :Bird OPTIONAL { ?x :grams ?g } }", ["330.5 331.5"]],
  ["SELECT (SUM(?v) AS ?sum) (COUNT(?v) AS ?n) { VALUES ?v { 1 'two' } }", ["- 2"]],
  ["SELECT (COUNT(DISTINCT *) AS ?n) { ?x :hunts [] }", ["1"]],
  ["SELECT ?x ?y { ?x :next/:next :b3 { SELECT ?z { ?z a :Owl } } :b2 :next/:next ?y }", ["b1 b2", "b3 b2"]],
  ["SELECT ?v { VALUES ?v { 7 1 :b1 :nobody } ?v :next? ?v }", ["1", "b1"]],
  ["SELECT ?x { ?x :next? ?x FILTER(?x IN (:next, :age, :b1)) }", ["b1"]],
  ["SELECT DISTINCT ?x ?none { ?x a :Bird . ?y a :Animal }", ["alba -", "pip -"]],
  ["SELECT ?x { ?x a :Bird . ?y a :Full }", []],
  ["ASK { ?x a :Owl } LIMIT 0", false],
  ["SELECT (xsd:byte(3.9) AS ?a) (xsd:byte(300) AS ?b) (IRI('owl') AS ?c) {}", ["3 - -"]],
];

describe("SPARQL beyond one basic graph pattern", () => {
  it.each(CASES)("%s", async (query, expected) => expect(await answers(query)).toEqual(expected));

  it("takes a long chain of alternatives, and names the limit of any other", async () => {
    const chain = (sign) => `ASK { FILTER(${Array(6000).fill("0").join(sign)} ${sign} 1) }`;
    expect(await answers(chain(" || "))).toBe(true);
    await expect(answers(chain(" + "))).rejects.toThrow(/more than 1000 levels/);
  });

  it("finds a label in a program and in a database, and gives it once if it is in both", async () => {
    const [program, database, both] = [path("dlp"), path("db"), path("db")];
    await compile([ontology], { output: program });
    await load([data], { database });
    await load([ontology, data], { database: both });
    for (const stored of [database, both]) {
      expect(await answers("SELECT * { ?s rdfs:label ?l }", [program, stored])).toEqual(["Owl owl", "alba Alba"]);
    }
  });

  it("resolves local names where there is no default prefix", async () => {
    const bare = scratch().write("nt", `<${NS}a> <${NS}p> <${NS}b> .`);
    expect(await answers("SELECT ?y { ?x :p+ ?y FILTER(?x = :a) }", [bare])).toEqual(["b"]);
  });

  it.each([
    ["SELECT * {\n SERVICE <http://example.org/s> { ?s ?p ?o } }", /^query:2: SERVICE is refused/],
    ["ASK { FILTER EXISTS {\n\n SERVICE SILENT ?s { ?s ?p ?o } } }", /^query:3: SERVICE is refused/],
    ["SELECT ?from\nFROM <http://example.org/g> { ?from ?p ?o }", /^query:2: FROM is refused/],
    ["SELECT * { GRAPH ?g { ?s ?p ?o } }", /^query:1: GRAPH is refused/],
    ["INSERT DATA { :a :b :c }", /updates are refused/],
    [
      "SELECT * { ?p a owl:ObjectProperty ;\n owl:propertyChainAxiom ?c }",
      /^query:2: patterns over owl:propertyChainAxiom are not/,
    ],
    ["SELECT * { ?r a owl:Restriction }", /patterns over owl:Restriction are not answered/],
    ["SELECT ?x (SUM(?a) AS ?n) { ?x :age ?a }", /\?x is selected, but is neither in GROUP BY nor aggregated/],
    ["SELECT (1 AS ?a) { ?x :age ?a }", /\?a is already bound/],
    ["SELECT (xsd:integer(1, 2) AS ?a) {}", /takes one argument/],
    ["SELECT * { ?l rdf:rest*/rdf:first ?x }", /patterns over rdf:(rest|first) are not answered/],
    ["SELECT * { ?x :age ?a\n FILTER(:odd(?a)) }", /^query:2: unknown function/],
  ])("refuses %s", async (query, message) => {
    await expect(answers(query)).rejects.toMatchObject({ name: "InputError", message: expect.stringMatching(message) });
  });

  it.each([
    ["ASK { VALUES ?p { rdfs:domain } ?s ?p ?o }", "gap"],
    ["ASK { ?s ?p :Bird }", "gap"],
    ["ASK { :Owl ?p ?o }", "gap"],
    ["ASK { :hunts a ?c }", "gap"],
    ["ASK { ?s ?p owl:Class }", "gap"],
    ["ASK { ?s ?p ?o FILTER(?o IN (:mo, :Bird)) }", "gap"],
    ["ASK { ?s a ?c FILTER(?c = owl:Class) }", "gap"],
    ["ASK { :hunts rdfs:subPropertyOf ?p FILTER(?p = owl:topObjectProperty) }", "gap"],
    ["ASK { ?s ?p ?o }", /no axiom, so .* may be incomplete/],
    ["ASK { ?c a owl:Class ; ?p ?o }", /no axiom/],
    ["ASK { ?c rdfs:subClassOf :Brid }", /did you mean :Bird/],
    ["ASK { ?x rdfs:label ?l FILTER REGEX(?l, '(') }", /REGEX with "\(" is not valid/],
    ["ASK { ?s a ?c FILTER(?c != owl:Thing) }", ""],
    ["ASK { :alba ?p ?o }", ""],
    ["ASK { ?s a :Bird OPTIONAL { ?s ?p ?o } }", ""],
    ["ASK { ?s ?p :Bird FILTER(?p = rdf:type) }", ""],
    ["ASK { ?s ?p ?o . ?p a owl:DatatypeProperty }", ""],
  ])("says what %s passes over: %s", async (query, expected) => {
    const base = await open([ontology, data]);
    const said = [];
    const { gaps } = await base.query(query, { onWarning: (text) => said.push(text) });
    base.close();
    const all = [...said, ...gaps.map(() => "gap")].join();
    expect(all).toEqual(typeof expected === "string" ? expected : expect.stringMatching(expected));
  });

  it.each([
    "SELECT * { CROSS } LIMIT 10",
    "SELECT DISTINCT ?a ?k { CROSS } LIMIT 10",
    "SELECT * { CROSS FILTER(?a != ?c) } LIMIT 10",
    "SELECT * { ?x :n ?y FILTER EXISTS { CROSS } } LIMIT 10",
    "SELECT * { ?x :n 1 OPTIONAL { CROSS } BIND(1 AS ?one) } LIMIT 10",
    "SELECT * { { SELECT * { CROSS } } UNION { ?x :n ?y } } OFFSET 5000 LIMIT 10",
    "SELECT * { CROSS FILTER(?b + 0 < 10 && ?d + 0 = 1 && ?f + 0 = 1 && ?h + 0 = 1 && ?j + 0 = 1 && ?l + 0 = 1) }",
  ])("makes no more of a cross product than it needs: %s", async (query) => {
    expect(await answers(query.replace("CROSS", CROSS), [numbers], { timeout: 30 })).toHaveLength(10);
  });

  it.each([
    "SELECT * { CROSS } OFFSET 1000000000000",
    "SELECT * { CROSS } ORDER BY DESC(?l) LIMIT 1",
    "ASK { CROSS FILTER(?b + ?l < 0) }",
  ])("stops %s at the time limit, or when it is aborted", async (text) => {
    const query = text.replace("CROSS", CROSS);
    await expect(answers(query, [numbers], { timeout: 0.2 })).rejects.toThrow(LimitError);
    const signal = AbortSignal.timeout(200);
    await expect(answers(query, [numbers], { signal, timeout: 20 })).rejects.toMatchObject({ name: "TimeoutError" });
  });

  it("gives no answers from an inconsistent knowledge base", async () => {
    const files = [ontology, turtle(":g a :Griffin ; rdfs:label 'g' .")];
    await expect(answers("SELECT * { ?s rdfs:label ?l }", files)).rejects.toThrow(InconsistentError);
  });

  it("stops an aggregate at the time limit, and gives no partial count", async () => {
    const query = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?o ?p . ?q ?r ?s }";
    await expect(answers(query, undefined, { timeout: 0.3 })).rejects.toThrow(LimitError);
  });
});

describe("the work that reaches the engine", () => {
  const SIZE = 3000;
  const many = turtle(
    Array.from({ length: SIZE }, (_, n) => `:i${n} a :Owl ; :age ${n} ; :next :i${n + 1} .`).join("\n"),
  );

  async function work(query, schema = ontology) {
    const [program, database] = [path("dlp"), path("db")];
    await compile([schema], { output: program });
    await load([many], { database });
    const limits = new Limits();
    const inputs = await Inputs.open({ files: [program, database], settings: { assumeConsistent: true } }, limits);
    const reasoner = await inputs.reasoner(limits);
    const evaluator = reasoner.consistent(limits);
    const { answer } = evaluator;
    let queries = 0;
    evaluator.answer = (...all) => ++queries && answer.apply(evaluator, all);
    let rows = 0;
    for await (const batch of (await answerSparql(reasoner, query, limits)).rows) rows += batch.length;
    inputs.close();
    return { rows, queries, read: reasoner.statistics.factsRead };
  }

  it.each([
    "SELECT * { ?x a :Bird OPTIONAL { ?x :age ?a ; :next ?y } }",
    "SELECT * { ?x a :Bird FILTER EXISTS { ?x :age ?a ; :next ?y } }",
    "SELECT * { :i0 :next+ ?y }",
  ])("is not one query a row: %s", async (query) => {
    const { rows, queries } = await work(query);
    expect(rows).toBe(SIZE);
    expect(queries).toBeLessThan(20);
  });

  it("is not one query a class", async () => {
    const tree = Array.from({ length: 1000 }, (_, n) => `SubClassOf(:C${n + 1} :C${n >> 1})`);
    const schema = functional(`${tree.join(" ")} SubClassOf(:Owl :C600) EquivalentClasses(:C2 :Twin)`);
    const { rows, queries } = await work("SELECT * { :i1 a ?c }", schema);
    expect(rows).toBe(11);
    expect(queries).toBeLessThan(30);
  });

  it.each([
    "SELECT * { VALUES ?x { :i1 :i2 } ?x :age ?a OPTIONAL { ?x :next ?y } }",
    "SELECT * { ?x :age ?a FILTER(?x IN (:i1, :i2, :i1)) }",
    "SELECT * { ?x :age ?a FILTER(?a >= 1000 && ?a < 1002) }",
  ])("is selective: %s", async (query) => {
    const { rows, read } = await work(query);
    expect(rows).toBe(2);
    expect(read).toBeLessThan(SIZE / 100);
  });
});
