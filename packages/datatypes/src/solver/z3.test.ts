import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { satisfiable } from "../index.ts";
import { comparisons, rangesOver } from "../testing/arbitraries.ts";
import { literal, oneOf, or, type, within } from "../testing/notation.ts";

const UNKNOWNS = 4;
const [NUMBER, ZONED, LOCAL, STRING] = [0, 1, 2, 3];

// A value is a kind, a position (for a time, in hours) and a zone.
const THEORY = `
(declare-datatypes () ((V (v (kind Int) (at Real) (zone Int)))))
(define-fun time ((x V)) Bool (or (= (kind x) ${ZONED}) (= (kind x) ${LOCAL})))
(define-fun alike ((x V) (y V)) Bool (and (= (kind x) (kind y)) (not (= (kind x) ${STRING}))))
(define-fun lt ((x V) (y V)) Bool (ite (alike x y) (< (at x) (at y)) (and (time x) (time y) (< (+ (at x) 14) (at y)))))
(define-fun le ((x V) (y V)) Bool (or (lt x y) (and (alike x y) (= (at x) (at y)))))
(define-fun valid ((x V)) Bool (and (<= 0 (kind x) 3) (<= 0 (zone x) (ite (= (kind x) ${ZONED}) 1680 0))))`;

const RELATIONS = { "=": "=", "!=": "distinct", "<": "lt", "<=": "le" };
const FACETS = {
  minInclusive: "(le $ x)",
  minExclusive: "(lt $ x)",
  maxInclusive: "(le x $)",
  maxExclusive: "(lt x $)",
};
const TYPES = {
  integer: `(and (= (kind x) ${NUMBER}) (is_int (at x)))`,
  real: `(= (kind x) ${NUMBER})`,
  dateTime: "(time x)",
  dateTimeStamp: `(= (kind x) ${ZONED})`,
  string: `(= (kind x) ${STRING})`,
};

/** A range, with the formula in `x` that says the same. */
const leaf = (range, formula) => ({ ...range, formula });

function leaves(names, constants) {
  const name = fc.constantFrom(...names);
  const facets = fc.dictionary(fc.constantFrom(...Object.keys(FACETS)), constants, { maxKeys: 2 });
  return fc.oneof(
    fc.tuple(name, facets).map(([datatype, chosen]) => {
      const bounds = Object.entries(chosen);
      const range = type(datatype, Object.fromEntries(bounds.map(([facet, [value]]) => [facet, value])));
      return leaf(range, `(and ${TYPES[datatype]} ${bounds.map(([f, [, v]]) => FACETS[f].replace("$", v)).join(" ")})`);
    }),
    constants.map(([value, v]) => leaf(oneOf(value), `(= x ${v})`)),
  );
}

const numbers = fc.nat(6).map((n) => [literal(n / 2, "decimal"), `(v ${NUMBER} ${(n / 2).toFixed(1)} 0)`]);
const times = fc.tuple(fc.nat(5), fc.boolean()).map(([n, zoned]) => {
  const lexical = new Date(n * 7 * 3_600_000).toISOString().slice(0, zoned ? undefined : -1);
  return [literal(lexical, "dateTime"), `(v ${zoned ? ZONED : LOCAL} ${n * 7}.0 0)`];
});

const formulaOf = (range) =>
  range.formula ?? `(${range.kind} ${(range.ranges ?? [range.range]).map(formulaOf).join(" ")})`;

function assertion(c) {
  if (c.kind === "range") return `(assert (let ((x x${c.unknown})) ${formulaOf(c.range)}))`;
  const sides = `x${c.left} x${c.right}`;
  const relation = RELATIONS[c.comparison];
  return relation ? `(assert (${relation} ${sides}))` : `(assert (not (${RELATIONS[c.comparison.slice(1)]} ${sides})))`;
}

test.for([
  ["numbers", ["integer", "real"], numbers],
  ["times", ["dateTime", "dateTimeStamp"], times],
])("agrees with z3 on infinite ranges of %s", ([, names, constants], { skip }) => {
  if (spawnSync("z3", ["--version"]).error) skip("z3 is not installed");
  const universe = or(...[...names, "string"].map((name) => leaf(type(name), TYPES[name])));
  const ranges = fc.array(rangesOver(leaves(names, constants), 1), { minLength: UNKNOWNS, maxLength: UNKNOWNS });
  const problems = fc
    .sample(fc.tuple(ranges, comparisons(UNKNOWNS, 7)), { seed: 10, numRuns: 400 })
    .map(([chosen, rest]) => [...chosen.flatMap((range, i) => [within(i, range), within(i, universe)]), ...rest]);

  const unknowns = Array.from({ length: UNKNOWNS }, (_, i) => `(declare-const x${i} V) (assert (valid x${i}))`);
  const checks = problems.map((problem) => `(push) ${problem.map(assertion).join(" ")} (check-sat) (pop)`);
  const { stdout } = spawnSync("z3", ["-in"], { input: [THEORY, ...unknowns, ...checks].join("\n"), encoding: "utf8" });
  const verdicts = stdout.trim().split("\n");
  expect(problems.map((problem) => (satisfiable(problem) ? "sat" : "unsat"))).toEqual(verdicts);
  expect(new Set(verdicts).size).toBe(2);
});
