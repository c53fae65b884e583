import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { ontologySyntaxOf, parseFunctionalAxiom, readOntology, writeOntology } from "../index.ts";
import { expression } from "../testing/arbitraries.ts";
import { functional, linesOf, manchester, owlXml, PREFIXES, readText, turtle } from "../testing/reading.ts";

const everyConstruct = readFileSync(new URL("../../fixtures/every-construct.ofn", import.meta.url), "utf8");
const read = async (text) => (await readOntology([{ text }])).ontology;
const write = (ontology, syntax, options) => [...writeOntology(ontology, syntax, options)].join("");
const hasRapper = spawnSync("rapper", ["--version"]).status === 0;

const NOTE = 'Annotation(Annotation(Annotation(:by :ann) :why "a\\\\ \\"b\\"\n<&>"@en) :note "1"^^xsd:integer)';
const annotated = async () => {
  const { annotations } = await read(functional(NOTE));
  const plain = await read(everyConstruct);
  const header = {
    iri: "http://example.org/o",
    versionIri: "http://example.org/o/1",
    imports: ["http://example.org/i"],
  };
  return { ...plain, ...header, annotations, axioms: plain.axioms.map((axiom) => ({ ...axiom, annotations })) };
};

describe.each(["turtle", "rdfxml", "functional"])("%s", (syntax) => {
  async function expectToReadBack(ontology) {
    const { ontology: back, gaps, warnings } = await readOntology([{ text: write(ontology, syntax) }]);
    const [before, after] = [ontology, back].map(linesOf);
    expect(after.filter((line) => before.includes(line) || !line.startsWith("Declaration"))).toEqual(before);
    expect({ warnings, gaps: gaps.filter(({ kind }) => kind !== "missing import") }).toEqual({
      warnings: [],
      gaps: [],
    });
  }

  test("holds every construct", async () => expectToReadBack(await read(everyConstruct)));

  test("holds the header, and annotations of everything", async () => expectToReadBack(await annotated()));

  test("is read by ordinary reading as the same logic, whatever is annotated", async () => {
    expect((await readText(write(await annotated(), syntax))).axioms).toEqual((await readText(everyConstruct)).axioms);
  });

  test("holds any class expression, with no declaration given", async () => {
    const axioms = fc.sample(expression, { seed: 1, numRuns: 150 }).map((sup, at) => ({
      kind: "subClassOf",
      sub: { kind: "class", iri: `http://example.org/C${at}` },
      sup,
    }));
    await expectToReadBack({ axioms });
  });

  test("holds one axiom under two annotations, odd texts and long lists", async () => {
    const values = Array.from({ length: 4000 }, (_, at) => `"${at}"`).join(" ");
    const text = `SubClassOf(Annotation(:n "1") :A :B) SubClassOf(Annotation(:n "2") :A :B)
      AnnotationAssertion(<http://other.example/a#1n> :A " \\r\\n\\t]]> ") AnnotationAssertion(:n :A "")
      DataPropertyRange(Annotation(:n "3") :d DataOneOf(${values})) ClassAssertion(:A _:x)`;
    await expectToReadBack(await read(functional(text)));
  });

  test.skipIf(!hasRapper || syntax === "functional")("is accepted by rapper", async () => {
    const input = write(await annotated(), syntax);
    const { status, stderr } = spawnSync("rapper", ["-q", "-c", "-i", syntax, "-", "http://example.org/"], {
      input,
      encoding: "utf8",
    });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  });
});

const SOME = "[ a owl:Restriction ; owl:onProperty :p ; owl:someValuesFrom :B ]";

test.each([
  turtle(`:o a owl:Ontology ; :n "h" . :A rdfs:subClassOf ${SOME} .
    _:x :n "a" ; a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget ${SOME} .
    [ a owl:Annotation ; owl:annotatedSource _:x ; owl:annotatedProperty :n ; owl:annotatedTarget "a" ; :n "b" ] .`),
  manchester(':o Annotations: n "h" Class: A SubClassOf: Annotations: Annotations: n "b" n "a" p some B'),
  owlXml(`<Annotation><AnnotationProperty IRI="n"/><Literal>h</Literal></Annotation><SubClassOf>
    <Annotation><Annotation><AnnotationProperty IRI="n"/><Literal>b</Literal></Annotation>
    <AnnotationProperty IRI="n"/><Literal>a</Literal></Annotation>
    <Class IRI="A"/><ObjectSomeValuesFrom><ObjectProperty IRI="p"/><Class IRI="B"/></ObjectSomeValuesFrom></SubClassOf>`),
])("annotations are kept from each syntax (%#)", async (text) => {
  expect(linesOf(await read(text)).filter((line) => line.includes(":n"))).toEqual([
    'Annotation(:n "h")',
    'SubClassOf(Annotation(Annotation(:n "b") :n "a") :A ObjectSomeValuesFrom(:p :B))',
  ]);
});

test("RDF that maps to no axiom stays in RDF, and is missed aloud in functional syntax", async () => {
  const ontology = await read(turtle(":A owl:subClassOf :B ; rdfs:subClassOf [ owl:onProperty :p ] ."));
  expect(ontology.triples).toHaveLength(3);
  for (const syntax of ["turtle", "rdfxml"]) expect((await readText(write(ontology, syntax))).gaps).toHaveLength(2);
  const warnings = [];
  write(ontology, "functional", { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining("3 triples")]);
});

test("an annotation that OWL has no place for is missed aloud", async () => {
  const text = turtle(':A rdfs:subClassOf [ owl:complementOf :B ; rdfs:comment "why" ] .');
  expect((await readOntology([{ text }])).warnings).toEqual([expect.stringContaining("left out")]);
});

test.each(['AnnotationAssertion(:n :A "\\u0001")', "ObjectPropertyAssertion(:123 :a :b)"])(
  "RDF/XML refuses %s",
  (text) => {
    expect(() => write({ axioms: [parseFunctionalAxiom(text, PREFIXES)] }, "rdfxml")).toThrow("write Turtle");
  },
);

test("the extension chooses the syntax", () => {
  expect(["a.TTL", "a.b.owl", "a.ofn", "a.csv"].map(ontologySyntaxOf)).toEqual([
    "turtle",
    "rdfxml",
    "functional",
    undefined,
  ]);
});

test("given documents are merged, and what they import is kept apart", async () => {
  const folder = mkdtempSync(join(tmpdir(), "tyto-owl-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = (name, text) => writeFileSync(join(folder, name), text) ?? join(folder, name);
  const main = file("main.ttl", turtle(":main a owl:Ontology ; owl:imports :lib, :part . :A rdfs:subClassOf :B ."));
  file("lib.ttl", turtle(':lib a owl:Ontology ; rdfs:label "lib" . :B rdfs:subClassOf :C . :b a :B .'));
  const { ontology, imported } = await readOntology([main, file("part.ofn", functional(":part SubClassOf(:D :A)"))]);
  expect(linesOf(ontology)).toEqual([
    "Ontology(http://example.org/main undefined http://example.org/lib)",
    "SubClassOf(:A :B)",
    "SubClassOf(:D :A)",
  ]);
  expect(imported.map(({ kind }) => kind)).toEqual(["subClassOf", "classAssertion"]);
});

test("an inverse-functional data property stays one in RDF", async () => {
  const ontology = await read(turtle(":d a owl:DatatypeProperty, owl:InverseFunctionalProperty ."));
  expect(write(ontology, "turtle")).toContain("a owl:InverseFunctionalProperty");
});
