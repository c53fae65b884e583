import { OWL, RDFS, XSD } from "@tyto/datatypes";
import { open } from "@tyto/reasoner";
import fc from "fast-check";
import { expect, it } from "vitest";
import { NS, scratch } from "../../../knowledge/src/testing/fixtures.ts";

// A pattern about the schema has to match just the axioms that `entails` confirms. That refutes one counterexample for
// each, and shares no code with the patterns.

const { functional } = scratch();
const CLASSES = [":A", ":B", ":C"];
const PROPERTIES = [":p", ":q"];
const DATA = [":d", ":e"];
const DECLARATIONS = [
  ...CLASSES.map((name) => `Class(${name})`),
  ...PROPERTIES.map((name) => `ObjectProperty(${name})`),
  ...DATA.map((name) => `DataProperty(${name})`),
].map((entity) => `Declaration(${entity})`);
const CHARACTERISTICS = "Functional InverseFunctional Reflexive Irreflexive Symmetric Asymmetric Transitive".split(" ");

const form = (name, ...parts) => fc.tuple(...parts).map((all) => `${name}(${all.join(" ")})`);
const named = fc.constantFrom(...CLASSES);
const role = fc.oneof(fc.constantFrom(...PROPERTIES), form("ObjectInverseOf", fc.constantFrom(...PROPERTIES)));
const datum = fc.constantFrom(...DATA);
const datatype = fc.constantFrom("xsd:integer", "xsd:byte", "xsd:string");
const concept = fc.oneof(
  { arbitrary: named, weight: 3 },
  fc.constantFrom("owl:Thing", "ObjectOneOf(:o)"),
  form("ObjectComplementOf", named),
  form("ObjectUnionOf", named, named),
  form("ObjectSomeValuesFrom", role, named),
  form("ObjectAllValuesFrom", role, named),
  form("DataSomeValuesFrom", datum, datatype),
);
const axiom = fc.oneof(
  { arbitrary: form("SubClassOf", concept, concept), weight: 3 },
  form("DisjointClasses", named, concept),
  form("SubObjectPropertyOf", role, role),
  form("InverseObjectProperties", role, role),
  form("DisjointObjectProperties", fc.constant(":p"), role),
  form("ObjectPropertyDomain", role, concept),
  fc.constantFrom(...CHARACTERISTICS).chain((name) => form(`${name}ObjectProperty`, role)),
  form("SubDataPropertyOf", datum, datum),
  form("DataPropertyDomain", datum, concept),
  form("DataPropertyRange", datum, datatype),
  form("FunctionalDataProperty", datum),
);

const ALL = [...CLASSES, "owl:Thing", "owl:Nothing"];
const DATATYPES = ["xsd:decimal", "xsd:short", "xsd:string", "rdfs:Literal"];
const SOME = "[ owl:onProperty :p ; owl:someValuesFrom ?y ]";
const ALL_OF = "[ owl:onProperty [ owl:inverseOf ?y ] ; owl:allValuesFrom :A ]";

/** A pattern, and for each kind of name: the values of ?x, those of ?y, and the axiom. */
const PATTERNS = [
  ["?x rdfs:subClassOf ?y", [ALL, ALL, "SubClassOf(?x ?y)"]],
  ["?x owl:equivalentClass ?y", [ALL, ALL, "EquivalentClasses(?x ?y)"]],
  ["?x owl:disjointWith ?y", [ALL, ALL, "SubClassOf(?x ObjectComplementOf(?y))"]],
  [`?x rdfs:subClassOf ${SOME}`, [ALL, ALL, "SubClassOf(?x ObjectSomeValuesFrom(:p ?y))"]],
  [`${ALL_OF} rdfs:subClassOf ?x`, [ALL, PROPERTIES, "SubClassOf(ObjectAllValuesFrom(ObjectInverseOf(?y) :A) ?x)"]],
  [`?x a ${SOME} FILTER(?x = :i)`, [[":i"], ALL, "ClassAssertion(ObjectSomeValuesFrom(:p ?y) ?x)"]],
  [
    "?x rdfs:subPropertyOf ?y",
    [PROPERTIES, PROPERTIES, "SubObjectPropertyOf(?x ?y)"],
    [DATA, DATA, "SubDataPropertyOf(?x ?y)"],
  ],
  ["?x owl:inverseOf ?y", [PROPERTIES, PROPERTIES, "InverseObjectProperties(?x ?y)"]],
  [
    "?x owl:propertyDisjointWith ?y FILTER(?x != ?y)",
    [[":p"], [":q"], "DisjointObjectProperties(?x ?y)"],
    [[":q"], [":p"], "DisjointObjectProperties(?x ?y)"],
    [[":d"], [":e"], "DisjointDataProperties(?x ?y)"],
    [[":e"], [":d"], "DisjointDataProperties(?x ?y)"],
  ],
  ["?x rdfs:domain ?y", [PROPERTIES, ALL, "ObjectPropertyDomain(?x ?y)"], [DATA, ALL, "DataPropertyDomain(?x ?y)"]],
  [
    `?x rdfs:range ?y FILTER(?y IN (${[...ALL, ...DATATYPES]}))`,
    [PROPERTIES, ALL, "ObjectPropertyRange(?x ?y)"],
    [DATA, DATATYPES, "DataPropertyRange(?x ?y)"],
  ],
  [
    "?x rdfs:subPropertyOf owl:bottomObjectProperty FILTER(?x != owl:bottomObjectProperty)",
    [PROPERTIES, [""], "ObjectPropertyDomain(?x owl:Nothing)"],
  ],
  ...CHARACTERISTICS.map((name) => [
    `?x a owl:${name}Property`,
    [PROPERTIES, [""], `${name}ObjectProperty(?x)`],
    ...(name === "Functional" ? [[DATA, [""], "FunctionalDataProperty(?x)"]] : []),
  ]),
];

const short = (term) =>
  term?.value.replace(NS, ":").replace(OWL, "owl:").replace(RDFS, "rdfs:").replace(XSD, "xsd:") ?? "";

it("matches the axioms that are entailed", async () => {
  let compared = 0;
  const ontologies = fc.array(axiom, { minLength: 4, maxLength: 8 });
  const patterns = fc.shuffledSubarray(PATTERNS, { minLength: 3, maxLength: 3 });
  const property = fc.asyncProperty(ontologies, patterns, async (axioms, chosen) => {
    const base = await open([functional([...DECLARATIONS, ...axioms, "ClassAssertion(:A :i)"].join("\n"))]);
    try {
      if ((await base.check()).verdict !== "consistent") return;
      for (const [pattern, ...kinds] of chosen) {
        const result = await base.query(`SELECT ?x ?y { ${pattern} }`);
        const found = [];
        for await (const { x, y } of result) found.push(`${short(x)} ${short(y)}`);
        const verdicts = new Map();
        for (const [xs, ys, claim] of kinds) {
          for (const [x, y] of xs.flatMap((x) => ys.map((y) => [x, y]))) {
            const conclusion = functional(claim.replace("?x", x).replace("?y", y));
            verdicts.set(`${x} ${y}`, (await base.entails(conclusion)).verdict);
          }
        }
        if (result.gaps.length > 0 || [...verdicts.values()].includes("unknown")) continue;
        expect(found.sort(), pattern).toEqual([...verdicts.keys()].filter((key) => verdicts.get(key) === "yes").sort());
        compared++;
      }
    } finally {
      base.close();
    }
  });
  await fc.assert(property, { seed: 3, numRuns: 25 });
  expect(compared).toBeGreaterThan(30);
});
