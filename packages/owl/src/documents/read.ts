import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isSchemaAxiom } from "../guards.ts";
import type { Annotation, Axiom, Iri } from "../model.ts";
import { learnDeclarations, PropertyInference } from "../rdf/inference.ts";
import { Mapping, type Outcomes } from "../rdf/mapping.ts";
import { Router } from "../rdf/router.ts";
import { longName, RDF_TYPE } from "../rdf/terms.ts";
import { Inputs } from "../sources/open.ts";
import type { Input, Source } from "../sources/source.ts";
import { textOf } from "../sources/text.ts";
import { BlankNodes } from "./blank-nodes.ts";
import type { Document, Reading, ReadOptions, Sink } from "./document.ts";
import { EMPTY_DOCUMENT, MISSING_IMPORT, TYPING_PROPERTY } from "./gaps.ts";
import { Header } from "./header.ts";
import { Imports } from "./imports.ts";
import { inverseFunctional } from "./inverse-functional.ts";
import { Kinds } from "./kinds.ts";
import { Progress } from "./progress.ts";
import { readAnySyntax } from "./syntax.ts";
import { Warnings } from "./warnings.ts";

/** Reads documents in any syntax, and all that they import, as one ontology. */
export function readDocuments(sources: readonly Source[], sink: Sink, options: ReadOptions = {}): Promise<Reading> {
  return new Loader(sink, options).read(sources);
}

/** Sees what a sink does not: where each thing comes from, annotations, and triples as they are written. */
export interface Witness extends Omit<Outcomes, "step" | "warn"> {
  document(document: Document, isImported: boolean): void;
  triple(subject: string, predicate: Iri, object: string, document: Document): void;
  /** From any syntax but RDF. */
  axiom(axiom: Axiom, annotations: readonly Annotation[], document: Document): void;
}

export class Loader {
  readonly kinds: Kinds;
  readonly router: Router;
  readonly progress: Progress;
  private readonly reading: Reading = { prefixes: {}, ontologies: [], gaps: [], warnings: [], places: [] };
  private readonly warnings = new Warnings();
  private readonly inputs: Inputs;
  private readonly imports = new Imports((message) => this.warnings.add(message, "import"));
  private readonly wanted: { iri: Iri; importer: Input }[] = [];
  private readonly deferred: (() => void)[] = [];
  /** What has to wait for the kinds that only the data shows. */
  private readonly last: (() => void)[] = [];

  constructor(
    private readonly sink: Sink,
    private readonly options: ReadOptions,
    private readonly witness?: Witness,
  ) {
    this.kinds = new Kinds(options.known);
    this.router = new Router(sink, this.kinds);
    this.progress = new Progress(options);
    this.inputs = new Inputs(this.progress.report);
  }

  async read(sources: readonly Source[]): Promise<Reading> {
    await this.readSources(sources, false);
    await this.readImports();
    this.finish();
    return { ...this.reading, warnings: this.warnings.list() };
  }

  private async readSources(sources: readonly Source[], isImported: boolean): Promise<void> {
    const opened = sources.map((source) => ({ source, input: this.inputs.open(source) }));
    for (const { input } of opened) this.progress.expect(input?.size ?? 0);
    for (const { source, input } of opened) {
      if (!input) continue;
      const document = this.open(input);
      this.witness?.document(document, isImported);
      const isEmpty = await readAnySyntax(this.textOf(input), document).finally(() => input.close());
      // No quads are an empty graph. No text is more often a download or an export that failed.
      if (isEmpty && !(typeof source === "object" && "quads" in source))
        document.gap(EMPTY_DOCUMENT, `${input.name} is empty`);
      const names = document.header.names();
      this.reading.ontologies.push(...names);
      this.imports.add(input.location ? [...names, pathToFileURL(input.location).href] : names);
      for (const iri of document.header.imported) this.wanted.push({ iri, importer: input });
    }
  }

