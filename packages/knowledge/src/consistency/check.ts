import type { Limits } from "@tyto/limits";
import { termOf } from "@tyto/results";
import type { Consistency } from "../api.ts";
import type { Reasoner } from "../reasoner.ts";

/** A contradiction stands whatever was left out; its absence does not. */
export function check(reasoner: Reasoner, limits: Limits): Consistency {
  const finding = reasoner.check(limits);
  const { gaps } = reasoner.theory;
  if (finding.consistent) return { verdict: gaps.length > 0 ? "unknown" : "consistent", clashes: [], gaps };
  return { verdict: "inconsistent", clashes: finding.clashes.map((clash) => clash.map(termOf)), gaps };
}
