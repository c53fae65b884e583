import type { Node } from "@tyto/dlp";
import type { Reasoner, Theory } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { Explanation } from "./api.ts";
import { casesOf } from "./cases.ts";
import { justify } from "./justify.ts";
import { present } from "./present.ts";
import { type Claim, Trials } from "./trials.ts";

/** Explains a claim that is known to follow, or a known contradiction: the lines, then the cases, then the words. */
export async function argue(
  reasoner: Reasoner,
  theory: Theory,
  claim: Claim | undefined,
  seeds: readonly Node[],
  limits: Limits,
): Promise<Explanation> {
  const trials = new Trials(reasoner, claim, limits);
  const lines = await justify(trials, theory, seeds, limits);
  const branches = await casesOf(lines, trials);
  const needsUniqueNames =
    !!reasoner.settings.uniqueNames && !(await trials.prove(lines, { goal: claim?.body, uniqueNames: false }));
  return present({ claim, lines, branches, needsUniqueNames }, reasoner);
}
