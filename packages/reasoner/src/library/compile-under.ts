import type { CompileOptions } from "../api.ts";
import type { Job } from "../job.ts";
import type { Compiled } from "../tasks/compile.ts";

/** `compile` under a job of the caller's. It stands apart so that its types stay out of the published declarations. */
export async function compileUnder(documents: readonly string[], options: CompileOptions, job: Job): Promise<Compiled> {
  const { compileDocuments } = await import("../tasks/compile.ts");
  return compileDocuments(documents, options, job);
}
