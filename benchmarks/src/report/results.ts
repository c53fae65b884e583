import type { Measurement, Results, Subject } from "../model.ts";

function keyOf({ suite, size, system, step }: Subject): string {
  return JSON.stringify([suite, size, system, step]);
}

/** The measurements of both, with the later where they have the same subject. */
export function merge(earlier: Results, later: Results): Results {
  const [before, now] = [earlier, later].map(({ conditions }) => Object.values(conditions).join("; "));
  if (before !== now) throw new Error(`results of different conditions cannot be merged:\n  ${before}\n  ${now}`);
  const all = [...earlier.measurements, ...later.measurements];
  return { ...later, measurements: [...new Map(all.map((one) => [keyOf(one), one])).values()] };
}

/** Whether Tyto is at fault. A peer's failure or mistake is only reported. */
export function isFault({ system, outcome, answers }: Measurement): boolean {
  if (system === "Konclude" || system === "clingo") return false;
  return outcome === "failed" || answers?.verdict === "wrong" || answers?.verdict === "differs";
}
