import type { Gap, Signature } from "@tyto/dlp";
import {
  type Axiom,
  type EntityKind,
  forEachEntity,
  isSchemaAxiom,
  type PlacedAxiom,
  type Reading,
  type SchemaAxiom,
  signatureOf,
} from "@tyto/owl";
import { SIGNATURE_PARTS, type SignaturePart, signatureFrom } from "./signature.ts";

/** What documents say apart from their facts. */
export interface Schema {
  readonly axioms: readonly SchemaAxiom[];
  readonly prefixes: Readonly<Record<string, string>>;
  readonly signature: Signature;
  readonly ontologies: readonly string[];
  readonly gaps: readonly Gap[];
  readonly places?: readonly PlacedAxiom[];
}

const KINDS: Readonly<Record<SignaturePart, EntityKind>> = {
  classes: "class",
  objectProperties: "objectProperty",
  dataProperties: "dataProperty",
  annotationProperties: "annotationProperty",
};

/** Gathers a schema from a stream of axioms, and holds on to no assertion. */
export class SchemaBuilder {
  private readonly axioms: SchemaAxiom[] = [];
  private readonly names = signatureOf([]);

  /** Gives the named individuals in the axiom. */
  add(axiom: Axiom): Iterable<string> {
    if (isSchemaAxiom(axiom)) this.axioms.push(axiom);
    const individuals: string[] = [];
    forEachEntity(axiom, (iri, kind) => {
      if (kind === "individual") individuals.push(iri);
      else this.names[kind].add(iri);
    });
    return individuals;
  }

  /** Whether an axiom so far has the name as a class or a property. */
  has(iri: string): boolean {
    return SIGNATURE_PARTS.some((part) => this.names[KINDS[part]].has(iri));
  }

  build({ prefixes, ontologies, gaps, places }: Omit<Reading, "places"> & Pick<Schema, "places">): Schema {
    const signature = signatureFrom((part) => this.names[KINDS[part]]);
    return { axioms: this.axioms, prefixes, signature, ontologies, gaps, places };
  }
}
