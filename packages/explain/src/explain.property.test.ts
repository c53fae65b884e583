import { reasonOver } from "@tyto/knowledge";
import { Limits } from "@tyto/limits";
import { parseFunctionalAxiom, parseFunctionalClass, toManchester } from "@tyto/owl";
import fc from "fast-check";
import { expect, test } from "vitest";
import { NS } from "../../knowledge/src/testing/fixtures.ts";
import { explain, explainWithGaps } from "./explain.ts";

const prefixes = { "": NS };
const [CLASSES, INDIVIDUALS] = [
  ["A", "B", "C"],
  ["a", "b", "c"],
];
const pick = (names) => fc.constantFrom(...names.map((name) => `:${name}`));
const form = (head, ...parts) => fc.tuple(...parts).map((written) => `${head}(${written.join(" ")})`);
const [name, individual, property] = [pick(CLASSES), pick(INDIVIDUALS), pick(["r", "s"])];
const expression = fc.oneof(
  name,
  name,
  form("ObjectComplementOf", name),
  form("ObjectUnionOf", name, name),
  form("ObjectSomeValuesFrom", property, name),
  form("ObjectAllValuesFrom", property, name),
  form("ObjectMaxCardinality", fc.constantFrom(1, 2), property),
);
const axiom = fc.oneof(
  { weight: 4, arbitrary: form("SubClassOf", expression, expression) },
  form("SubObjectPropertyOf", property, property),
  form("InverseObjectProperties", property, property),
  form("ObjectPropertyRange", property, expression),
);
const fact = fc.oneof(
  { weight: 3, arbitrary: form("ClassAssertion", expression, individual) },
  { weight: 3, arbitrary: form("ObjectPropertyAssertion", property, individual, individual) },
  form("SameIndividual", individual, individual),
  form("DifferentIndividuals", individual, individual),
);
const DECLARED = [
  ...CLASSES.map((each) => `Declaration(Class(:${each}))`),
  ...INDIVIDUALS.map((each) => `Declaration(NamedIndividual(:${each}))`),
];

const parse = (text) => parseFunctionalAxiom(text, prefixes);
const show = (each) => toManchester(each, (iri) => iri.replace(NS, ""));

async function over(axioms, task) {
  const limits = new Limits();
  const reasoner = await reasonOver({ axioms: [...DECLARED.map(parse), ...axioms], prefixes }, {}, limits);
  try {
    return await task(reasoner, limits);
  } finally {
    reasoner.close();
  }
}

const isContradictory = (axioms) => over(axioms, (reasoner, limits) => !reasoner.check(limits).consistent);

// The judge reads the printed lines back, and refutes the claim's negation, which is not how `explain` proves it.
test("an explanation entails its claim, and no longer does with any one line removed", async () => {
  const seen = { answers: 0, clashes: 0, cases: 0 };
  const knowledge = fc.tuple(
    fc.array(axiom, { minLength: 3, maxLength: 6 }),
    fc.array(fact, { minLength: 3, maxLength: 7 }),
  );
  const holds = async ([schema, facts], claimed) => {
    const axioms = [...schema, ...facts].map(parse);
    const isClash = await isContradictory(axioms);
    const operand = parseFunctionalClass(claimed, prefixes);
    const denial = isClash
      ? []
      : [{ kind: "classAssertion", individual: `${NS}a`, expression: { kind: "not", operand } }];
    const request = isClash ? {} : { individual: "a", class: claimed };
    const explanation = await over(axioms, (reasoner, limits) => explain(reasoner, request, limits));
    expect(explanation !== undefined).toBe(await isContradictory([...axioms, ...denial]));
    if (!explanation) return;

    const stated = new Map(axioms.map((each) => [show(each), each]));
    const texts = [...explanation.axioms, ...explanation.facts].map(({ text }) => text);
    expect([...stated.keys()]).toEqual(expect.arrayContaining(texts));
    const proves = (some) => isContradictory([...some.map((text) => stated.get(text)), ...denial]);
    expect(await proves(texts)).toBe(true);
    for (const text of texts) expect(await proves(texts.filter((other) => other !== text))).toBe(false);
    for (const { uses } of explanation.cases) expect(texts).toEqual(expect.arrayContaining(uses));
    seen[isClash ? "clashes" : "answers"]++;
    if (explanation.cases.length > 0) seen.cases++;
  };
  await fc.assert(fc.asyncProperty(knowledge, name, holds), { seed: 7, numRuns: 80 });
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(1);
}, 120_000);

test("with no bound, the explanations of a subsumption are just the minimal subsets that entail it", async () => {
  let several = 0;
  const simple = fc.oneof(name, name, name, expression);
  const ontology = fc.uniqueArray(form("SubClassOf", simple, simple), { minLength: 5, maxLength: 5 });
  const holds = async (texts) => {
    const axioms = texts.map(parse);
    if (await isContradictory(axioms)) return;
    const denial = parse("ClassAssertion(ObjectIntersectionOf(:A ObjectComplementOf(:B)) :a)");
    const partOf = (bits) => axioms.filter((_, at) => bits & (1 << at));
    const minimal = [];
    for (let bits = 0; bits < 1 << axioms.length; bits++) {
      if (minimal.some((smaller) => (smaller & bits) === smaller)) continue;
      if (await isContradictory([...partOf(bits), denial])) minimal.push(bits);
    }
    const request = { axiom: "A SubClassOf B", max: 99 };
    const { explanations } = await over(axioms, (reasoner, limits) => explainWithGaps(reasoner, request, limits));
    expect(explanations.map((each) => `${each.axioms.map(({ text }) => text).sort()}`).sort()).toEqual(
      minimal.map((bits) => `${partOf(bits).map(show).sort()}`).sort(),
    );
    if (minimal.length > 1) several++;
  };
  await fc.assert(fc.asyncProperty(ontology, holds), { seed: 3, numRuns: 30 });
  expect(several).toBeGreaterThan(1);
}, 120_000);
