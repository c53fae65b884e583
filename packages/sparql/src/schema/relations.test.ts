import { open } from "@tyto/reasoner";
import { afterAll, expect, it } from "vitest";
import { names, scratch } from "../../../knowledge/src/testing/fixtures.ts";

const { functional } = scratch();
const base = await open([
  functional(`
    SubClassOf(:Claw ObjectSomeValuesFrom(:partOf :Paw)) SubClassOf(:Paw ObjectSomeValuesFrom(:partOf :Limb))
    TransitiveObjectProperty(:partOf) InverseObjectProperties(:partOf :hasPart) DisjointClasses(:Claw :Paw :Limb)
    ObjectPropertyDomain(:fuses :Claw) ObjectPropertyDomain(:fuses :Paw)
    DataPropertyRange(:toes DatatypeRestriction(xsd:integer xsd:minInclusive "1"^^xsd:integer xsd:maxInclusive "5"^^xsd:integer))
    DataPropertyRange(:void xsd:integer) DataPropertyRange(:void xsd:string) DataPropertyDomain(:toes :Paw)
    ClassAssertion(:Claw :c) DataPropertyAssertion(:toes :p "4"^^xsd:integer) ObjectPropertyAssertion(:hasPart :p :c)
    AnnotationAssertion(rdfs:label :Claw "claw")`),
]);
afterAll(() => base.close());

const some = (property, filler) => `[ a owl:Restriction ; owl:onProperty ${property} ; owl:someValuesFrom ${filler} ]`;
const atLeast = (bound) => `[ owl:onDatatype xsd:integer ; owl:withRestrictions ( [ xsd:minInclusive ${bound} ] ) ]`;

it.each([
  [`?x a ${some(":partOf", ":Limb")}`, "c, p"],
  [`?x a ${some(":partOf", ":Limb")} ; :toes ?n`, "p 4"],
  [`?x a ${some(":toes", atLeast(4))}`, "p"],
  [`?x a ${some(":toes", atLeast(5))}`, ""],
  ["?x a [ owl:onProperty :partOf ; owl:hasValue :p ]", "c"],
  ["?x a [ owl:oneOf (:c :p) ], [ owl:complementOf :Paw ]", "c"],
  [`?x a ${some("[ owl:inverseOf :partOf ]", ":Claw")}`, "p"],
  [`:p a ${some("?p", ":Claw")}`, "hasPart"],
  [":p a [ owl:onProperty ?p ; owl:minCardinality 1 ] FILTER(?p = :toes)", "toes"],
  [`:c a ${some(":partOf", "?c")}`, "Limb, Paw, Thing"],
  [`?x a :Paw FILTER NOT EXISTS { ?x a ${some(":partOf", ":Paw")} }`, "p"],
  [`?c rdfs:subClassOf ${some(":partOf", ":Limb")}`, "Claw, Nothing, Paw"],
  [`?c rdfs:subClassOf* ${some(":partOf", ":Paw")} ; rdfs:label ?l`, "Claw claw"],
  [`${some(":toes", "xsd:integer")} rdfs:subClassOf ?c`, "Paw, Thing"],
  [`:Claw rdfs:subClassOf ${some("?p", "?c")}`, "partOf Limb, partOf Paw, partOf Thing"],
  ["?c owl:equivalentClass [ owl:intersectionOf (:Claw :Paw) ]", "Nothing"],
  [":Claw owl:disjointWith ?c", "Limb, Nothing, Paw"],
  [`?p rdfs:domain ${some(":partOf", ":Limb")}`, "fuses, toes, void"],
  [`?p rdfs:range ${atLeast(0)}`, "toes, void"],
  [":toes rdfs:range ?t FILTER(?t IN (xsd:byte, xsd:negativeInteger, owl:real, xsd:string))", "byte, real"],
  ["?p owl:inverseOf :partOf", "hasPart"],
  ["[] owl:inverseOf ?p", "fuses, hasPart, partOf"],
  ["?p owl:equivalentProperty [ owl:inverseOf :partOf ]", "hasPart"],
  ["?p a owl:TransitiveProperty", "fuses, hasPart, partOf"],
  ["?p rdfs:subPropertyOf owl:bottomObjectProperty", "bottomObjectProperty, fuses"],
  ["?p owl:equivalentProperty owl:bottomDataProperty", "bottomDataProperty, void"],
  ["?p rdfs:subPropertyOf owl:topObjectProperty", "fuses, hasPart, partOf, topObjectProperty"],
  ["?p rdfs:subPropertyOf owl:topDataProperty", "toes, topDataProperty, void"],
  ["owl:topObjectProperty rdfs:subPropertyOf ?p", "topObjectProperty"],
  ["owl:topDataProperty rdfs:domain ?c", "Thing"],
  ["owl:topDataProperty owl:propertyDisjointWith ?p", "void"],
  ["owl:bottomObjectProperty rdfs:range ?c", "Claw, Limb, Nothing, Paw, Thing"],
])("%s", async (pattern, expected) => {
  const warnings = [];
  const result = await base.query(`SELECT * { ${pattern} }`, { onWarning: (text) => warnings.push(text) });
  expect([(await names(result)).join(", "), result.gaps, warnings]).toEqual([expected, [], []]);
});

it.each([
  ["?x a [ owl:onProperty :partOf ]", /no class expression of OWL 2: a restriction has no value/],
  ["?x a [ owl:onProperty :partOf ; owl:someValuesFrom [] ]", /no class expression of OWL 2/],
  ["?x a _:c . _:c owl:complementOf _:c", /no class expression of OWL 2/],
  ["_:c owl:complementOf _:c", /may stand only with/],
  ["?x a [ owl:onProperty :partOf ; owl:hasValue ?y ]", /\?y may stand only for a class/],
  ["?x a [ owl:oneOf (:c ?y) ]", /\?y may stand only for a class/],
  [`?x a ${atLeast(1)}`, /needs a class/],
  [some("?p", "?c"), /may stand only with/],
  [`?x :partOf ${some(":partOf", ":Paw")}`, /may stand only with/],
  [`?x ?p ${some(":partOf", ":Paw")}`, /may stand only with/],
  [`?x :partOf+ ${some(":partOf", ":Paw")}`, /may stand only with/],
  [
    "?c rdfs:subClassOf ?r . ?r owl:onProperty ?p",
    /owl:onProperty are not answered; write a class expression with blank/,
  ],
  ["rdfs:label rdfs:domain ?c", /annotation property/],
])("refuses %s", async (pattern, message) => {
  const error = { name: "InputError", message: expect.stringMatching(message) };
  await expect(base.query(`SELECT * { ${pattern} }`)).rejects.toMatchObject(error);
});

it("warns of an unknown name within a class expression", async () => {
  const warnings = [];
  await base.query(`ASK { ?x a ${some(":partOf", ":Pwa")} }`, { onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual([expect.stringMatching(/Pwa.*did you mean :Paw/)]);
});
