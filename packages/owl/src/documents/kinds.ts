import type { Axiom, EntityKind, Iri } from "../model.ts";
import { forEachEntity } from "../signature.ts";
import {
  BOTTOM_DATA_PROPERTY,
  BOTTOM_OBJECT_PROPERTY,
  BUILT_IN_ANNOTATION_PROPERTIES,
  isBuiltInDatatype,
  NOTHING,
  THING,
  TOP_DATA_PROPERTY,
  TOP_OBJECT_PROPERTY,
} from "../vocabulary.ts";

type TermKind = Exclude<EntityKind, "individual">;

/** What all documents so far say each name is. Individuals are too many to keep, and their place always shows them. */
export class Kinds {
  private readonly names: Readonly<Record<TermKind, Set<Iri>>> = {
    class: new Set([THING, NOTHING]),
    objectProperty: new Set([TOP_OBJECT_PROPERTY, BOTTOM_OBJECT_PROPERTY]),
    dataProperty: new Set([TOP_DATA_PROPERTY, BOTTOM_DATA_PROPERTY]),
    annotationProperty: new Set(BUILT_IN_ANNOTATION_PROPERTIES),
    datatype: new Set(),
  };

  constructor(known: Partial<Record<EntityKind, Iterable<Iri>>> = {}) {
    for (const kind of Object.keys(this.names) as TermKind[]) for (const iri of known[kind] ?? []) this.add(iri, kind);
  }

  readonly add = (iri: Iri, kind: EntityKind): void => {
    if (kind !== "individual") this.names[kind].add(iri);
  };

  /** A name's place in an axiom tells its kind as well as a declaration does. */
  learn(axiom: Axiom): void {
    forEachEntity(axiom, this.add);
  }

  is(iri: Iri, kind: TermKind): boolean {
    return this.names[kind].has(iri) || (kind === "datatype" && isBuiltInDatatype(iri));
  }

  isLogicalProperty(iri: Iri): boolean {
    return this.is(iri, "objectProperty") || this.is(iri, "dataProperty");
  }

  /** A name that is a logical property too is read as that. */
  isAnnotationProperty(iri: Iri): boolean {
    return this.is(iri, "annotationProperty") && !this.isLogicalProperty(iri);
  }

  has(iri: Iri): boolean {
    return Object.values(this.names).some((names) => names.has(iri));
  }
}
