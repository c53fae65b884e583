// The compiler and the parsers take longer to load than a selective query takes to answer.

import type { Limits } from "@tyto/limits";
import type { Source } from "@tyto/owl";
import type { CompileOptions, LoadOptions, LoadReport } from "./api.ts";
import type { CompileWorkers } from "./ontology/compilation.ts";
import type { Compiled } from "./ontology/compile-documents.ts";

/** Compiles the schema axioms of documents to a `.dlp`. */
export async function compileFiles(
  files: readonly Source[],
  options: CompileOptions,
  limits: Limits,
  workers?: CompileWorkers,
): Promise<Compiled> {
  return (await import("./ontology/compile-documents.ts")).compileDocuments(files, options, limits, workers);
}

/** Adds or removes the assertions of documents, all or nothing. */
export async function loadFiles(sources: readonly Source[], options: LoadOptions, limits: Limits): Promise<LoadReport> {
  return (await import("./loading/load.ts")).loadDocuments(sources, options, limits);
}
