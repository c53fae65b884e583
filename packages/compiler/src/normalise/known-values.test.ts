import { open } from "@tyto/reasoner";
import fc from "fast-check";
import { expect, test } from "vitest";
import { names, scratch } from "../../../knowledge/src/testing/fixtures.ts";

const { SEED = "1", RUNS = "60" } = process.env;
const { functional } = scratch();

const text = (parts, ...choices) =>
  fc.tuple(...choices).map((chosen) => parts.reduce((all, part, at) => all + chosen[at - 1] + part));
const PROPERTIES = [":t", ":u", ":s"];
const named = fc.constantFrom(":A", ":B");
const property = fc.constantFrom(...PROPERTIES);
const value = fc.constantFrom('"1"^^xsd:integer', '"2"^^xsd:integer', '"-1"^^xsd:integer', '"a"');
const range = fc.oneof(
  fc.constantFrom("rdfs:Literal", "xsd:integer", "xsd:positiveInteger", "xsd:string", "DataComplementOf(xsd:string)"),
  text`DataOneOf(${value} ${value})`,
);
const hasValue = text`DataHasValue(${property} ${value})`;
const some = text`DataSomeValuesFrom(${property} ${range})`;
const restriction = fc.oneof(
  hasValue,
  some,
  text`DataAllValuesFrom(${property} ${range})`,
  text`DataMaxCardinality(1 ${property} ${range})`,
);
const axiom = fc.oneof(
  { weight: 3, arbitrary: text`SubClassOf(${named} ${hasValue})` },
  { weight: 4, arbitrary: text`SubClassOf(${named} ${restriction})` },
  { weight: 3, arbitrary: text`SubClassOf(${fc.oneof(hasValue, some)} ${fc.constantFrom(":A", ":P", ":Q")})` },
  text`SubClassOf(${named} ObjectUnionOf(${hasValue} ${restriction}))`,
  text`SubDataPropertyOf(${property} ${property})`,
  text`FunctionalDataProperty(${property})`,
  text`DataPropertyRange(${property} ${range})`,
);

const MEMBER = "ObjectIntersectionOf(:A :B)";
const below = (expression) => `ObjectSomeValuesFrom(:r ObjectSomeValuesFrom(:r ${expression}))`;
/** What follows of an unnamed element shows on the individual above it. */
const UNNAMED = `ClassAssertion(${below(MEMBER)} :a)
  ${[..."ABPQ"].map((one) => `SubClassOf(${below(`:${one}`)} :Above${one})`).join("\n")}`;
const NAMED = `ClassAssertion(${MEMBER} :a)`;
/** They say nothing of the rest, and leave the values to the engine. */
const COMPARED = PROPERTIES.map((one) => `DisjointDataProperties(:unused ${one})`).join("\n");

async function factsOf(...axioms) {
  const base = await open([functional(axioms.join("\n"))]);
  const { verdict } = await base.check();
  const facts = verdict === "consistent" ? await names(base.materialize()) : [verdict];
  base.close();
  return facts;
}

test("known values as classes give what the engine finds with a successor for each", async () => {
  const same = fc.asyncProperty(fc.array(axiom, { minLength: 3, maxLength: 9, size: "max" }), async (axioms) => {
    const given = `SubDataPropertyOf(:t :s) ${axioms.join("\n")}`;
    const expected = await factsOf(given, NAMED, COMPARED);
    expect(await factsOf(given, NAMED)).toEqual(expected);
    const above = (await factsOf(given, UNNAMED)).map((fact) => fact.replace("Above", ""));
    expect(above).toEqual(expected.filter((fact) => /type|inconsistent/.test(fact)));
  });
  await fc.assert(same, { seed: Number(SEED), numRuns: Number(RUNS) });
});
