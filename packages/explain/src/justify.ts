import type { Node } from "@tyto/dlp";
import { atomsOf, type Theory } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { minimise } from "./minimise.ts";
import { moduleOf, namesIn } from "./module.ts";
import { neighbourhoods } from "./neighbourhood.ts";
import { type FactPremise, handWrittenLines, type Premise, statedAs } from "./premises.ts";
import type { Trials } from "./trials.ts";

/**
 * A minimal set of lines for a claim that the theory is known to entail, or for its known contradiction. The facts come
 * first, since with the program fixed a trial needs no compiling. Fewer axioms cannot make any of them needless.
 */
export async function justify(
  trials: Trials,
  theory: Theory,
  seeds: readonly Node[],
  limits: Limits,
): Promise<Premise[]> {
  const facts = await leastFacts(trials, theory, seeds, limits);
  return [...(await leastAxioms(trials, facts)), ...facts];
}

async function leastFacts(
  trials: Trials,
  theory: Theory,
  seeds: readonly Node[],
  limits: Limits,
): Promise<FactPremise[]> {
  const terms = { goal: trials.claim?.body };
  const ids = seeds.map((seed) => theory.facts.idOf(seed));
  for (const near of neighbourhoods(theory, ids, limits)) {
    if (!trials.run(theory.rules, near, terms)) continue;
    return statedAs(await minimise(near, (some) => trials.run(theory.rules, some, terms)), trials.reasoner);
  }
  throw new Error("what followed from the facts does not follow from a copy of them");
}

async function leastAxioms(trials: Trials, facts: readonly FactPremise[]): Promise<Premise[]> {
  const { claim, reasoner } = trials;
  const suffices = (some: readonly Premise[]): Promise<boolean> =>
    trials.prove([...some, ...facts], { goal: claim?.body });
  // Rules go first: where a compiled program was edited, they are what is in force.
  const rules = handWrittenLines(reasoner.ontology);
  const names = [
    ...[...facts.map(({ axiom }) => axiom), ...(claim?.definitions ?? [])].flatMap(namesIn),
    ...[...atomsOf(reasoner.ontology.handWritten()), ...(claim?.body ?? [])].flatMap((each) =>
      each.kind === "predicate" ? [each.predicate] : [],
    ),
    ...reasoner.ontology.handWritten().atMost.map(({ predicate }) => predicate),
  ];
  const module = moduleOf(await reasoner.ontology.schemaAxioms(), names);
  return minimise([...rules, ...module.map((axiom): Premise => ({ kind: "axiom", axiom }))], suffices);
}
