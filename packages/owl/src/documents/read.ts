import { realpathSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { InputError } from "@tyto/limits";
import type { Iri } from "../model.ts";
import { learnDeclarations, PropertyInference } from "../rdf/inference.ts";
import { Mapping } from "../rdf/mapping.ts";
import { Router } from "../rdf/router.ts";
import { BlankNodes, digestOf } from "./blank-nodes.ts";
import type { Document, Reading, ReadOptions, Sink } from "./document.ts";
import { Header } from "./header.ts";
import { Imports } from "./imports.ts";
import { Kinds } from "./kinds.ts";
import { MISSING_IMPORT } from "./ontology-names.ts";
import { readAnySyntax } from "./syntax.ts";
import { textOf, unreadable } from "./text.ts";

/** Reads documents in any syntax, and all that they import, as one ontology. */
export async function readDocuments(files: readonly string[], sink: Sink, options: ReadOptions = {}): Promise<Reading> {
  const loader = new Loader(sink, options);
  await loader.readFiles(files);
  await loader.readImports();
  return loader.finish();
}

function inspect(file: string): { path: string; size: number } {
  try {
    const status = statSync(file);
    if (status.isFile()) return { path: realpathSync(file), size: status.size };
    throw new InputError(status.isDirectory() ? "is a folder, not a document" : "is not a regular file", { file });
  } catch (error) {
    throw unreadable(error, file);
  }
}

class Loader {
  private readonly reading: Reading = { prefixes: {}, ontologies: [], gaps: [], warnings: [] };
  private readonly kinds: Kinds;
  private readonly router: Router;
  private readonly imports = new Imports((message) => this.reading.warnings.push(message));
  private readonly wanted: { iri: Iri; importer: string }[] = [];
  private readonly deferred: (() => void)[] = [];
  private readonly paths = new Set<string>();
  private bytesDone = 0;
  private bytesTotal = 0;

  constructor(
    private readonly sink: Sink,
    private readonly options: ReadOptions,
  ) {
    this.kinds = new Kinds(options.known);
    this.router = new Router(sink, this.kinds);
  }

  async readFiles(files: readonly string[]): Promise<void> {
    const sizes = new Map<string, number>();
    for (const file of files) {
      const { path, size } = inspect(file);
      if (this.paths.has(path)) continue;
      this.paths.add(path);
      this.bytesTotal += size;
      sizes.set(file, size);
    }
    for (const [file, size] of sizes) {
      const document = this.open(file);
      await readAnySyntax(this.textOf(file), document);
      this.reading.ontologies.push(...document.header.names());
      this.imports.add([...document.header.names(), pathToFileURL(file).href]);
      for (const iri of document.header.imported) this.wanted.push({ iri, importer: file });
      this.bytesDone += size;
    }
  }

  async readImports(): Promise<void> {
    for (const { iri, importer } of this.wanted) {
      const file = this.imports.has(iri) ? undefined : await this.imports.locate(iri, importer);
      if (file === undefined) continue;
      this.imports.add([iri]);
      await this.readFiles([file]);
    }
    for (const iri of new Set(this.wanted.map(({ iri }) => iri))) {
      if (!this.imports.has(iri)) this.reading.gaps.push({ kind: MISSING_IMPORT, subject: iri });
    }
  }

  /** What had to wait for the declarations of all documents. */
  finish(): Reading {
    const { router, kinds, sink, reading } = this;
    learnDeclarations(router.graph, kinds);

    const properties = new PropertyInference(router.graph, kinds);
    properties.fromAxioms();
    for (const work of this.deferred) work();
    for (const iri of router.flush()) {
      kinds.add(iri, "annotationProperty");
      sink.axiom({ kind: "declaration", entity: "annotationProperty", iri });
    }
    reading.warnings.push(...properties.fromData(router.usage));
    new Mapping(router, kinds, sink, reading).run();
    return reading;
  }

  private async *textOf(file: string): AsyncGenerator<string> {
    const { signal, onProgress } = this.options;
    signal?.throwIfAborted();
    for await (const chunk of textOf(file, (bytes) => onProgress?.(this.bytesDone + bytes, this.bytesTotal))) {
      signal?.throwIfAborted();
      yield chunk;
    }
  }

  private open(file: string): Document {
    const { router, kinds, sink, reading } = this;
    router.startDocument();
    const document: Document = {
      file,
      kinds,
      base: this.options.base ?? pathToFileURL(file).href,
      blanks: new BlankNodes(() => digestOf(file)),
      header: new Header(),
      triple: (subject, predicate, object) => router.route(subject, predicate, object, document),
      axiom: (axiom) => {
        kinds.learn(axiom);
        sink.axiom(axiom);
      },
      prefix: (name, namespace) => {
        if (!Object.hasOwn(reading.prefixes, name)) reading.prefixes[name] = namespace;
      },
      gap: (kind, subject) => reading.gaps.push({ kind, subject }),
      warn: (message) => reading.warnings.push(message),
      defer: (work) => this.deferred.push(work),
    };
    return document;
  }
}
