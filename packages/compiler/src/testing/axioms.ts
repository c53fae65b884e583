import { readFileSync } from "node:fs";
import { XSD } from "@tyto/datatypes";
import { parseFunctionalAxiom, type SchemaAxiom } from "@tyto/owl";
import fc from "fast-check";

const PREFIXES = {
  "": "http://example.org/",
  xsd: XSD,
  owl: "http://www.w3.org/2002/07/owl#",
  swrlb: "http://www.w3.org/2003/11/swrlb#",
};

/** One axiom a line, in functional syntax. */
export function axiomsOf(text: string): SchemaAxiom[] {
  const lines = text.split("\n").filter((line) => line.trim() && !line.startsWith("#"));
  return lines.map((line) => parseFunctionalAxiom(line, PREFIXES) as SchemaAxiom);
}

export const fixture = (name: string): SchemaAxiom[] =>
  axiomsOf(readFileSync(new URL(`../fixtures/${name}.axioms`, import.meta.url), "utf8"));

type Text = fc.Arbitrary<string>;

const form = (name: string, ...parts: Text[]): Text => fc.tuple(...parts).map((each) => `${name}(${each.join(" ")})`);
const ontology = (...axioms: Text[]): Text =>
  fc.array(fc.oneof(...axioms), { minLength: 3, maxLength: 8, size: "max" }).map((lines) => lines.join("\n"));

const named = fc.constantFrom(":A", ":B", ":C", ":D");
const simple = fc.constantFrom(":r", ":r", ":s", "ObjectInverseOf(:r)", "ObjectInverseOf(:s)");
const role = fc.oneof(simple, simple, fc.constant(":t"));
const [one, few] = [fc.constant("1"), fc.constantFrom("1", "2")];
const aboutRoles = fc.oneof(
  form("SubObjectPropertyOf", simple, role),
  form("FunctionalObjectProperty", simple),
  fc.constant("TransitiveObjectProperty(:t)"),
);

const nested = (depth: number, around: (inner: Text) => Text[]): Text =>
  depth === 0 ? named : fc.oneof(named, ...around(nested(depth - 1, around)));

const anywhere = nested(2, (inner) => [
  form("ObjectIntersectionOf", inner, inner),
  form("ObjectUnionOf", inner, inner),
  form("ObjectComplementOf", inner),
  form("ObjectSomeValuesFrom", role, inner),
  form("ObjectAllValuesFrom", role, inner),
  form("ObjectMinCardinality", few, simple, inner),
  form("ObjectMaxCardinality", few, simple, inner),
]);
const premise = nested(2, (inner) => [
  form("ObjectIntersectionOf", inner, inner),
  form("ObjectUnionOf", inner, inner),
  form("ObjectSomeValuesFrom", role, inner),
]);
const conclusion = nested(2, (inner) => [
  form("ObjectIntersectionOf", inner, inner),
  form("ObjectComplementOf", premise),
  form("ObjectSomeValuesFrom", role, inner),
  form("ObjectAllValuesFrom", role, inner),
  form("ObjectMinCardinality", few, simple, inner),
  form("ObjectMaxCardinality", one, simple, premise),
]);

export const shiq: Text = ontology(
  form("SubClassOf", named, anywhere),
  form("SubClassOf", named, anywhere),
  form("SubClassOf", anywhere, named),
  aboutRoles,
);
export const hornShiq: Text = ontology(
  form("SubClassOf", premise, conclusion),
  form("SubClassOf", named, conclusion),
  aboutRoles,
);
