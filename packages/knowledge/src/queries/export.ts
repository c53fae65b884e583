import { toAsp } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import type { Reasoner } from "../reasoner.ts";

/** The rules, equality axioms and facts as one answer-set program. */
export function* exportAsp({ theory, settings }: Reasoner, limits: Limits): Iterable<string> {
  for (const text of toAsp(theory.rules, theory.facts, { uniqueNames: settings.uniqueNames ?? false })) {
    limits.checkpoint();
    yield text;
  }
}
