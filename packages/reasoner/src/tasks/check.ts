import type { Consistency } from "../api.ts";
import type { Job } from "../job.ts";
import type { Reasoner } from "../reasoning/reasoner.ts";
import { termOf } from "../results/terms.ts";

/** A contradiction stands whatever was left out; its absence does not. */
export function check(reasoner: Reasoner, job: Job): Consistency {
  const finding = reasoner.check(job);
  const { gaps } = reasoner.theory;
  if (finding.consistent) return { verdict: gaps.length > 0 ? "unknown" : "consistent", clashes: [], gaps };
  return { verdict: "inconsistent", clashes: finding.clashes.map((clash) => clash.map(termOf)), gaps };
}
