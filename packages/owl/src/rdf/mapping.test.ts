import { describe, expect, test } from "vitest";
import { hingeOf } from "../index.ts";
import { functional, manchester, owlXml, readFiles, readText, turtle } from "../testing/reading.ts";

test.each([
  [":A owl:intersectionOf (:B :C) .", ["EquivalentClasses(ObjectIntersectionOf(:B :C) :A)"]],
  [
    ":A owl:unionOf (:B) ; owl:complementOf :C .",
    ["EquivalentClasses(:A :B)", "EquivalentClasses(:A ObjectComplementOf(:C))"],
  ],
  [":A owl:oneOf () .", ["EquivalentClasses(:A owl:Nothing)"]],
  [
    ":A a owl:Restriction ; owl:onProperty :p ; owl:someValuesFrom :A .",
    ["EquivalentClasses(:A ObjectSomeValuesFrom(:p :A))"],
  ],
  [':d rdfs:range [ a owl:DataRange ; owl:oneOf ("x") ] .', ['DataPropertyRange(:d DataOneOf("x"))']],
  [
    ":A rdfs:subClassOf _:x . :B rdfs:subClassOf _:x . _:x owl:complementOf :C .",
    ["SubClassOf(:A ObjectComplementOf(:C))", "SubClassOf(:B ObjectComplementOf(:C))"],
  ],
  ["[ a owl:Restriction ; owl:onProperty :p ; owl:someValuesFrom :A ] .", []],
  [
    ":A a rdfs:Class ; rdfs:subClassOf rdfs:Resource . :p a rdf:Property ; rdfs:range rdfs:Resource .",
    ["SubClassOf(:A owl:Thing)"],
  ],
  [
    ':d rdfs:domain :A . :e rdfs:subPropertyOf :d . :a :e "x" .',
    ['DataPropertyAssertion(:e :a "x")', "DataPropertyDomain(:d :A)", "SubDataPropertyOf(:e :d)"],
  ],
  [":A a owl:Class , :Species ; :p :b .", ["ClassAssertion(:Species :A)", "ObjectPropertyAssertion(:p :A :b)"]],
  [':A a owl:Class ; :creator "x" .', []],
  [":A a owl:Class , owl:NamedIndividual ; :p :b .", ["ObjectPropertyAssertion(:p :A :b)"]],
  [":note a owl:AnnotationProperty ; rdfs:domain :A ; rdfs:range xsd:string ; rdfs:subPropertyOf rdfs:comment .", []],
  [':o :p :b ; :note "x" ; a owl:Ontology . :p a owl:ObjectProperty .', ["ObjectPropertyAssertion(:p :o :b)"]],
  [
    "[ a owl:Axiom ; owl:annotatedSource :p ; owl:annotatedProperty owl:propertyChainAxiom ; owl:annotatedTarget (:q :r) ] . :p owl:propertyChainAxiom (:q :r) .",
    ["SubObjectPropertyOf(ObjectPropertyChain(:q :r) :p)"],
  ],
  [
    ":B owl:disjointWith :A . [ owl:annotatedSource :A ; owl:annotatedProperty owl:disjointWith ; owl:annotatedTarget :B ] .",
    ["DisjointClasses(:A :B)"],
  ],
  [":r rdf:reifies <<( :a :p :b )>> ; :source :c .", ["ObjectPropertyAssertion(:source :r :c)"]],
  [':a :p :b {| :source "x" |} .', ["ObjectPropertyAssertion(:p :a :b)"]],
  [
    ":a :p :l . :l rdf:first :b ; rdf:rest rdf:nil .",
    [
      "ObjectPropertyAssertion(:p :a :l)",
      "ObjectPropertyAssertion(rdf:first :l :b)",
      "ObjectPropertyAssertion(rdf:rest :l rdf:nil)",
    ],
  ],
])("maps %s", async (text, axioms) => {
  expect(await readText(turtle(text))).toMatchObject({ axioms, gaps: [] });
});

test("a cyclic blank class gets a helper name", async () => {
  const { axioms } = await readText(turtle(":a a _:x . _:x owl:onProperty :p ; owl:someValuesFrom _:x ."));
  expect(axioms.map((axiom) => axiom.replace(/<_blank[0-9a-f]+>/g, "X"))).toEqual([
    "ClassAssertion(ObjectSomeValuesFrom(:p X) :a)",
    "EquivalentClasses(X ObjectSomeValuesFrom(:p X))",
  ]);
});

