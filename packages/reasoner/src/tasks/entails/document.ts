import type { Entailment } from "../../api.ts";
import type { Job } from "../../job.ts";
import type { Reasoner } from "../../reasoning/reasoner.ts";

/** Whether all the axioms of a document follow. The code for it is loaded only now, as it needs the OWL readers. */
export async function entailsDocument(reasoner: Reasoner, file: string, job: Job): Promise<Entailment> {
  const [{ readConclusion }, { entails }] = await Promise.all([import("./conclusion.ts"), import("./entails.ts")]);
  return entails(reasoner, await readConclusion(file, reasoner, job), job);
}
