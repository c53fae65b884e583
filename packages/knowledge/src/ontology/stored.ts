import { HU, type Rule, type StoredPredicate } from "@tyto/dlp";
import {
  BOTTOM_DATA_PROPERTY,
  BOTTOM_OBJECT_PROPERTY,
  NOTHING,
  type SchemaAxiom,
  THING,
  TOP_DATA_PROPERTY,
  TOP_OBJECT_PROPERTY,
} from "@tyto/owl";
import { untagged } from "../facts/predicates.ts";
import { atom, variable } from "./atoms.ts";

/** What gives stored predicates their meaning. */
export interface Meaning {
  /** To be compiled with the ontology. */
  readonly axioms: readonly SchemaAxiom[];
  readonly rules: readonly Rule[];
}

const EMPTY: ReadonlySet<string> = new Set([NOTHING, BOTTOM_OBJECT_PROPERTY, BOTTOM_DATA_PROPERTY]);
const UNIVERSAL: ReadonlySet<string> = new Set([THING, HU, TOP_OBJECT_PROPERTY, TOP_DATA_PROPERTY]);
const [X, Y] = ["X", "Y"].map(variable);

/** The meaning of negative assertions, complex classes and the empty class and properties. */
export async function meaningOf(predicates: readonly Pick<StoredPredicate, "name" | "arity">[]): Promise<Meaning> {
  const axioms: SchemaAxiom[] = [];
  const rules: Rule[] = [];
  const meant = predicates.filter(({ name }) => name[0] === "_" || EMPTY.has(name));
  const distinct = new Map(meant.map((predicate) => [`${predicate.arity}${predicate.name}`, predicate]));
  for (const [, { name, arity }] of [...distinct].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const terms = [X, Y].slice(0, arity);
    const stored = atom(name, ...terms);
    const [negated, negatedValue, complex] = (["not", "notValue", "class"] as const).map((tag) => untagged(tag, name));
    if (EMPTY.has(name) || UNIVERSAL.has(negated ?? negatedValue ?? "")) {
      rules.push({ head: [], body: [stored] });
    } else if (negated) {
      rules.push({ head: [], body: [stored, atom(negated, ...terms)] });
    } else if (negatedValue) {
      // As an axiom, so that it also bears on the values that are only known to exist.
      const helper = `_denied${axioms.length}`;
      axioms.push({ kind: "disjointDataProperties", properties: [negatedValue, helper] });
      rules.push({ head: [atom(helper, X, Y)], body: [stored] });
    } else if (complex) {
      const { parseFunctionalClass } = await import("./functional.ts");
      const helper = `_asserted${axioms.length}`;
      axioms.push({ kind: "subClassOf", sub: { kind: "class", iri: helper }, sup: parseFunctionalClass(complex) });
      rules.push({ head: [atom(helper, X)], body: [stored] });
    }
  }
  return { axioms, rules };
}
