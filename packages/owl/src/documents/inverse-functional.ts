import type { Axiom, Iri, ObjectProperty } from "../model.ts";
import { ANYTHING } from "../vocabulary.ts";
import type { Kinds } from "./kinds.ts";

/** OWL 2 has no inverse-functional data property. What people mean by one is a key for all things. */
export function keyOn(dataProperty: Iri): Axiom {
  return { kind: "hasKey", expression: ANYTHING, objectProperties: [], dataProperties: [dataProperty] };
}

/** What it says to call a property inverse-functional, once its kind is known. Converters write both kinds alike. */
export function inverseFunctional(property: ObjectProperty, kinds: Kinds): Axiom[] {
  const onObjects: Axiom = { kind: "characteristic", characteristic: "inverseFunctional", property };
  if (property.inverse || !kinds.is(property.iri, "dataProperty")) return [onObjects];
  return kinds.is(property.iri, "objectProperty") ? [onObjects, keyOn(property.iri)] : [keyOn(property.iri)];
}
