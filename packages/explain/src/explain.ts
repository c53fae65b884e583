import type { Reasoner } from "@tyto/knowledge";
import { InputError, type Limits } from "@tyto/limits";
import type { Explained, ExplainRequest, Explanation } from "./api.ts";

/** Why a claim follows, or why the knowledge base is inconsistent. The code for it is loaded only now. */
export async function explainWithGaps(reasoner: Reasoner, request: ExplainRequest, limits: Limits): Promise<Explained> {
  const { individual, class: expression, axiom, max = 1 } = request;
  if (!Number.isInteger(max) || max < 1) throw new InputError(`max has to be a whole number above 0, not ${max}`);
  if ((individual ?? expression ?? axiom) === undefined && reasoner.check(limits).consistent) {
    return { explanation: undefined, explanations: [], gaps: reasoner.theory.gaps };
  }
  return (await import("./argue.ts")).argue(reasoner, request, limits);
}

/** Nothing, if the claim was not found to follow, or no contradiction was found. */
export async function explain(
  reasoner: Reasoner,
  request: ExplainRequest,
  limits: Limits,
): Promise<Explanation | undefined> {
  return (await explainWithGaps(reasoner, request, limits)).explanation;
}