test.each([
  [":A owl:subClassOf :B .", "no OWL 2 axiom"],
  [
    "[ a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget :B ] .",
    "no document states it",
  ],
  [':A owl:subclassof "B" .', "no OWL 2 axiom"],
  [':A rdfs:subClass "B" .', "no OWL 2 axiom"],
  [":A rdfs:kindOf :B .", "no OWL 2 axiom"],
  ["[ owl:atMost 1 ] .", "no OWL 2 axiom"],
  [":A a owl:Clas .", "no OWL 2 axiom"],
  [':a owl:sameAs "x" .', "no OWL 2 axiom"],
  [':a a "owl:Class" .', "no OWL 2 axiom"],
  [":a :p owl:Ontology ; owl:Ontology :b .", "no OWL 2 axiom"],
  [":A rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :p ] .", "no value or cardinality"],
  [":A rdfs:subClassOf [ owl:someValuesFrom :B ] .", "owl:onProperty is missing"],
  [":A rdfs:subClassOf [ owl:onProperty :p ; owl:minCardinality -1 ] .", "not a non-negative integer"],
  [":A owl:unionOf _:l . _:l rdf:first :B ; rdf:rest _:l .", "runs in a circle"],
  [":A owl:unionOf (1) ; a owl:Class .", "stands for a name"],
  [":p rdfs:subPropertyOf rdfs:subClassOf .", "belongs to the language"],
  [":d a owl:DatatypeProperty , owl:TransitiveProperty .", "is a data property"],
  [":p a owl:ObjectProperty ; rdfs:range xsd:int .", "is an object property"],
  [":A rdfs:subClassOf [ owl:onProperties (:d :e) ; owl:someValuesFrom :near ] .", "a comparison takes"],
])("reports %s as one gap", async (text, cause) => {
  const { gaps, all } = await readText(turtle(text));
  expect(gaps).toMatchObject([{ kind: "unmapped triple", line: 2, subject: expect.stringContaining(cause) }]);
  expect(all.filter(({ kind }) => kind !== "declaration")).toEqual([]);
});

describe("the kind of a property", () => {
  const use = turtle(":d a owl:FunctionalProperty .");

  test.each([
    turtle(":d a owl:DatatypeProperty ."),
    functional("Declaration(DataProperty(:d))"),
    manchester("DataProperty: d"),
  ])("comes from any document, in any order (%#)", async (declaration) => {
    const files = { use, declaration, frames: manchester("Class: A SubClassOf: d max 1") };
    for (const names of [Object.keys(files), Object.keys(files).reverse()]) {
      expect((await readFiles(files, names)).axioms).toEqual([
        "FunctionalDataProperty(:d)",
        "SubClassOf(:A DataMaxCardinality(1 :d))",
      ]);
    }
  });

  test("comes from what is known", async () => {
    const { axioms } = await readText(use, { known: { dataProperty: ["http://example.org/d"] } });
    expect(axioms).toEqual(["FunctionalDataProperty(:d)"]);
  });

  test("is guessed with a warning where nothing shows it", async () => {
    expect(await readText(use)).toMatchObject({
      axioms: ["FunctionalObjectProperty(:d)"],
      warnings: [expect.stringContaining("nothing shows")],
    });
  });
});

test.each([
  turtle(":d a owl:DatatypeProperty , owl:InverseFunctionalProperty ."),
  turtle(":d a owl:InverseFunctionalProperty ; rdfs:range xsd:string ."),
  turtle(':d a owl:InverseFunctionalProperty . :a :d "x" .'),
  functional("InverseFunctionalObjectProperty(:d) Declaration(DataProperty(:d))"),
  functional("InverseFunctionalDataProperty(:d)"),
  manchester("DataProperty: d Characteristics: InverseFunctional"),
  owlXml('<InverseFunctionalObjectProperty><DataProperty IRI="d"/></InverseFunctionalObjectProperty>'),
])("an inverse-functional data property is a key (%#)", async (text) => {
  const { axioms, gaps } = await readText(text);
  expect(axioms.filter((axiom) => /Key|Inverse/.test(axiom))).toEqual(["HasKey(owl:Thing () (:d))"]);
  expect(gaps).toEqual([]);
});

test("an inverse-functional property of no known kind is an object property", async () => {
  const { axioms, warnings } = await readText(turtle(":p a owl:InverseFunctionalProperty ."));
  expect({ axioms, warnings }).toEqual({ axioms: ["InverseFunctionalObjectProperty(:p)"], warnings: [] });
});

test.each([':A rdfs:altLabel "x", "y"@en', ":A rdfs:isDefinedby :o", ':A owl:version "1"', '[] rdfs:note "why"'])(
  "%s is an annotation, with one remark",
  async (text) => {
    const { axioms, gaps, warnings, triples } = await readText(turtle(`${text} .`));
    expect({ axioms, gaps, warnings }).toEqual({
      axioms: [],
      gaps: [],
      warnings: [expect.stringContaining("doc.owl:2")],
    });
    expect(triples).not.toEqual([]);
  },
);

test("a sub-property of rdf:type is a gap that hinges on its facts", async () => {
  const { gaps } = await readText(turtle(":kind rdfs:subPropertyOf rdf:type . :A owl:subClassOf :B ."));
  expect(gaps.map(hingeOf)).toEqual(["http://example.org/kind", undefined]);
  const inOwl = await readText(functional("SubObjectPropertyOf(:kind rdf:type)"));
  expect(inOwl.gaps.map(hingeOf)).toEqual(["http://example.org/kind"]);
});
