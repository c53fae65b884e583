import { Kinds } from "../documents/kinds.ts";
import type { Annotation, Axiom, EntityKind, Iri } from "../model.ts";
import { isReserved } from "../rdf/terms.ts";
import { forEachEntity } from "../signature.ts";
import { TYTO } from "../vocabulary.ts";
import type { Ontology } from "../whole/ontology.ts";

/**
 * The declarations without which RDF would not show what a name is. A property that is declared gets no second kind,
 * however its facts use it, for that would change what its other axioms say.
 */
export function missingDeclarations({ axioms, annotations }: Ontology): Axiom[] {
  const declared = new Kinds();
  for (const axiom of axioms) if (axiom.kind === "declaration") declared.add(axiom.iri, axiom.entity);
  const added = new Kinds();
  const missing: Axiom[] = [];
  const need = (iri: Iri, entity: EntityKind): void => {
    if (entity === "individual" || declared.is(iri, entity) || added.is(iri, entity)) return;
    if (isReserved(iri) || iri.startsWith(TYTO)) return;
    added.add(iri, entity);
    missing.push({ kind: "declaration", entity, iri });
  };
  const needUnlessKnown = (iri: Iri, entity: EntityKind): void => {
    const isKnown = (kinds: Kinds): boolean => kinds.isLogicalProperty(iri) || kinds.is(iri, "annotationProperty");
    if (!entity.endsWith("Property") || !(isKnown(declared) || isKnown(added))) need(iri, entity);
  };
  const inAnnotations = (list: readonly Annotation[] = []): void => {
    for (const annotation of list) {
      needUnlessKnown(annotation.property, "annotationProperty");
      inAnnotations(annotation.annotations);
    }
  };
  const isFact = (axiom: Axiom): boolean =>
    /(Property|annotation)Assertion$/.test(axiom.kind) && !("negative" in axiom && axiom.negative);
  for (const axiom of axioms) if (!isFact(axiom)) forEachEntity(axiom, need);
  for (const axiom of axioms) {
    if (isFact(axiom)) forEachEntity(axiom, needUnlessKnown);
    inAnnotations(axiom.annotations);
  }
  inAnnotations(annotations);
  return missing;
}
