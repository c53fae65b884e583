import { open } from "@tyto/reasoner";
import fc from "fast-check";
import { expect, test } from "vitest";
import { names, scratch } from "../../../knowledge/src/testing/fixtures.ts";
import { axiomsIn, chase, knowledgeBases } from "../testing/chase.ts";

const { SEED = "1", RUNS = "150" } = process.env;
const { functional } = scratch();

test.each([
  { top: false, nominals: false },
  { top: true, nominals: false },
])("chains give the facts of the least model: %j", async (features) => {
  const property = fc.asyncProperty(knowledgeBases(features), async (statements) => {
    const axioms = axiomsIn(statements);
    const base = await open([functional(axioms)]);
    const [facts, { gaps }] = [await names(base.materialize()), await base.check()];
    base.close();
    expect({ facts, gaps }, axioms).toEqual({ facts: chase(statements), gaps: [] });
  });
  await fc.assert(property, { seed: Number(SEED), numRuns: Number(RUNS) });
});
