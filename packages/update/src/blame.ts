import { explain } from "@tyto/explain";
import type { Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";

/** A least set of facts that makes a knowledge base inconsistent, in Manchester syntax. */
export async function clashingFacts(reasoner: Reasoner, limits: Limits): Promise<string[]> {
  return (await explain(reasoner, {}, limits))?.facts.map(({ text }) => text) ?? [];
}
