import { readFileSync } from "node:fs";
import { XSD } from "@tyto/datatypes";
import { InputError, LimitError } from "@tyto/limits";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  classToFunctional,
  classToManchester,
  isAssertion,
  isSchemaAxiom,
  labelIn,
  parseClassExpression,
  parseFunctionalAxiom,
  parseManchesterAxiom,
  quoteName,
  signatureOf,
  toFunctional,
  toManchester,
} from "../index.ts";
import { damaged, expression } from "../testing/arbitraries.ts";
import { manchester, PREFIXES, readText } from "../testing/reading.ts";

const KINDS = { class: /^[AB]/, objectProperty: /^[pq]$/, dataProperty: /^[de]$/, individual: /^[ij]$/ };
const names = {
  resolve(written, kinds) {
    const kind = kinds.find((candidate) => KINDS[candidate]?.test(written));
    if (!kind) throw new InputError(`unknown name ${written}`);
    return { iri: PREFIXES[""] + written, kind };
  },
};
const name = (iri) => iri.replace(PREFIXES[""], "").replace(XSD, "xsd:");

test("a class expression reads back as it was written", () => {
  const property = fc.property(expression, (x) => {
    expect(parseClassExpression(classToManchester(x, name), names)).toEqual(x);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  [
    "A or not B and p some A",
    "ObjectUnionOf(:A ObjectIntersectionOf(ObjectComplementOf(:B) ObjectSomeValuesFrom(:p :A)))",
  ],
  [
    "A that inverse p min 2 and Thing",
    "ObjectIntersectionOf(:A ObjectMinCardinality(2 ObjectInverseOf(:p)) owl:Thing)",
  ],
  ["not p only not A", "ObjectComplementOf(ObjectAllValuesFrom(:p ObjectComplementOf(:A)))"],
  [
    "d some int[<5,>2]",
    'DataSomeValuesFrom(:d DatatypeRestriction(xsd:int xsd:maxExclusive "5"^^xsd:integer xsd:minExclusive "2"^^xsd:integer))',
  ],
  [
    "d only {-1.5, 2f, 1e3, true}",
    'DataAllValuesFrom(:d DataOneOf("-1.5"^^xsd:decimal "2"^^xsd:float "1e3"^^xsd:double "true"^^xsd:boolean))',
  ],
  [
    "d only {INFf, -INFf, NaNf}",
    'DataAllValuesFrom(:d DataOneOf("INF"^^xsd:float "-INF"^^xsd:float "NaN"^^xsd:float))',
  ],
  ["(d, e) only not tyto:greaterThan", "DataAllValuesFrom(:e :d DataComplementOf(tyto:lessThan))"],
])("reads %s", (text, expected) => {
  expect(classToFunctional(parseClassExpression(text, names), PREFIXES)).toBe(expected);
});

test.each([
  ["A and", "expected a class expression, found the end of the text"],
  ["A B", 'expected "and", "or" or the end of the expression, found "B" at character 3'],
  ["p some C", "unknown name C"],
  ["p min x", "expected a non-negative integer"],
])("refuses %s", (text, message) => {
  expect(() => parseClassExpression(text, names)).toThrow(message);
});

test("a damaged expression gives a result or a clear error", () => {
  const property = fc.property(
    expression.chain((x) => damaged(classToManchester(x, name))),
    (text) => {
      try {
        return "kind" in parseClassExpression(text, names);
      } catch (error) {
        return error instanceof InputError || error instanceof LimitError;
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([
  ["SubClassOf(:A ObjectIntersectionOf(:B ObjectSomeValuesFrom(:p :A)))", "A SubClassOf B and (p some A)"],
  ["DisjointClasses(:A :B :C)", "DisjointClasses: A, B, C"],
  ["SubObjectPropertyOf(ObjectPropertyChain(:p ObjectInverseOf(:q)) :p)", "p o inverse (q) SubPropertyOf p"],
  ['NegativeDataPropertyAssertion(:d :i "5"^^xsd:integer)', "not (i d 5)"],
  [
    "DLSafeRule(Body(ClassAtom(:A Variable(var:x))) Head(ObjectPropertyAtom(:p Variable(var:x) :i)))",
    "Rule: A(?x) -> p(?x, i)",
  ],
])("writes %s", (text, expected) => {
  expect(toManchester(parseFunctionalAxiom(text, PREFIXES), name)).toBe(expected);
});

test("in a document, a quoted name needs a frame of its own", async () => {
  const use = "Individual: a Types: 'barn owl'";
  await expect(readText(manchester(`Class: B Annotations: rdfs:label "barn owl"\n${use}`))).rejects.toThrow(
    "doc.owl:3: no frame is called 'barn owl'",
  );
  expect((await readText(manchester(`${use} Class: 'barn owl'`))).axioms).toHaveLength(1);
});

test("each logical axiom but a rule reads back as it was written, with labels for names", async () => {
  const { all } = await readText(readFileSync(new URL("../../fixtures/every-construct.ofn", import.meta.url)));
  const axioms = all.filter((x) => (isSchemaAxiom(x) || isAssertion(x)) && x.kind !== "rule");
  const signature = signatureOf(axioms);
  const byLabel = {
    resolve(written, kinds) {
      const iri = labelIn(written)?.replace("it's ", "");
      const kind = kinds.find((one) => signature[one].has(iri)) ?? kinds.find((one) => one === "datatype");
      if (!iri || !kind) throw new InputError(`unknown name ${written}`);
      return { iri, kind };
    },
  };
  expect(axioms.length).toBeGreaterThan(30);
  for (const axiom of axioms) {
    const text = toManchester(axiom, (iri) => quoteName(`it's ${iri}`));
    expect(parseManchesterAxiom(text, byLabel), text).toEqual(axiom);
  }
});

test("any inclusion reads back as it was written", () => {
  const property = fc.property(expression, expression, fc.boolean(), (sub, sup, isInclusion) => {
    const axiom = isInclusion ? { kind: "subClassOf", sub, sup } : { kind: "equivalentClasses", classes: [sub, sup] };
    expect(parseManchesterAxiom(toManchester(axiom, name), names)).toEqual(axiom);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  ["A SubClassOf: B", "SubClassOf(:A :B)"],
  ["p min 2 subClassOf B", "SubClassOf(ObjectMinCardinality(2 :p) :B)"],
  ["inverse p EquivalentTo q", "EquivalentObjectProperties(ObjectInverseOf(:p) :q)"],
  ["i Types: p some A", "ClassAssertion(ObjectSomeValuesFrom(:p :A) :i)"],
  ["Transitive: p", "TransitiveObjectProperty(:p)"],
])("reads the axiom %s", (text, expected) => {
  expect(toFunctional(parseManchesterAxiom(text, names), PREFIXES)).toBe(expected);
});

test.each([
  ["A SubClasOf B", "has none of SubClassOf"],
  ["A SubClassOf C", "unknown name C"],
  ["A SubClassOf B B", "expected the end of the axiom"],
])("refuses the axiom %s", (text, message) => {
  expect(() => parseManchesterAxiom(text, names)).toThrow(message);
});

test("a label may have apostrophes, and any label can be quoted", () => {
  const byLabel = { resolve: (written, [kind]) => ({ iri: labelIn(written) ?? written, kind }) };
  const { operands } = parseClassExpression("'Crohn's disease' and '5'-end' and 'oligo 3''", byLabel);
  expect(operands.map(({ iri }) => iri)).toEqual(["Crohn's disease", "5'-end", "oligo 3'"]);
  const labels = fc.oneof(fc.string(), fc.constantFrom("some", "INFf", "true", "12", "a:b", "a\\"));
  fc.assert(
    fc.property(labels, (iri) => {
      expect(parseClassExpression(quoteName(iri), byLabel)).toEqual({ kind: "class", iri });
    }),
    { seed: 1 },
  );
});
