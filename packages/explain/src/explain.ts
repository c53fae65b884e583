import type { Node } from "@tyto/dlp";
import { constant, membershipOf, Names, type Reasoner, readClass, type Theory } from "@tyto/knowledge";
import { InputError, type Limits } from "@tyto/limits";
import type { Explained, ExplainRequest, Explanation } from "./api.ts";
import type { Claim } from "./trials.ts";

/** Why an individual is in a class, or, with neither given, why the knowledge base is inconsistent. */
export async function explainWithGaps(reasoner: Reasoner, request: ExplainRequest, limits: Limits): Promise<Explained> {
  const claim = await readClaim(reasoner, request);
  const theory = claim?.definitions.length
    ? await reasoner.extend({ axioms: claim.definitions }, limits)
    : reasoner.theory;
  const { gaps } = theory;
  const seeds = seedsOf(claim, reasoner, theory, limits);
  if (!seeds) return { explanation: undefined, gaps };
  const { argue } = await import("./argue.ts");
  return { explanation: await argue(reasoner, theory, claim, seeds, limits), gaps };
}

/** Nothing, if the claim was not found to follow, or no contradiction was found. */
export async function explain(
  reasoner: Reasoner,
  request: ExplainRequest,
  limits: Limits,
): Promise<Explanation | undefined> {
  return (await explainWithGaps(reasoner, request, limits)).explanation;
}

async function readClaim(reasoner: Reasoner, request: ExplainRequest): Promise<Claim | undefined> {
  if (request.individual === undefined && request.class === undefined) return undefined;
  if (request.individual === undefined || request.class === undefined) {
    throw new InputError("give both an individual and a class, or neither to explain an inconsistency");
  }
  const individual = new Names(reasoner.vocabulary).resolve(request.individual.trim(), ["individual"]).iri;
  const expression = await readClass(reasoner, request.class);
  return { individual, expression, ...membershipOf(expression, constant(individual)) };
}

/** The individuals from which to look for a proof, if there is something to prove. */
function seedsOf(
  claim: Claim | undefined,
  reasoner: Reasoner,
  theory: Theory,
  limits: Limits,
): readonly Node[] | undefined {
  if (claim) return reasoner.consistent(limits, theory).holds(claim.body, limits) ? [claim.individual] : undefined;
  const finding = reasoner.check(limits);
  return finding.consistent ? undefined : (finding.clashes[0] ?? []);
}
