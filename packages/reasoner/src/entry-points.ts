import { type Reasoned, type ReasonOptions, reason as reasonWithin } from "@tyto/hierarchy";
import { type CompileReport, compileFiles, type LoadReport } from "@tyto/knowledge";
import { type CallOptions, Limits } from "@tyto/limits";
import { threadsFor, workersOf } from "@tyto/parallel";
import { loadSources } from "@tyto/update";
import type { CompileOptions, Inputs, KnowledgeBase, LoadOptions, OpenOptions } from "./api.ts";
import { pathOf, sourcesOf } from "./documents.ts";
import { checkOptions } from "./options.ts";

/** Compiles the schema axioms of OWL documents to a `.dlp`. */
export async function compile(documents: Inputs, options: CompileOptions): Promise<CompileReport> {
  const limits = limitsOf(options);
  const output = pathOf(options?.output, "the option output");
  const sources = await sourcesOf(documents, "documents", limits);
  const pool = await threadsFor(options.workers);
  try {
    return (await compileFiles(sources, { ...options, output }, limits, pool && workersOf(pool))).report;
  } finally {
    await pool?.close();
  }
}

/** Adds the assertions of OWL or RDF documents to a database, or removes them: all of them, or on an error none. */
export async function load(documents: Inputs, options: LoadOptions): Promise<LoadReport> {
  const limits = limitsOf(options);
  const database = pathOf(options?.database, "the option database");
  const [sources, mappings] = await Promise.all([
    sourcesOf(documents, "documents", limits),
    sourcesOf(options.mapping ?? [], "the option mapping", limits),
  ]);
  return loadSources(sources, { ...options, database, mappings }, limits);
}

/** The documents as one ontology, with its inferred direct superclasses, equivalents and direct types. */
export async function reason(documents: Inputs, options: ReasonOptions = {}): Promise<Reasoned> {
  const limits = limitsOf(options);
  return reasonWithin(await sourcesOf(documents, "documents", limits), options, limits);
}

/** Opens programs, databases and documents, in any order, as one knowledge base. */
export async function open(inputs: Inputs, options: OpenOptions = {}): Promise<KnowledgeBase> {
  const limits = limitsOf(options);
  const { mapping, ...settings } = options;
  const [files, mappings] = await Promise.all([
    sourcesOf(inputs, "files", limits),
    sourcesOf(mapping ?? [], "the option mapping", limits),
  ]);
  const { openKnowledgeBase } = await import("./knowledge-base.ts");
  return openKnowledgeBase({ files, mappings, settings }, limits, await threadsFor(options.workers));
}

function limitsOf(options: CallOptions): Limits {
  checkOptions(options);
  return new Limits(options);
}
