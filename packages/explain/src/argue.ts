import { admitGaps, type Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { alternatives } from "./alternatives.ts";
import type { Explained, ExplainRequest } from "./api.ts";
import { casesOf } from "./cases.ts";
import { readClaim } from "./claims.ts";
import { Justifier, type Part, partsOf } from "./justify.ts";
import { Modules } from "./module.ts";
import type { Premise } from "./premises.ts";
import { type Argument, present } from "./present.ts";
import { rootBehind } from "./roots.ts";
import { Trials } from "./trials.ts";

/** The claim, then sets of lines that prove it, then the cases of each, then the words. */
export async function argue(reasoner: Reasoner, request: ExplainRequest, limits: Limits): Promise<Explained> {
  const claim = await readClaim(reasoner, request);
  if (claim.statement) reasoner.consistent(limits);
  const trials = new Trials(reasoner, claim, limits);
  const justifier = new Justifier(trials, await Modules.of(reasoner.ontology, limits), limits);
  const find = (excluded: ReadonlySet<Part>): Promise<Premise[] | undefined> => justifier.find(excluded);
  const { found, isCutShort } = await alternatives(request.max ?? 1, find, partsOf);
  if (isCutShort) limits.warn("the search for more explanations was given up; there may be others");

  const all: Argument[] = [];
  for (const lines of found) all.push(await argumentFrom(lines, trials));
  const explanations = present(claim, all, reasoner);
  const doubts = found.length > 0 ? [] : (claim.gaps ?? []);
  const gaps = admitGaps([...reasoner.theory.gaps, ...justifier.gaps, ...doubts], reasoner.settings);
  return { explanation: explanations[0], explanations, gaps };
}

async function argumentFrom(lines: readonly Premise[], trials: Trials): Promise<Argument> {
  const { uniqueNames } = trials.reasoner.settings;
  return {
    lines,
    branches: await casesOf(lines, trials),
    needsUniqueNames: !!uniqueNames && !(await trials.proveClaim(lines, { withoutUniqueNames: true })),
    root: await rootBehind(lines, trials),
  };
}
