import type { Axiom, EntityKind, Iri } from "./model.ts";
import type { Form } from "./structure/form.ts";
import { axiomForm } from "./structure/to-form.ts";

export type Signature = Record<EntityKind, Set<Iri>>;

/** The named entities that the axioms use or declare. Anonymous individuals and the datatypes of literals are left out. */
export function signatureOf(axioms: Iterable<Axiom>): Signature {
  const signature: Signature = {
    class: new Set(),
    objectProperty: new Set(),
    dataProperty: new Set(),
    annotationProperty: new Set(),
    datatype: new Set(),
    individual: new Set(),
  };
  for (const axiom of axioms) forEachEntity(axiom, (iri, kind) => signature[kind].add(iri));
  return signature;
}

export function forEachEntity(axiom: Axiom, visit: (iri: Iri, kind: EntityKind) => void): void {
  const walk = (form: Form): void => {
    if (form.kind === "group") form.parts.forEach(walk);
    else if (form.kind === "iri" && form.entity) visit(form.iri, form.entity);
  };
  walk(axiomForm(axiom));
}
