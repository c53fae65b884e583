/** "OBO Flat File Format 1.4 Syntax and Semantics", section 5.4. */
import type { Axiom, Characteristic, Iri, ObjectProperty } from "../model.ts";
import { plainLiteral } from "../spelling.ts";
import { annotation, propertyOf } from "./annotations.ts";
import type { Clause } from "./clause.ts";
import type { Translation } from "./translation.ts";

const CHARACTERISTICS: ReadonlyMap<string, Characteristic> = new Map([
  ["is_transitive", "transitive"],
  ["is_symmetric", "symmetric"],
  ["is_asymmetric", "asymmetric"],
  ["is_reflexive", "reflexive"],
  ["is_irreflexive", "irreflexive"],
  ["is_functional", "functional"],
  ["is_inverse_functional", "inverseFunctional"],
]);

const included = (chain: ObjectProperty[], sup: ObjectProperty): Axiom => ({ kind: "subObjectPropertyOf", chain, sup });

/** The clauses that name one other relation. OWL can say only one direction of an intersection or a union of them. */
const RELATING: ReadonlyMap<string, (self: ObjectProperty, other: ObjectProperty) => Axiom> = new Map([
  ["is_a", (self, other) => included([self], other)],
  ["intersection_of", (self, other) => included([self], other)],
  ["union_of", (self, other) => included([other], self)],
  ["transitive_over", (self, other) => included([self, other], self)],
  ["inverse_of", (first, second) => ({ kind: "inverseObjectProperties", first, second })],
  ["equivalent_to", (...properties) => ({ kind: "equivalentObjectProperties", properties })],
  ["disjoint_from", (...properties) => ({ kind: "disjointObjectProperties", properties })],
]);

/** Notes what other stanzas need to know of a relation, and declares it. */
export function declareRelation(id: string, clauses: readonly Clause[], to: Translation): void {
  const xrefs = clauses.filter(({ tag }) => tag === "xref").map((clause) => clause.xref().id);
  const isShorthand = to.ids.noteShorthand(id, xrefs);
  const iri = to.ids.relation(id);
  const says = (...tags: string[]): boolean => clauses.some((clause) => tags.includes(clause.tag) && clause.isTrue());
  if (says("is_metadata_tag")) to.metadata.add(iri);
  if (says("is_class_level", "is_class_level_tag")) to.classLevel.add(iri);
  to.state({ kind: "declaration", entity: to.metadata.has(iri) ? "annotationProperty" : "objectProperty", iri }, []);
  if (isShorthand) to.annotate(iri, annotation(propertyOf("shorthand"), plainLiteral(id)));
}

export function relationClause(iri: Iri, clause: Clause, to: Translation): void {
  const { tag } = clause;
  if (tag === "relationship" || tag === "disjoint_over") {
    const { words, qualifiers } =
      tag === "relationship" ? clause.parts(2, 2, "two relations") : clause.parts(1, 1, "one relation");
    const property = tag === "relationship" ? to.ids.relation(words[0]) : propertyOf(tag);
    to.annotate(iri, annotation(property, to.ids.relation(words[words.length - 1]), to.annotations.around(qualifiers)));
  } else if (to.metadata.has(iri)) metadataClause(iri, clause, to);
  else logicalClause({ iri, inverse: false }, clause, to);
}

function metadataClause(property: Iri, clause: Clause, to: Translation): void {
  const { tag } = clause;
  if (tag !== "is_a" && tag !== "domain" && tag !== "range") {
    if (tag === "property_value") to.other(property, clause);
    else to.annotate(property, to.annotations.of(clause));
    return;
  }
  const { words, qualifiers } = clause.parts(1, 1, "one name");
  const iri = to.ids.relation(words[0]);
  const kind = tag === "domain" ? "annotationPropertyDomain" : "annotationPropertyRange";
  to.state(
    tag === "is_a" ? { kind: "subAnnotationPropertyOf", sub: property, sup: iri } : { kind, property, iri },
    qualifiers,
  );
}

function logicalClause(property: ObjectProperty, clause: Clause, to: Translation): void {
  const { tag } = clause;
  const characteristic = CHARACTERISTICS.get(tag);
  const relate = RELATING.get(tag);
  if (characteristic) {
    if (clause.isTrue()) to.state({ kind: "characteristic", characteristic, property }, clause.text().qualifiers);
    else to.annotate(property.iri, to.annotations.of(clause));
  } else if (relate) {
    const { words, qualifiers } = clause.parts(1, 1, "one relation");
    to.state(relate(property, to.property(words[0])), qualifiers);
  } else if (tag === "holds_over_chain" || tag === "equivalent_to_chain") {
    const { words, qualifiers } = clause.parts(2, Number.POSITIVE_INFINITY, "at least two relations");
    to.state(
      included(
        words.map((id) => to.property(id)),
        property,
      ),
      qualifiers,
    );
  } else if (tag === "domain" || tag === "range") {
    const { words, qualifiers } = clause.parts(1, 1, "one term");
    const kind = tag === "domain" ? "objectPropertyDomain" : "objectPropertyRange";
    to.state({ kind, property, expression: { kind: "class", iri: to.ids.iri(words[0]) } }, qualifiers);
  } else to.other(property.iri, clause);
}
