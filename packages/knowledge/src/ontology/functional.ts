import { axiomsOfKinds, type Gap, type Program, type Signature } from "@tyto/dlp";
import { type Axiom, parseFunctionalAxiom, type SchemaAxiom, signatureOf, toFunctional } from "@tyto/owl";

export { parseFunctionalClass } from "@tyto/owl";

/** The lists in the axiom model whose order means nothing. */
const UNORDERED: ReadonlySet<string> = new Set([
  "operands",
  "classes",
  "properties",
  "objectProperties",
  "dataProperties",
  "individuals",
  "ranges",
  "values",
  "facets",
]);

const ROLE_AXIOMS = [
  "SubObjectPropertyOf",
  "SubDataPropertyOf",
  "EquivalentObjectProperties",
  "EquivalentDataProperties",
  "InverseObjectProperties",
  "SymmetricObjectProperty",
  "TransitiveObjectProperty",
  "DatatypeDefinition",
];

export function axiomsOf({ axioms, prefixes }: Program): Axiom[] {
  return axioms.map((text) => parseFunctionalAxiom(text, prefixes));
}

/** The axioms that say how properties relate, and what datatypes mean. They are few, and found without reading the rest. */
export function roleAxiomsOf(program: Program): SchemaAxiom[] {
  return axiomsOfKinds(program, ROLE_AXIOMS).map((text) => parseFunctionalAxiom(text, program.prefixes) as SchemaAxiom);
}

/** Equal for axioms that differ only in the order of operands, as one ontology in two syntaxes may. */
export function axiomKey(part: unknown, key = ""): string {
  if (typeof part !== "object" || part === null) return JSON.stringify(part);
  if (Array.isArray(part)) {
    const items = part.map((item) => axiomKey(item));
    return `[${UNORDERED.has(key) ? items.sort() : items}]`;
  }
  const fields = Object.entries(part).filter(([, value]) => value !== undefined);
  return `{${fields.map(([name, value]) => `${name}:${axiomKey(value, name)}`).sort()}}`;
}

/** The axioms that `load` passed over and the ontology lacks. */
export function missingAxioms(passedOver: readonly string[], ontology: readonly SchemaAxiom[]): Gap[] {
  const present = new Set(ontology.map((axiom) => axiomKey(axiom)));
  return passedOver
    .filter((text) => !present.has(axiomKey(parseFunctionalAxiom(text))))
    .map((subject) => ({ kind: "schema axiom that came with the data and is not in the ontology", subject }));
}

/** The gaps that are not about one of these axioms, which the compiler is about to judge for itself. */
export function notAbout(axioms: readonly SchemaAxiom[], gaps: readonly Gap[]): Gap[] {
  const texts = new Set(axioms.map((axiom) => toFunctional(axiom)));
  return gaps.filter(({ subject }) => !texts.has(subject));
}

/** Nothing in `d min 1` shows that `d` is a data property, so a load that lacks the ontology takes it for the other kind. */
export function misread(asserted: readonly SchemaAxiom[], { objectProperties, dataProperties }: Signature): Gap[] {
  return [...signatureOf(asserted).objectProperty]
    .filter((iri) => dataProperties.includes(iri) && !objectProperties.includes(iri))
    .map((iri) => ({
      kind: "data property that was loaded as an object property",
      subject: `<${iri}>; load the data into a new database, together with the ontology`,
    }));
}
