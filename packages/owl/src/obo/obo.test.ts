import { InputError } from "@tyto/limits";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readAnySyntax } from "../documents/syntax.ts";
import { readOntology } from "../index.ts";
import { damaged } from "../testing/arbitraries.ts";
import { linesOf, readFiles, readText } from "../testing/reading.ts";
import { record } from "../testing/recording.ts";

const obo = (body, header = "") => `format-version: 1.4\nontology: zoo\n${header}\n${body}`;
const short = (line) =>
  line.replace(/<http:\/\/purl.obolibrary.org\/obo\/([^>]*)>/g, "$1").replace(/<[^>]*oboInOwl#([^>]*)>/g, "o:$1");
const PART_OF = "\n\n[Typedef]\nid: part_of\nxref: OBO_REL:part_of\nxref: BFO:50\n";
const term = (clauses) => obo(`[Term]\nid: Z:1\n${clauses}${PART_OF}`);
const typedef = (clauses) => obo(`[Typedef]\nid: r\n${clauses}${PART_OF}`);

test.each([
  [term("is_a: Z:2 ! a comment"), "SubClassOf(Z_1 Z_2)"],
  [term('is_a: Z:a_b {source="x!}"}'), "SubClassOf(Z_1 Z#_a_b)"],
  [term("is_a: http://example.org/A"), "SubClassOf(Z_1 :A)"],
  [obo("[Term]\nid: ex:A\nis_a: owl:Thing", "idspace: ex http://example.org/"), "SubClassOf(:A owl:Thing)"],
  [term("disjoint_from: Z:2"), "DisjointClasses(Z_1 Z_2)"],
  [term("equivalent_to: Z:2"), "EquivalentClasses(Z_1 Z_2)"],
  [term("union_of: Z:2\nunion_of: Z:3"), "EquivalentClasses(Z_1 ObjectUnionOf(Z_2 Z_3))"],
  [
    term("intersection_of: Z:2\n[Term]\nid: Z:1\nintersection_of: part_of Z:3"),
    "EquivalentClasses(ObjectIntersectionOf(Z_2 ObjectSomeValuesFrom(BFO_50 Z_3)) Z_1)",
  ],
  [term("relationship: eats \\\n Z:2"), "SubClassOf(Z_1 ObjectSomeValuesFrom(zoo#eats Z_2))"],
  [term("relationship: part_of Z:2 {cardinality=2}"), "SubClassOf(Z_1 ObjectExactCardinality(2 BFO_50 Z_2))"],
  [
    term('relationship: part_of Z:2 {maxCardinality="0"}'),
    "SubClassOf(Z_1 ObjectAllValuesFrom(BFO_50 ObjectComplementOf(Z_2)))",
  ],
  [term('relationship: part_of Z:2 {all_only="true"}'), "SubClassOf(Z_1 ObjectAllValuesFrom(BFO_50 Z_2))"],
  [
    term('is_a: Z:2 {gci_relation="part_of", gci_filler="Z:3"}'),
    "SubClassOf(ObjectIntersectionOf(Z_1 ObjectSomeValuesFrom(BFO_50 Z_3)) Z_2)",
  ],
  [term("relationship: r Z:2\n[Typedef]\nid: r\nis_class_level: true"), "SubClassOf(Z_1 ObjectHasValue(zoo#r Z_2))"],
  [term("relationship: r Z:2\n[Typedef]\nid: r\nis_metadata_tag: true\nis_transitive: true"), undefined],
  [typedef("is_a: part_of"), "SubObjectPropertyOf(zoo#r BFO_50)"],
  [typedef("is_transitive: true\nis_symmetric: false\nis_anti_symmetric: true"), "TransitiveObjectProperty(zoo#r)"],
  [typedef("transitive_over: part_of"), "SubObjectPropertyOf(ObjectPropertyChain(zoo#r BFO_50) zoo#r)"],
  [typedef("holds_over_chain: part_of s"), "SubObjectPropertyOf(ObjectPropertyChain(BFO_50 zoo#s) zoo#r)"],
  [typedef("inverse_of: part_of"), "InverseObjectProperties(BFO_50 zoo#r)"],
  [typedef("range: Z:1"), "ObjectPropertyRange(zoo#r Z_1)"],
  [obo("[Instance]\nid: i\ninstance_of: Z:1"), "ClassAssertion(Z_1 zoo#i)"],
  [obo(`[Instance]\nid: i\nproperty_value: part_of j${PART_OF}`), "ObjectPropertyAssertion(BFO_50 zoo#i zoo#j)"],
  [obo("", "owl-axioms: SubClassOf(:Z_1\nowl-axioms: :Z_2)"), "SubClassOf(Z_1 Z_2)"],
  [obo("", "owl-axioms: Prefix(:=<http://example.org/>)\\n\\nOntology(\\nSubClassOf(:A :B)\\n)"), "SubClassOf(:A :B)"],
  ["! no header\n[Term]\nid: Z:1\nis_a: Z:2", "SubClassOf(Z_1 Z_2)"],
])("maps a clause to its axiom (%#)", async (text, expected) => {
  const { axioms, gaps, warnings } = await readText(text);
  expect({ axioms: axioms.map(short), gaps, warnings }).toEqual({
    axioms: expected ? [expected] : [],
    gaps: [],
    warnings: [],
  });
});

const RICH = obo(
  String.raw`[Term]
id: Z:1
name: N-{2} acid\! 5' "x" {source="a"} ! comment
def: "A \"b\" c! [d]\ne" [P:1, http\://x/a\,b "site"]
synonym: "s" EXACT abbr [P:2]
narrow_synonym: "n" []
xref: W:a "the ! page"
subset: slim
property_value: weight "5" xsd:integer
is_obsolete: true
is_a: Z:2 {comment="why"}`,
  'data-version: 7\nsubsetdef: slim "Slim"\nremark: hello\nimport: other\ndefault-namespace: animals',
);

test("keeps annotations, and those of axioms", async () => {
  const { ontology } = await readOntology([{ text: RICH }]);
  expect(ontology).toMatchObject({
    iri: "http://purl.obolibrary.org/obo/zoo.owl",
    versionIri: "http://purl.obolibrary.org/obo/zoo/7/zoo.owl",
    imports: ["http://purl.obolibrary.org/obo/other.owl"],
    prefixes: { Z: "http://purl.obolibrary.org/obo/Z_" },
  });
  expect(linesOf(ontology).map(short)).toEqual(
    expect.arrayContaining([
      'Annotation(rdfs:comment "hello")',
      String.raw`AnnotationAssertion(Annotation(o:source "a") rdfs:label Z_1 "N-{2} acid! 5' \"x\"")`,
      String.raw`AnnotationAssertion(Annotation(Annotation(rdfs:label "site") o:hasDbXref "http://x/a,b") Annotation(o:hasDbXref "P:1") IAO_0000115 Z_1 "A \"b\" c! [d]\u000Ae")`,
      'AnnotationAssertion(Annotation(o:hasDbXref "P:2") Annotation(o:hasSynonymType zoo#abbr) o:hasExactSynonym Z_1 "s")',
      'AnnotationAssertion(o:hasNarrowSynonym Z_1 "n")',
      'AnnotationAssertion(Annotation(rdfs:label "the ! page") o:hasDbXref Z_1 "W:a")',
      "AnnotationAssertion(o:inSubset Z_1 zoo#slim)",
      'AnnotationAssertion(zoo#weight Z_1 "5"^^xsd:integer)',
      'AnnotationAssertion(owl:deprecated Z_1 "true"^^xsd:boolean)',
      'AnnotationAssertion(o:hasOBONamespace Z_1 "animals")',
      "SubAnnotationPropertyOf(zoo#slim o:SubsetProperty)",
      'SubClassOf(Annotation(rdfs:comment "why") Z_1 Z_2)',
    ]),
  );
});

test.each(["isa: Z:2", "is_transitive: true", "intersection_of: Z:2", "[Trem]"])(
  "%s in a term is a gap",
  async (clause) => {
    expect((await readText(term(clause))).gaps).toMatchObject([{ kind: "unmapped OBO clause", line: 6 }]);
  },
);

test.each([
  ["relationship: Z:2", ":6: expected a relation and a term"],
  ["is_a Z:2", ':6: expected "tag: value"'],
  ['def: "open', ':6: " is never closed'],
  ["id: Z:2", ":6: a second id:"],
  ["[Term]\nname: x", ":6: the [Term] has no id:"],
])("refuses %s", async (clause, message) => {
  await expect(readText(term(clause))).rejects.toThrow(message);
});

test.each(["other", "x.obo", "http://purl.obolibrary.org/obo/other.obo"])("finds the import %s", async (name) => {
  const files = { main: obo("", `import: ${name}`), "x.obo": "ontology: other\n[Term]\nid: Z:1\nis_a: Z:2" };
  expect(await readFiles(files, ["main"])).toMatchObject({ axioms: [expect.stringContaining("Z_2")], gaps: [] });
});

test("reads the same wherever the chunks end, and damage gives an error with its line", async () => {
  const padded = RICH.replace("\n", `${" ".repeat(5000)}\n`);
  expect(await record(readAnySyntax, padded, 7)).toEqual(await record(readAnySyntax, padded));
  const property = fc.asyncProperty(damaged(RICH + PART_OF), async (text) => {
    await record(readAnySyntax, text).catch((error) => {
      if (!(error instanceof InputError && error.place.line > 0)) throw error;
    });
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});
