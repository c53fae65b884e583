import type { Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { Entailment } from "./api.ts";

/** Whether all the axioms of a document follow. The code for it is loaded only now, as it needs the OWL readers. */
export async function entailsDocument(reasoner: Reasoner, file: string, limits: Limits): Promise<Entailment> {
  const [{ readConclusion }, { entails }] = await Promise.all([import("./conclusion.ts"), import("./entails.ts")]);
  return entails(reasoner, await readConclusion(file, reasoner, limits), limits);
}
