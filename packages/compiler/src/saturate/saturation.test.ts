import fc from "fast-check";
import { expect, test } from "vitest";
import { FIRST_FUNCTION, X } from "../clause.ts";
import { compile } from "../index.ts";
import { axiomsOf, shiq } from "../testing/axioms.ts";
import { typesOf } from "../testing/closure-types.ts";

test("every closure that is kept has one of the types of basic superposition for SHIQ", () => {
  const seen = new Set();
  const property = fc.property(shiq, fc.boolean(), (text, prune) => {
    const observe = (clause) => {
      const types = typesOf(clause);
      if (types.includes(undefined))
        throw new Error(`no type fits ${JSON.stringify(clause, ["kind", "positive", "left", "right"])}`);
      for (const type of types) seen.add(type);
    };
    compile(axiomsOf(text), { prune, observe });
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  // Type 8 is that of the facts, which the compiler never sees.
  expect([...seen].sort()).toEqual([1, 2, 3, 4, 5, 6, 7]);
});

test("a role literal on a successor, beside a class of it, has no type", () => {
  const on = (kind) => ({ kind, positive: true, symbol: 0, left: FIRST_FUNCTION, right: X });
  expect(typesOf([on("role"), on("class")])).toEqual([undefined]);
});

test.each([{}, { strategy: "pure" }, { prune: false }])(
  "counting a role with sub-roles ends, and here in a contradiction: %j",
  (options) => {
    // Without decomposition, terms grow ever deeper on these axioms.
    const axioms = axiomsOf(`
      SubObjectPropertyOf(:R :T)
      SubObjectPropertyOf(:S :T)
      SubClassOf(:C ObjectSomeValuesFrom(:R owl:Thing))
      SubClassOf(owl:Thing ObjectSomeValuesFrom(ObjectInverseOf(:S) owl:Thing))
      SubClassOf(owl:Thing ObjectMaxCardinality(1 :T))
      SubClassOf(ObjectSomeValuesFrom(:S owl:Thing) :D)
      SubClassOf(ObjectSomeValuesFrom(:R owl:Thing) ObjectComplementOf(:D))
      SubClassOf(owl:Thing :C)`);
    const { rules } = compile(axioms, { ...options, budget: 1000 });
    expect(isRefuted(rules)).toBe(true);
  },
);

/** Whether the Horn rules that speak of one individual alone already rule out that there is one. */
function isRefuted(rules) {
  const known = new Set(["hu"]);
  const local = rules.filter(
    ({ head, body }) => head.length < 2 && [...head, ...body].every(({ terms }) => terms?.length === 1),
  );
  for (let before = 0; known.size > before; ) {
    before = known.size;
    for (const { head, body } of local)
      if (body.every(({ predicate }) => known.has(predicate))) known.add(head[0]?.predicate);
  }
  return known.has(undefined);
}
