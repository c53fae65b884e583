import { type Compilation, compile } from "@tyto/compiler";
import type { SchemaAxiom } from "@tyto/owl";
import type { CompileSettings } from "../api.ts";
import type { Job } from "../job.ts";

/** The one place where the compiler is called. */
export async function compileAxioms(
  axioms: readonly SchemaAxiom[],
  { strategy, maxClauses }: CompileSettings,
  job: Job,
): Promise<Compilation> {
  return compile(axioms, {
    strategy,
    budget: maxClauses,
    checkpoint: ({ kept, waiting }) => job.progress({ stage: "compiling", done: kept, total: kept + waiting }),
  });
}
