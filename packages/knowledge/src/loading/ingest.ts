import { encodeLiteral } from "@tyto/datatypes";
import { HU, type Node } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import { type Axiom, isAssertion, isSchemaAxiom, type Sink, type Source } from "@tyto/owl";
import type { Writer } from "@tyto/store";
import { factsOf, taggedFactsOf } from "../facts/assertions.ts";
import { classPredicate, RDF_TYPE } from "../facts/predicates.ts";
import { type Schema, SchemaBuilder } from "../ontology/schema.ts";
import { type Context, read } from "../opening/documents.ts";

type FactWriter = Pick<Writer, "fact">;

export interface Ingestion extends Context {
  /** Also write `R some C` as a tagged class, as an old database may hold it. This is for removal. */
  readonly tagged?: boolean;
}

/** Writes the facts of documents as they are read, and gives the rest. */
export async function ingest(
  sources: readonly Source[],
  context: Ingestion,
  writer: FactWriter,
  limits: Limits,
): Promise<Schema> {
  const sink = new Ingest(writer, context.tagged);
  return sink.schema.build(await read(sources, sink, context, limits));
}

export class Ingest implements Sink {
  readonly schema = new SchemaBuilder();

  constructor(
    private readonly writer: FactWriter,
    private readonly tagged = false,
  ) {}

  triple(subject: Node, predicate: string, object: Node): void {
    if (predicate === RDF_TYPE) this.writer.fact(classPredicate(object), subject);
    else this.writer.fact(predicate, subject, object);
  }

  axiom(axiom: Axiom): void {
    const individuals = this.schema.add(axiom);
    if (isAssertion(axiom)) {
      for (const fact of factsOf(axiom)) this.writer.fact(...fact);
      if (this.tagged) for (const fact of taggedFactsOf(axiom)) this.writer.fact(...fact);
    } else if (axiom.kind === "annotationAssertion") {
      const { property, subject, value } = axiom;
      this.writer.fact(property, subject, typeof value === "string" ? value : encodeLiteral(value));
    } else if (axiom.kind === "declaration" || isSchemaAxiom(axiom)) {
      for (const individual of individuals) this.writer.fact(HU, individual);
    }
  }
}
