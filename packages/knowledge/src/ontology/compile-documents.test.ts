import { readFileSync } from "node:fs";
import { compile, open } from "@tyto/reasoner";
import { expect, test } from "vitest";
import { names, scratch } from "../testing/fixtures.ts";

const { functional, turtle, path } = scratch();

test("a program with a coined prefix is short, and gives the same names back", async () => {
  const iri = (number) => `<http://example.org/birds/C${number}>`;
  const axioms = Array.from({ length: 1000 }, (_, at) => `SubClassOf(${iri(at + 1)} ${iri(at >> 1)})`);
  const output = path("dlp");
  await compile([functional(`${axioms.join("\n")} AnnotationAssertion(rdfs:label ${iri(0)} "bird")`)], { output });
  expect(readFileSync(output, "utf8").match(/example.org\/birds/g)).toHaveLength(1);
  const base = await open([output, turtle(`:a a ${iri(3)} .`)]);
  expect(await names(base.materialize())).toEqual(["a type C0", "a type C1", "a type C3"]);
  expect(await names(base.instances("bird"))).toEqual(["a"]);
  base.close();
});

test("a gap in an axiom has the axiom's file and line", async () => {
  const file = functional("TransitiveObjectProperty(:t)\n\nFunctionalObjectProperty(:t)");
  const placed = { gaps: [{ kind: "number restriction on a non-simple property", file, line: 3 }] };
  expect(await compile([file], { output: path("dlp") })).toMatchObject(placed);
  const base = await open([file]);
  expect(await base.check()).toMatchObject(placed);
  base.close();
});

test("a warning that repeats is given three times, and then counted", async () => {
  const messages = [];
  const strays = Array.from({ length: 8 }, (_, at) => `:A rdfs:madeUp${at} "text" .`).join("\n");
  await compile([turtle(strays)], { output: path("dlp"), onWarning: (message) => messages.push(message) });
  expect(messages).toHaveLength(3);
  expect(messages[2]).toMatch(/madeUp2 .* \(and 5 more like it\)$/);
});
