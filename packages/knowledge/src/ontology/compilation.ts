import { type Compilation, type CompileOptions, compile, type Traffic } from "@tyto/compiler";
import type { Limits } from "@tyto/limits";
import type { SchemaAxiom } from "@tyto/owl";
import type { CompileSettings } from "../api.ts";

export { extend } from "@tyto/compiler";

/** Workers that can saturate together. */
export interface CompileWorkers {
  compile(
    axioms: readonly SchemaAxiom[],
    options: CompileOptions,
    limits: Limits,
  ): Promise<Compilation & { readonly traffic?: Traffic }>;
}

/** Every compilation starts here. */
export async function compileAxioms(
  axioms: readonly SchemaAxiom[],
  { strategy, maxClauses }: CompileSettings,
  limits: Limits,
  workers?: CompileWorkers,
): Promise<Compilation & { readonly traffic?: Traffic }> {
  const options: CompileOptions = {
    strategy,
    budget: maxClauses,
    checkpoint: ({ kept, waiting }) => limits.progress({ stage: "compiling", done: kept, total: kept + waiting }),
  };
  return workers ? workers.compile(axioms, options, limits) : compile(axioms, options);
}
