import { type Reasoned, type ReasonOptions, reason as reasonWithin } from "@tyto/hierarchy";
import {
  type CompileOptions,
  type CompileReport,
  compileFiles,
  type LoadOptions,
  type LoadReport,
  loadFiles,
  type Settings,
} from "@tyto/knowledge";
import { type CallOptions, Limits } from "@tyto/limits";
import { threadsFor, workersOf } from "@tyto/parallel";
import type { KnowledgeBase } from "./api.ts";

/** Compiles the schema axioms of OWL documents to a `.dlp`. */
export async function compile(documents: readonly string[], options: CompileOptions): Promise<CompileReport> {
  const pool = await threadsFor(options.workers);
  try {
    return (await compileFiles(documents, options, new Limits(options), pool && workersOf(pool))).report;
  } finally {
    await pool?.close();
  }
}

/** Adds the assertions of OWL or RDF documents to a database, or removes them: all of them, or on an error none. */
export async function load(documents: readonly string[], options: LoadOptions): Promise<LoadReport> {
  return loadFiles(documents, options, new Limits(options));
}

/** The documents as one ontology, with its inferred direct superclasses, equivalents and direct types. */
export async function reason(documents: readonly string[], options: ReasonOptions = {}): Promise<Reasoned> {
  return reasonWithin(documents, options, new Limits(options));
}

/** Opens programs, databases and documents, in any order, as one knowledge base. */
export async function open(files: readonly string[], options: Settings & CallOptions = {}): Promise<KnowledgeBase> {
  const pool = await threadsFor(options.workers);
  const limits = new Limits(options);
  return (await import("./knowledge-base.ts")).openKnowledgeBase({ files, settings: options }, limits, pool);
}
