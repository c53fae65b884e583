import { toAsp } from "@tyto/dlp";
import type { Job } from "../job.ts";
import type { Reasoner } from "../reasoning/reasoner.ts";

/** The rules, equality axioms and facts as one answer-set program. */
export function* exportAsp({ theory, settings }: Reasoner, job: Job): Iterable<string> {
  for (const text of toAsp(theory.rules, theory.facts, { uniqueNames: settings.uniqueNames ?? false })) {
    job.checkpoint();
    yield text;
  }
}
