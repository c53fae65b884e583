import type { Traffic } from "@tyto/compiler";
import { decodeLiteral } from "@tyto/datatypes";
import { type Node, type Signature, writeProgram } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import {
  type Axiom,
  BUILT_IN_ANNOTATION_PROPERTIES,
  functionalWriter,
  isAssertion,
  type Sink,
  type Source,
} from "@tyto/owl";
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
import { withCoinedPrefixes } from "./namespaces.ts";
import { type Schema, SchemaBuilder } from "./schema.ts";

type Annotation = Extract<Axiom, { kind: "annotationAssertion" }>;

/**
 * Whether a triple annotates an entity may show only at the end. Past this many on other subjects than the entities so
 * far, a property is data.
 */
const TRIPLES_HELD = { builtIn: 2_000_000, other: 100_000 };
const AXIOMS_A_CHECKPOINT = 4096;

export interface Compiled {
  readonly report: CompileReport;
  /** The time is that from axioms to rules, without reading and writing. */
  readonly effort: Traffic & { readonly compileSeconds: number };
}

export async function compileDocuments(
  files: readonly Source[],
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
  const { signature } = schema;
  const prefixes = withCoinedPrefixes(schema.prefixes, signature);
  const axioms = written([schema.axioms, sink.annotationsOf(signature)], prefixes, limits);
  const compiledBy = options.strategy ?? "skolem";
  const assertionsPassedOver = sink.countAssertions(signature);
  // Without its assertions, the program cannot stand in for an ontology. One that has no IRI is named by its place.
  const ontologies = assertionsPassedOver > 0 ? [] : schema.ontologies.filter((iri) => !/^(file|_):/.test(iri));
  const program = { ...compiled, prefixes, signature, ontologies, gaps, axioms, compiledBy };
  writeAtomically(
    options.output,
    writeProgram(program, () => limits.checkpoint()),
  );
  return {
    report: { ...summary, assertionsPassedOver, gaps: reported },
    effort: { compileSeconds, ...(traffic ?? { clausesPerWorker: [summary.clauses], clausesSent: 0, rounds: 1 }) },
  };
}

function written(lists: readonly (readonly Axiom[])[], prefixes: Schema["prefixes"], limits: Limits): string[] {
  const write = functionalWriter(prefixes);
  const lines: string[] = [];
  for (const axioms of lists) {
    for (const axiom of axioms) if (lines.push(write(axiom)) % AXIOMS_A_CHECKPOINT === 0) limits.checkpoint();
  }
  return lines;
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
    return [...this.properties]
      .flatMap(([property, { held }]) => (isAnnotation(property, signature) ? held : []))
      .filter((annotation) => this.schema.has(annotation.subject));
  }

  countAssertions(signature: Signature): number {
    let total = this.assertions;
    for (const [property, { count }] of this.properties) if (!isAnnotation(property, signature)) total += count;
    return total;
  }

  private hold(annotation: Annotation): void {
    const entry = this.properties.get(annotation.property) ?? { count: 0, held: [] };
    this.properties.set(annotation.property, entry);
    const most = TRIPLES_HELD[BUILT_IN_ANNOTATION_PROPERTIES.has(annotation.property) ? "builtIn" : "other"];
    if (entry.count++ < most || this.schema.has(annotation.subject)) entry.held.push(annotation);
  }
}

function isAnnotation(property: string, { annotationProperties }: Signature): boolean {
  return BUILT_IN_ANNOTATION_PROPERTIES.has(property) || annotationProperties.includes(property);
}
