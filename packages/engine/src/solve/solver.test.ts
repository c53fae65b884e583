import fc from "fast-check";
import { expect, test } from "vitest";
import { ModelSearch } from "./model-search.ts";
import { not } from "./solver.ts";
import { Theory } from "./theory.ts";

/* A clause here is a list of numbers: `n` for variable n, and `-n` for its negation. */

const VARIABLES = 10;
const idle = () => {};

function load(variables, clauses) {
  const theory = new Theory(idle);
  const positives = Array.from({ length: variables }, (_, index) => theory.addVariable(index));
  const literalOf = (n) => (n > 0 ? positives[n - 1] : not(positives[-n - 1]));
  for (const clause of clauses) theory.addClause(clause.map(literalOf), () => []);
  const search = new ModelSearch(theory, idle, idle);
  search.satisfyAll();
  return { satisfiable: theory.clashes.length === 0, search, literalOf };
}

test("satisfiability and consequences are those of the truth table", () => {
  const all = Array.from({ length: VARIABLES }, (_, index) => [index + 1, -index - 1]).flat();
  const clause = fc.array(fc.constantFrom(...all), { minLength: 2, maxLength: 4, size: "max" });
  const isTrue = (n, bits) => n > 0 === Boolean(bits & (1 << (Math.abs(n) - 1)));
  const outcomes = new Set();
  const property = fc.property(fc.array(clause, { minLength: 10, maxLength: 70, size: "max" }), (clauses) => {
    const models = [...new Array(2 ** VARIABLES).keys()].filter((bits) =>
      clauses.every((each) => each.some((n) => isTrue(n, bits))),
    );
    const { satisfiable, search, literalOf } = load(VARIABLES, clauses);
    outcomes.add(satisfiable);
    expect(satisfiable).toBe(models.length > 0);
    if (!satisfiable) return;
    const isEntailed = search.entailed(Int32Array.from(all, literalOf));
    expect(all.filter((n) => isEntailed(literalOf(n)))).toEqual(
      all.filter((n) => models.every((bits) => isTrue(n, bits))),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect(outcomes.size).toBe(2);
});

/** Hard enough for restarts, and for learnt clauses to be forgotten. */
test.each([
  [8, 8, true],
  [9, 8, false],
])("%i pigeons in %i holes: %s", (pigeons, holes, expected) => {
  const rows = Array.from({ length: pigeons }, (_, p) => Array.from({ length: holes }, (_, h) => p * holes + h + 1));
  const apart = rows.flatMap((row, p) => rows.slice(0, p).flatMap((other) => row.map((n, h) => [-n, -other[h]])));
  expect(load(pigeons * holes, [...rows, ...apart]).satisfiable).toBe(expected);
});
