import { Inputs } from "@tyto/knowledge";
import { Limits } from "@tyto/limits";
import { afterAll, expect, it } from "vitest";
import { scratch } from "../../../knowledge/src/testing/fixtures.ts";
import { parseUpdate } from "../answer.ts";

const { functional, turtle } = scratch();
const limits = new Limits();
const opened = [];
afterAll(() => opened.map((inputs) => inputs.close()));

async function reasonerOn(facts) {
  const ontology = functional("SubClassOf(:Owl :Bird) DisjointClasses(:Owl :Mouse) SubObjectPropertyOf(:hunts :meets)");
  opened.push(await Inputs.open({ files: [ontology, turtle(facts)], settings: {} }, limits));
  return opened.at(-1).reasoner(limits);
}

const reasoner = await reasonerOn(':alba a :Owl ; :hunts :mo ; :age "03"^^xsd:integer . :pip a :Bird .');
const show = (sign) => (fact) => sign + fact.map((node) => node.replace(/http:\S*[/#]/, "")).join(" ");

async function changes(text, state = reasoner) {
  const all = [];
  for (const operation of await parseUpdate(state, text, limits)) {
    const { remove, add } = await operation.changeIn(state, limits);
    all.push([...remove.map(show("-")).sort(), ...add.map(show("+")).sort()]);
  }
  return all;
}

it.each([
  [
    "INSERT DATA { :x a :Owl, :Owl ; rdfs:label 'x'@EN ; owl:sameAs :y }",
    [["+Owl x", '+label x "x"@en', "+sameAs x y"]],
  ],
  [
    "DELETE DATA { :alba :hunts :mo } ; PREFIX : <urn:> INSERT DATA { :a :b :c } ;",
    [["-hunts alba mo"], ["+urn:b urn:a urn:c"]],
  ],
  ["DELETE WHERE { ?x a :Bird }", [["-Bird alba", "-Bird pip"]]],
  ["DELETE WHERE { :alba ?p :mo }", [["-hunts alba mo", "-meets alba mo"]]],
  [
    "DELETE { ?x :age ?a } INSERT { ?x :age ?b } WHERE { ?x a :Bird OPTIONAL { ?x :age ?a } BIND(?a + 1 AS ?b) }",
    [['-age alba "03"^^integer', '+age alba "4"^^integer']],
  ],
  ["INSERT { ?a :of ?x . ?x a :Aged } WHERE { ?x :age ?a }", [["+Aged alba"]]],
  ["INSERT { ?x a :Busy } WHERE { ?x a [ owl:onProperty :meets ; owl:someValuesFrom owl:Thing ] }", [["+Busy alba"]]],
  ["BASE <http://b/> INSERT { <x> :p ?y } WHERE { BIND(IRI('y') AS ?y) }", [["+p x y"]]],
  ["# nothing", []],
])("%s", async (text, expected) => expect(await changes(text)).toEqual(expected));

it("makes new blank nodes for each solution and each request", async () => {
  const text = "INSERT { ?x :wears _:ring . _:ring a :Ring } WHERE { ?x a :Bird }";
  const labels = [await changes(text), await changes(text)].join().match(/_:\w+/g);
  expect([labels.length, new Set(labels).size]).toEqual([8, 4]);
});

it("lets data be deleted from an inconsistent knowledge base, but answers no pattern there", async () => {
  const broken = await reasonerOn(":x a :Owl, :Mouse .");
  expect(await changes("DELETE DATA { :x a :Mouse }", broken)).toEqual([["-Mouse x"]]);
  await expect(changes("DELETE WHERE { ?x a :Mouse }", broken)).rejects.toMatchObject({ name: "InconsistentError" });
});

it.each([
  [
    "INSERT DATA { :x a :Owl } ;\nINSERT DATA { :Owl rdfs:subClassOf :Pet }",
    /^update:2: rdfs:subClassOf belongs to the schema/,
  ],
  ["DELETE DATA { :Owl a owl:Class }", /owl:Class belongs to the schema/],
  ["INSERT { ?p a owl:TransitiveProperty } WHERE { ?s ?p ?o FILTER(false) }", /owl:TransitiveProperty belongs/],
  ["INSERT DATA { :x a [ owl:complementOf :Owl ] }", /owl:complementOf belongs/],
  ["INSERT DATA { :x a 'Owl' }", /needs a named class, not "Owl"/],
  ["INSERT DATA { :x owl:sameAs 1 }", /needs an individual/],
  ["INSERT DATA { <nobody> a :Owl }", /<nobody> is no full IRI/],
  ["INSERT DATA { 1 :p :x }", /cannot be a subject/],
  ["INSERT DATA { ?x a :Owl }", /^update:1: /],
  ["DELETE { [] a :Owl } WHERE {}", /^update:1: /],
  ["\nLOAD <http://example.org/more>", /^update:2: LOAD is refused/],
  ["CLEAR ALL", /CLEAR is refused/],
  ["COPY DEFAULT TO :g", /COPY is refused/],
  ["INSERT DATA { GRAPH :g { :x a :Owl } }", /GRAPH is refused/],
  ["WITH :g DELETE { ?x a :Owl } WHERE { ?x a :Owl }", /WITH is refused/],
  ["DELETE { ?x a :Owl } USING :g WHERE { ?x a :Owl }", /USING is refused/],
  ["DELETE { ?x a :Owl } WHERE { SERVICE :s { ?x a :Owl } }", /SERVICE is refused/],
  ["ASK {}", /this is a query/],
])("refuses %s before any change", async (text, message) => {
  const error = { name: "InputError", message: expect.stringMatching(message) };
  await expect(parseUpdate(reasoner, text, limits)).rejects.toMatchObject(error);
});

it("refuses a schema triple that only the solutions make", async () => {
  const text = "INSERT { :Owl ?p :Pet } WHERE { VALUES ?p { rdfs:subClassOf } }";
  await expect(changes(text)).rejects.toThrow(/rdfs:subClassOf belongs to the schema/);
});
