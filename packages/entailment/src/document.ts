import type { Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { Source } from "@tyto/owl";
import type { Entailment } from "./api.ts";

/** Whether all the axioms of a document follow. The code for it is loaded only now, as it needs the OWL readers. */
export async function entailsDocument(reasoner: Reasoner, source: Source, limits: Limits): Promise<Entailment> {
  const [{ readConclusion }, { entails }, { describeUnproved, warnOfUnknownNames }] = await Promise.all([
    import("./conclusion.ts"),
    import("./entails.ts"),
    import("./wording.ts"),
  ]);
  const conclusion = await readConclusion(source, reasoner, limits);
  warnOfUnknownNames(conclusion.axioms, reasoner, limits);
  const { unproved, ...outcome } = await entails(reasoner, conclusion, limits);
  return unproved.size === 0 ? outcome : { ...outcome, unproved: describeUnproved(unproved, reasoner) };
}
