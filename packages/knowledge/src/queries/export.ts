import { type Gap, toAsp } from "@tyto/dlp";
import { hasNested } from "@tyto/engine";
import type { Limits } from "@tyto/limits";
import type { Reasoner } from "../reasoner.ts";
import { admitGaps } from "../strict.ts";

const NESTED: Gap = { kind: "nested successor", subject: "which only Tyto's engine can unfold" };

/** The rules, equality axioms and facts as one answer-set program. */
export function* exportAsp({ theory, settings }: Reasoner, limits: Limits): Iterable<string> {
  if (hasNested(theory.rules)) {
    admitGaps([NESTED], settings);
    limits.warn(`the answers of the exported program may be incomplete: ${NESTED.kind}, ${NESTED.subject}`);
  }
  for (const text of toAsp(theory.rules, theory.facts, { uniqueNames: settings.uniqueNames ?? false })) {
    limits.checkpoint();
    yield text;
  }
}
