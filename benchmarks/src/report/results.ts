import type { Measurement, Results, Subject } from "../model.ts";

function keyOf({ suite, size, system, step, baseline = false }: Subject): string {
  return JSON.stringify([suite, size, system, step, baseline]);
}

/** The measurements of both, with the later where they have the same subject. */
export function merge(earlier: Results, later: Results): Results {
  const [before, now] = [earlier, later].map(({ conditions }) => Object.values(conditions).join("; "));
  if (before !== now) throw new Error(`results of different conditions cannot be merged:\n  ${before}\n  ${now}`);
  const all = [...earlier.measurements, ...later.measurements];
  return { ...later, measurements: [...new Map(all.map((one) => [keyOf(one), one])).values()] };
}

/** The published runs, in which `later` takes the place of every suite that it has. Each keeps its own conditions. */
export function renew(published: readonly Results[], later: Results): Results[] {
  const renewed = new Set(later.measurements.map(({ suite }) => suite));
  const kept = published.map((run) => ({
    ...run,
    measurements: run.measurements.filter(({ suite }) => !renewed.has(suite)),
  }));
  return [...kept, later].filter(({ measurements }) => measurements.length > 0);
}

/** Whether Tyto is at fault. A peer's or the baseline's failure or mistake is only reported. */
export function isFault({ system, baseline, outcome, answers }: Measurement): boolean {
  if (baseline || system === "Konclude" || system === "clingo") return false;
  return outcome === "failed" || answers?.verdict === "wrong" || answers?.verdict === "differs";
}
