import type { Literal } from "@tyto/datatypes";
import type { Bound, Characteristic, EntityKind, Iri } from "../model.ts";

/**
 * The tree of OWL's structural specification, which functional syntax spells with brackets and OWL/XML with elements.
 * A group without a name is a bare pair of brackets, as in `HasKey`.
 */
export type Form = { readonly line?: number } & (
  | { readonly kind: "group"; readonly name: string; readonly parts: readonly Form[] }
  | { readonly kind: "iri"; readonly iri: Iri; readonly entity?: EntityKind }
  | { readonly kind: "blank"; readonly label: string }
  | { readonly kind: "literal"; readonly literal: Literal }
  | { readonly kind: "number"; readonly value: number }
);

export type Group = Extract<Form, { kind: "group" }>;

export const ENTITY_NAMES: Readonly<Record<EntityKind, string>> = {
  class: "Class",
  objectProperty: "ObjectProperty",
  dataProperty: "DataProperty",
  annotationProperty: "AnnotationProperty",
  datatype: "Datatype",
  individual: "NamedIndividual",
};

export const CHARACTERISTIC_NAMES: Readonly<Record<Characteristic, string>> = {
  functional: "Functional",
  inverseFunctional: "InverseFunctional",
  reflexive: "Reflexive",
  irreflexive: "Irreflexive",
  symmetric: "Symmetric",
  asymmetric: "Asymmetric",
  transitive: "Transitive",
};

export const BOUND_NAMES: Readonly<Record<Bound, string>> = { min: "Min", max: "Max", exact: "Exact" };

/** One of the tables above, from name to key, with each name spelled as `spell` says. */
export function byName<Key extends string>(
  names: Readonly<Record<Key, string>>,
  spell: (name: string) => string = (name) => name,
): ReadonlyMap<string, Key> {
  return new Map((Object.keys(names) as Key[]).map((key) => [spell(names[key]), key]));
}
