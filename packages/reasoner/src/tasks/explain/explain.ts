import type { Node } from "@tyto/dlp";
import { InputError } from "@tyto/limits";
import type { Explained, ExplainRequest, Explanation } from "../../api.ts";
import type { Job } from "../../job.ts";
import { Names } from "../../reasoning/names.ts";
import type { Reasoner, Theory } from "../../reasoning/reasoner.ts";
import { constant } from "../../schema/atoms.ts";
import { membershipOf, readClass } from "../instances.ts";
import type { Claim } from "./trials.ts";

/** Why an individual is in a class, or, with neither given, why the knowledge base is inconsistent. */
export async function explainWithGaps(reasoner: Reasoner, request: ExplainRequest, job: Job): Promise<Explained> {
  const claim = await readClaim(reasoner, request);
  const theory = claim?.definitions.length
    ? await reasoner.extend({ axioms: claim.definitions }, job)
    : reasoner.theory;
  const { gaps } = theory;
  const seeds = seedsOf(claim, reasoner, theory, job);
  if (!seeds) return { explanation: undefined, gaps };
  const { argue } = await import("./argue.ts");
  return { explanation: await argue(reasoner, theory, claim, seeds, job), gaps };
}

/** Nothing, if the claim was not found to follow, or no contradiction was found. */
export async function explain(reasoner: Reasoner, request: ExplainRequest, job: Job): Promise<Explanation | undefined> {
  return (await explainWithGaps(reasoner, request, job)).explanation;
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
function seedsOf(claim: Claim | undefined, reasoner: Reasoner, theory: Theory, job: Job): readonly Node[] | undefined {
  if (claim) return reasoner.consistent(job, theory).holds(claim.body, job) ? [claim.individual] : undefined;
  const finding = reasoner.check(job);
  return finding.consistent ? undefined : (finding.clashes[0] ?? []);
}
