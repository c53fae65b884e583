import { LimitError } from "@tyto/limits";
import { expect, test } from "vitest";
import { functional, manchester, owlXml, rdfXml, readText, turtle } from "./testing/reading.ts";

const nest = (open, core, close, depth) => open.repeat(depth) + core + close.repeat(depth);
const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("\n");
const NESTED = {
  functional: (depth) => functional(`SubClassOf(:A ${nest("ObjectComplementOf(", ":B", ")", depth)})`),
  Manchester: (depth) => manchester(`Class: A SubClassOf: ${nest("p some (", "B", ")", depth)}`),
  Turtle: (depth) =>
    turtle(`:A rdfs:subClassOf ${nest("[ owl:onProperty :p ; owl:someValuesFrom ", ":B", "]", depth)} .`),
  "OWL/XML": (depth) =>
    owlXml(
      `<SubClassOf><Class IRI="A"/>${nest("<ObjectComplementOf>", '<Class IRI="B"/>', "</ObjectComplementOf>", depth)}</SubClassOf>`,
    ),
};

test.each(Object.entries(NESTED))("%s nests up to the limit and no further", async (_, document) => {
  expect((await readText(document(490))).axioms).toHaveLength(1);
  await expect(readText(document(10_000))).rejects.toThrow(/500 levels of nesting/);
});

const laughs = `<!DOCTYPE r [<!ENTITY e0 "ha">${lines(12, (at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`)}]>`;
const huge = "x".repeat(16_100_000);

test.each([
  ["nesting in XML", () => rdfXml(nest("<A><p>", "", "</p></A>", 2000))],
  ["nesting in JSON", () => nest('{"a:p":', "1", "}", 1000)],
  ["cardinality", () => functional("SubClassOf(:A ObjectMinCardinality(100001 :p))")],
  ["cardinality", () => manchester("Class: A SubClassOf: p min 99999999999999999999")],
  ["cardinality", () => turtle(":A rdfs:subClassOf [ owl:onProperty :p ; owl:cardinality 100001 ] .")],
  ["one XML entity", () => rdfXml("<A><p>&e12;</p></A>", laughs)],
  ["from XML entities", () => rdfXml(`<A><p>${"&e4;".repeat(2000)}</p></A>`, laughs)],
  [
    "shared blank nodes",
    () =>
      turtle(
        `:A rdfs:subClassOf _:n0 . ${lines(60, (at) => `_:n${at} owl:unionOf (_:n${at + 1} _:n${at + 1}) .`)} _:n60 owl:complementOf :B .`,
      ),
  ],
  ["one literal", () => `<a:a> <a:p> "${huge}" .`],
  ["one literal", () => functional(`DataPropertyAssertion(:d :a "${huge}")`)],
  ["one literal", () => rdfXml(`<A><p>${huge}</p></A>`)],
])("the limit on %s is stated (%#)", { timeout: 30_000 }, async (name, document) => {
  const error = await readText(document()).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(LimitError);
  expect(error.message).toContain(name);
});
