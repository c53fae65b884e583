import { type Compilation, type CompileOptions, compile, compileDistributed, type Traffic } from "@tyto/compiler";
import type { SchemaAxiom } from "@tyto/owl";
import type { CompileSettings } from "../api.ts";
import type { Job } from "../job.ts";
import { hire } from "../parallel/peer.ts";

/** The one place where the compiler is called. */
export async function compileAxioms(
  axioms: readonly SchemaAxiom[],
  { strategy, maxClauses }: CompileSettings,
  job: Job,
): Promise<Compilation & { readonly traffic?: Traffic }> {
  const options: CompileOptions = {
    strategy,
    budget: maxClauses,
    checkpoint: ({ kept, waiting }) => job.progress({ stage: "compiling", done: kept, total: kept + waiting }),
  };
  const { crew } = job;
  if (!crew) return compile(axioms, options);
  return compileDistributed(axioms, { ...options, workers: crew.size, hire: (share) => hire(crew, share, job) });
}
