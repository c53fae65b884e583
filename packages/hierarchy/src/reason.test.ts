import { readOntology, toFunctional } from "@tyto/owl";
import { InconsistentError, reason } from "@tyto/reasoner";
import { expect, test } from "vitest";
import { NS, scratch } from "../../knowledge/src/testing/fixtures.ts";

const { functional } = scratch();
const source = functional(`<urn:zoo> Annotation(rdfs:comment "a zoo")
  SubClassOf(Annotation(rdfs:comment "by law") :Vet ObjectSomeValuesFrom(:feeds :Animal)) SubClassOf(:Keeper :Person)
  EquivalentClasses(:Keeper ObjectSomeValuesFrom(:feeds :Animal)) EquivalentClasses(:Feeder ObjectSomeValuesFrom(:feeds :Animal))
  SubClassOf(:Ghost ObjectIntersectionOf(:Vet ObjectComplementOf(:Person))) AnnotationAssertion(rdfs:label :Vet "vet"@en)
  ClassAssertion(:Vet :ann) ObjectPropertyAssertion(:feeds :bob :rex) ClassAssertion(:Animal :rex)`);
const NEW = [
  "ClassAssertion(:Feeder :bob)",
  "ClassAssertion(:Keeper :bob)",
  "EquivalentClasses(:Feeder :Keeper)",
  "SubClassOf(:Feeder :Person)",
  "SubClassOf(:Ghost <http://www.w3.org/2002/07/owl#Nothing>)",
  "SubClassOf(:Vet :Feeder)",
  "SubClassOf(:Vet :Keeper)",
];

async function contentOf(document) {
  const { ontology } = await readOntology([document]);
  const written = ontology.axioms
    .filter(({ kind }) => kind !== "declaration")
    .map((axiom) => toFunctional(axiom, { "": NS }) + (axiom.annotations?.[0]?.value.lexical ?? ""));
  return { iri: ontology.iri, annotations: ontology.annotations, axioms: written.sort() };
}

test.each(["turtle", "rdfxml", "functional"])("in %s it has all that went in, and the inferences", async (syntax) => {
  const reasoned = async (options) => contentOf({ text: [...(await reason([source], options)).text].join("") });
  const before = await contentOf(source);
  expect(before.axioms).toContainEqual(expect.stringContaining("by law"));
  expect(await reasoned({ syntax })).toEqual({ ...before, axioms: [...before.axioms, ...NEW].sort() });
  expect((await reasoned({ syntax, onlyNew: true })).axioms).toEqual(NEW);
});

test("its own output has nothing more to infer", async () => {
  const text = [...(await reason([source])).text].join("");
  expect((await reason([{ text }])).inferred).toBe(0);
});

test("it warns of unsatisfiable classes, reports gaps, and refuses a contradiction", async () => {
  const warnings = [];
  await reason([source], { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining("unsatisfiable classes: 1")]);
  expect((await reason([functional("Import(<urn:absent>)")])).gaps).toHaveLength(1);
  await expect(reason([source, functional("ClassAssertion(:Ghost :boo)")])).rejects.toThrow(InconsistentError);
});
