import { expect, it } from "vitest";
import { readHierarchy } from "./konclude-hierarchy.ts";

const OWL = "http://www.w3.org/2002/07/owl#";
const axiom = (kind, ...iris) => `<${kind}>\n${iris.map((iri) => `<Class IRI="${iri}"/>\n`).join("")}</${kind}>\n`;

it("closes a taxonomy, with its equivalent, empty and universal classes", () => {
  const xml = [
    axiom("SubClassOf", "a", "b"),
    axiom("EquivalentClasses", "b", "c&amp;"),
    axiom("SubClassOf", "c&amp;", `${OWL}Thing`),
    axiom("EquivalentClasses", "all", `${OWL}Thing`),
    axiom("EquivalentClasses", "none", `${OWL}Nothing`),
  ].join("");
  const pairs = [...readHierarchy(xml)].map((pair) => pair.join(" ").replace(OWL, ""));
  expect(pairs.sort()).toEqual(["a all", "a b", "a c&", "b all", "b c&", "c& all", "c& b", "none Nothing"]);
});
