import { XSD } from "@tyto/datatypes";
import { InputError, LimitError } from "@tyto/limits";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  classToFunctional,
  classToManchester,
  parseClassExpression,
  parseFunctionalAxiom,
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
