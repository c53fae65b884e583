import type { Limits } from "@tyto/limits";
import type { Source } from "@tyto/owl";
import type { Reasoned, ReasonOptions } from "./api.ts";

/** An ontology with its inferences, as text. The readers and writers are loaded only now. */
export async function reason(sources: readonly Source[], options: ReasonOptions, limits: Limits): Promise<Reasoned> {
  return (await import("./reason.ts")).reasonDocuments(sources, options, limits);
}
