import { decodeLiteral } from "@tyto/datatypes";
import type { Gap, Node } from "@tyto/dlp";
import { RDF_TYPE, type Reasoner, read, requireDocuments, SchemaBuilder } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { type Assertion, isAssertion, isSchemaAxiom, type SchemaAxiom, type Source } from "@tyto/owl";
import { isLiteral } from "@tyto/results";

export type LogicalAxiom = SchemaAxiom | Assertion;

export interface Conclusion {
  readonly axioms: readonly LogicalAxiom[];
  /** What it says beyond these axioms. While there is any, it cannot be known to follow. */
  readonly gaps: readonly Gap[];
}

/** Reads a document with the names of the knowledge base declared. Declarations and annotations claim nothing. */
export async function readConclusion(
  source: Source,
  { vocabulary, settings }: Reasoner,
  limits: Limits,
): Promise<Conclusion> {
  if (typeof source === "string") requireDocuments([source]);
  const builder = new SchemaBuilder();
  const axioms: LogicalAxiom[] = [];
  const triples: [Node, string, Node][] = [];
  const reading = await read(
    [source],
    {
      triple: (subject, predicate, object) => triples.push([subject, predicate, object]),
      axiom: (axiom) => {
        builder.add(axiom);
        if (isSchemaAxiom(axiom) || isAssertion(axiom)) axioms.push(axiom);
      },
    },
    { base: settings.base, known: vocabulary.signature() },
    limits,
  );
  const declared = new Set(builder.build(reading).signature.annotationProperties);
  const isAnnotation = (iri: string): boolean =>
    vocabulary.isAnnotation(iri) || (declared.has(iri) && !vocabulary.properties.has(iri));
  const assertions = triples
    .filter(([, predicate]) => !isAnnotation(predicate))
    .map((triple) => assertionOf(...triple));
  return { axioms: [...axioms, ...assertions], gaps: reading.gaps };
}

function assertionOf(subject: Node, iri: string, object: Node): Assertion {
  if (iri === RDF_TYPE)
    return { kind: "classAssertion", expression: { kind: "class", iri: object }, individual: subject };
  if (isLiteral(object)) {
    return { kind: "dataPropertyAssertion", negative: false, property: iri, subject, value: decodeLiteral(object) };
  }
  return { kind: "objectPropertyAssertion", negative: false, property: { iri, inverse: false }, subject, object };
}
