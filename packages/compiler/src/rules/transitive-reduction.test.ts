import fc from "fast-check";
import { expect, test } from "vitest";
import { is, isNot, X } from "../clause.ts";
import { reachable } from "../multimap.ts";
import { transitiveReduction } from "./transitive-reduction.ts";

const node = fc.nat(6);
const graphs = fc.array(
  fc.tuple(node, node, fc.boolean()).filter(([from, to]) => from !== to),
  { maxLength: 20 },
);
const edgeOf = (clause) => [false, true].map((sign) => clause.find(({ positive }) => positive === sign).symbol);
const above = (start, edges) => reachable([start], (at) => edges.flatMap(([from, to]) => (from === at ? to : [])));

test("what is left implies all that was given, and none of it follows from the rest", () => {
  const property = fc.property(graphs, (given) => {
    const clauses = given.map(([from, to, turned]) =>
      turned ? [is(to, X), isNot(from, X)] : [isNot(from, X), is(to, X)],
    );
    const left = transitiveReduction(clauses, () => {}).map(edgeOf);
    for (const [from, to] of given) expect(above(from, left)).toContain(to);
    for (const [at, [from, to]] of left.entries()) expect(above(from, left.toSpliced(at, 1))).not.toContain(to);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
