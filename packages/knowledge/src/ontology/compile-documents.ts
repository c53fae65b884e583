import type { Traffic } from "@tyto/compiler";
import { decodeLiteral } from "@tyto/datatypes";
import { type Node, type Signature, writeProgram } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import { type Axiom, BUILT_IN_ANNOTATION_PROPERTIES, isAssertion, type Sink, toFunctional } from "@tyto/owl";
import { isLiteral } from "@tyto/results";
import type { CompileOptions, CompileReport } from "../api.ts";
import { RDF_TYPE } from "../facts/predicates.ts";
import { distinctGaps } from "../gaps.ts";
import { writeAtomically } from "../opening/atomic.ts";
import { read } from "../opening/documents.ts";
import { requireDocuments } from "../opening/files.ts";
import { admitGaps } from "../strict.ts";
import { type CompileWorkers, compileAxioms } from "./compilation.ts";
import { unconditionalGaps } from "./live-gaps.ts";
import { locate } from "./locate.ts";
import { SchemaBuilder } from "./schema.ts";
import { SIGNATURE_PARTS } from "./signature.ts";

type Annotation = Extract<Axiom, { kind: "annotationAssertion" }>;

/** Whether a triple annotates an entity shows only at the end. A property with more triples than this is data. */
const TRIPLES_HELD = 100_000;

export interface Compiled {
  readonly report: CompileReport;
  /** The time is that from axioms to rules, without reading and writing. */
  readonly effort: Traffic & { readonly compileSeconds: number };
}

export async function compileDocuments(
  files: readonly string[],
  options: CompileOptions,
  limits: Limits,
  workers?: CompileWorkers,
): Promise<Compiled> {
  requireDocuments(files);
  const sink = new SchemaSink();
  const schema = sink.schema.build(await read(files, sink, options, limits));
  const start = performance.now();
  const { summary, traffic, ...compiled } = await compileAxioms(schema.axioms, options, limits, workers);
  const compileSeconds = Math.round(performance.now() - start) / 1000;
  const gaps = distinctGaps([...schema.gaps, ...locate(compiled.gaps, schema)]);
  const reported = admitGaps(unconditionalGaps(gaps), options);
  const { prefixes, signature } = schema;
  const axioms = [...schema.axioms, ...sink.annotationsOf(signature)].map((axiom) => toFunctional(axiom, prefixes));
  const compiledBy = options.strategy ?? "skolem";
  const assertionsPassedOver = sink.countAssertions(signature);
  // Without its assertions, the program cannot stand in for an ontology. One that has no IRI is named by its place.
  const ontologies = assertionsPassedOver > 0 ? [] : schema.ontologies.filter((iri) => !/^(file|_):/.test(iri));
  const program = { implicit: [], ...compiled, prefixes, signature, ontologies, gaps, axioms, compiledBy };
  writeAtomically(options.output, writeProgram(program));
  return {
    report: { ...summary, assertionsPassedOver, gaps: reported },
    effort: { compileSeconds, ...(traffic ?? { clausesPerWorker: [summary.clauses], clausesSent: 0, rounds: 1 }) },
  };
}

/** Keeps the schema and what may be its annotations, and only counts the rest. */
class SchemaSink implements Sink {
  readonly schema = new SchemaBuilder();
  private readonly properties = new Map<string, { count: number; held: Annotation[] }>();
  private assertions = 0;

  triple(subject: Node, property: string, object: Node): void {
    if (property === RDF_TYPE) this.assertions++;
    else
      this.hold({
        kind: "annotationAssertion",
        property,
        subject,
        value: isLiteral(object) ? decodeLiteral(object) : object,
      });
  }

  axiom(axiom: Axiom): void {
    this.schema.add(axiom);
    if (isAssertion(axiom)) this.assertions++;
    else if (axiom.kind === "annotationAssertion") this.hold(axiom);
  }

  annotationsOf(signature: Signature): Annotation[] {
    const entities = new Set(SIGNATURE_PARTS.flatMap((part) => signature[part]));
    return [...this.properties]
      .flatMap(([property, { held }]) => (isAnnotation(property, signature) ? held : []))
      .filter((annotation) => entities.has(annotation.subject));
  }

  countAssertions(signature: Signature): number {
    let total = this.assertions;
    for (const [property, { count }] of this.properties) if (!isAnnotation(property, signature)) total += count;
    return total;
  }

  private hold(annotation: Annotation): void {
    const entry = this.properties.get(annotation.property) ?? { count: 0, held: [] };
    this.properties.set(annotation.property, entry);
    if (entry.count++ < TRIPLES_HELD) entry.held.push(annotation);
  }
}

function isAnnotation(property: string, { annotationProperties }: Signature): boolean {
  return BUILT_IN_ANNOTATION_PROPERTIES.has(property) || annotationProperties.includes(property);
}
