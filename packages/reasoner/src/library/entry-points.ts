import type {
  CallOptions,
  CompileOptions,
  CompileReport,
  KnowledgeBase,
  LoadOptions,
  LoadReport,
  Settings,
} from "../api.ts";
import { Job } from "../job.ts";
import { threadsFor } from "../parallel/start.ts";
import { compileUnder } from "./compile-under.ts";

/** Compiles the schema axioms of OWL documents to a `.dlp`. */
export async function compile(documents: readonly string[], options: CompileOptions): Promise<CompileReport> {
  const crew = await threadsFor(options.workers);
  try {
    return (await compileUnder(documents, options, new Job({ ...options, crew }))).report;
  } finally {
    await crew?.close();
  }
}

/** Adds the assertions of OWL or RDF documents to a database, or removes them: all of them, or on an error none. */
export async function load(documents: readonly string[], options: LoadOptions): Promise<LoadReport> {
  const job = new Job(options);
  const { loadDocuments } = await import("../tasks/load.ts");
  return loadDocuments(documents, options, job);
}

/** Opens programs, databases and documents, in any order, as one knowledge base. */
export async function open(files: readonly string[], options: Settings & CallOptions = {}): Promise<KnowledgeBase> {
  const crew = await threadsFor(options.workers);
  const job = new Job({ ...options, crew });
  const [{ Inputs }, { OpenKnowledgeBase }] = await Promise.all([
    import("../reasoning/inputs.ts"),
    import("./knowledge-base.ts"),
  ]);
  const inputs = await Inputs.open({ files, settings: options }, job);
  try {
    // This compiles what has to be compiled, so that a fault in the ontology shows here and not in the first call.
    const reasoner = await inputs.reasoner(job);
    if (!inputs.isFixed) reasoner.close();
    return new OpenKnowledgeBase(inputs, inputs.isFixed ? reasoner : undefined, crew);
  } catch (error) {
    inputs.close();
    await crew?.close();
    throw error;
  }
}