  private async readImports(): Promise<void> {
    const { imports } = this;
    for (const { iri, importer } of this.wanted) {
      const file = imports.has(iri) || !importer.location ? undefined : await imports.locate(iri, importer.location);
      if (file === undefined) continue;
      imports.add([iri]);
      await this.readSources([file], true);
    }
    const missing = new Map<Iri, Input>();
    for (const { iri, importer } of this.wanted) if (!imports.has(iri) && !missing.has(iri)) missing.set(iri, importer);
    for (const [subject, { name }] of missing) this.reading.gaps.push({ kind: MISSING_IMPORT, subject, file: name });
  }

  /** What had to wait for the declarations of all documents. */
  private finish(): void {
    const { router, kinds, sink, reading, witness, progress } = this;
    learnDeclarations(router.graph, kinds);

    const properties = new PropertyInference(router.graph, kinds, progress.step);
    properties.fromAxioms();
    for (const work of this.deferred) work();
    for (const iri of router.flush()) {
      kinds.add(iri, "annotationProperty");
      sink.axiom({ kind: "declaration", entity: "annotationProperty", iri });
    }
    for (const message of properties.fromData(router.usage)) this.warnings.add(message, "values");
    for (const work of this.last) work();
    new Mapping(router, kinds, reading, {
      step: progress.step,
      warn: this.warnings.add,
      fact: (triple) => {
        sink.triple(triple.subject, longName(triple.predicate), triple.object);
        witness?.fact(triple);
      },
      mapped: (triple, axioms) => {
        for (const axiom of axioms ?? []) {
          if (isSchemaAxiom(axiom)) reading.places.push({ axiom, file: triple.file, line: triple.line });
          sink.axiom(axiom);
        }
        witness?.mapped(triple, axioms);
      },
    }).run();
  }

  private async *textOf(input: Input): AsyncGenerator<string> {
    const { progress } = this;
    const onRead = (bytes: number): void => {
      if (input.size === 0) progress.expect(bytes);
      progress.advance(bytes);
    };
    progress.report();
    for await (const chunk of textOf(input, onRead)) {
      progress.report();
      yield chunk;
    }
  }

  private open(input: Input): Document {
    const { router, kinds, sink, reading, witness } = this;
    const file = input.name;
    const emit = (axiom: Axiom, annotations: readonly Annotation[] | undefined, line?: number): void => {
      kinds.learn(axiom);
      if (isSchemaAxiom(axiom)) reading.places.push({ axiom, file, line });
      if (axiom.kind === "subObjectPropertyOf" && axiom.sup.iri === RDF_TYPE)
        document.gap(TYPING_PROPERTY, axiom.chain[0].iri, line);
      if (witness) witness.axiom(axiom, annotations ?? [], document);
      else sink.axiom(axiom);
    };
    router.startDocument();
    const document: Document = {
      file,
      kinds,
      base: this.options.base ?? pathToFileURL(input.location ?? resolve(file)).href,
      blanks: new BlankNodes(input),
      header: new Header(),
      keepsAnnotations: witness !== undefined,
      line: undefined,
      triple: (subject, predicate, object) => {
        witness?.triple(subject, predicate, object, document);
        router.route(subject, predicate, object, document);
      },
      axiom: (axiom, annotations, line) => {
        if (axiom.kind === "characteristic" && axiom.characteristic === "inverseFunctional") {
          this.last.push(() => {
            for (const meant of inverseFunctional(axiom.property, kinds)) emit(meant, annotations, line);
          });
        } else emit(axiom, annotations, line);
      },
      prefix: (name, namespace) => {
        if (!Object.hasOwn(reading.prefixes, name)) reading.prefixes[name] = namespace;
      },
      gap: (kind, subject, line = document.line?.()) => reading.gaps.push({ kind, subject, file, line }),
      warn: this.warnings.add,
      defer: (work) => this.deferred.push(work),
      step: this.progress.step,
    };
    return document;
  }
}
