import type { Measurement } from "../model.ts";

/** Three significant digits at most. */
function rounded(value: number): number {
  return Number(value.toPrecision(3));
}

export function duration(seconds: number): string {
  return rounded(seconds) < 1 ? `${Math.round(seconds * 1000)} ms` : `${rounded(seconds)} s`;
}

export function memory(megabytes: number): string {
  return rounded(megabytes) < 1000 ? `${Math.round(megabytes)} MB` : `${rounded(megabytes / 1000)} GB`;
}

/** As `--sizes` takes it: 10k, 1M. */
export function magnitude(count: number): string {
  return count >= 1e6 ? `${rounded(count / 1e6)}M` : count >= 1e3 ? `${rounded(count / 1e3)}k` : `${count}`;
}

export function times(one: number, other: number): string {
  return `${(one / other).toFixed(2)}×`;
}

/** The time of one against another's, and the memory; nothing unless both were done. */
export function ratios(one?: Measurement, other?: Measurement): string | undefined {
  if (one?.outcome !== "done" || other?.outcome !== "done") return undefined;
  const time = times(one.seconds, other.seconds);
  return one.megabytes && other.megabytes ? `${time}, ${times(one.megabytes, other.megabytes)}` : time;
}

export function grouped(count: number): string {
  return count.toLocaleString("en-US");
}

/** A measurement in a few words. A bad answer is never shown as a bare time. */
export function summary({ outcome, seconds, megabytes, answers }: Measurement): string {
  if (outcome !== "done") return outcome === "failed" ? "failed" : `over ${duration(seconds)}`;
  const cost = megabytes === undefined ? duration(seconds) : `${duration(seconds)}, ${memory(megabytes)}`;
  const amiss = answers?.verdict === "wrong" || answers?.verdict === "differs";
  return amiss ? `${cost} (**${answers.verdict}**: ${grouped(answers.rows)} rows)` : cost;
}
