import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  classToFunctional,
  isAssertion,
  isSchemaAxiom,
  parseFunctionalAxiom,
  parseFunctionalClass,
  signatureOf,
  toFunctional,
} from "../index.ts";
import { forEachEntity } from "../signature.ts";
import { axiomForm } from "../structure/to-form.ts";
import { expression } from "../testing/arbitraries.ts";
import { functional, PREFIXES, readText } from "../testing/reading.ts";

test("a class expression is written on one line, and read back the same", () => {
  const property = fc.property(expression, fc.constantFrom({}, PREFIXES), (x, prefixes) => {
    const text = classToFunctional(x, prefixes);
    expect(text).not.toContain("\n");
    expect(parseFunctionalClass(text, prefixes)).toEqual(x);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("odd IRIs, helper names and blank nodes are kept", () => {
  const operands = ['a:b> "\n\\', "_query"].map((iri) => ({ kind: "class", iri }));
  const axiom = { kind: "classAssertion", expression: { kind: "or", operands }, individual: "_:b1" };
  expect(parseFunctionalAxiom(toFunctional(axiom))).toEqual(axiom);
});

test("the signature sorts names by their place, and the guards sort axioms", () => {
  const axioms = [
    "SubClassOf(<A> ObjectSomeValuesFrom(ObjectInverseOf(<p>) DataSomeValuesFrom(<d> <T>)))",
    "ObjectPropertyAssertion(<q> <A> _:b)",
    "AnnotationAssertion(<n> <x> <y>)",
  ].map((text) => parseFunctionalAxiom(text));
  expect(signatureOf(axioms)).toEqual({
    class: new Set("A"),
    objectProperty: new Set("pq"),
    dataProperty: new Set("d"),
    annotationProperty: new Set("n"),
    datatype: new Set("T"),
    individual: new Set("A"),
  });
  expect(axioms.map(isSchemaAxiom)).toEqual([true, false, false]);
  expect(axioms.map(isAssertion)).toEqual([false, true, false]);
});

test("an unknown predicate over several properties is a gap", async () => {
  const { axioms, gaps } = await readText(
    functional("SubClassOf(:A DataSomeValuesFrom(:d :e :near)) SubClassOf(:A :B)"),
  );
  expect(axioms).toEqual(["SubClassOf(:A :B)"]);
  expect(gaps).toMatchObject([
    { kind: "unsupported data range", line: 2, subject: expect.stringContaining("doc.owl:2") },
  ]);
});

test("the signature has the entities that functional syntax writes, in that order", async () => {
  const named = (form) =>
    form.kind === "group" ? form.parts.flatMap(named) : form.entity ? [[form.iri, form.entity]] : [];
  const check = (axiom) => {
    const visited = [];
    forEachEntity(axiom, (...entity) => visited.push(entity));
    expect(visited).toEqual(named(axiomForm(axiom)));
  };
  const { all } = await readText(readFileSync(new URL("../../fixtures/every-construct.ofn", import.meta.url)));
  all.forEach(check);
  fc.assert(
    fc.property(expression, expression, (sub, sup) => check({ kind: "subClassOf", sub, sup })),
    { seed: 1 },
  );
});
