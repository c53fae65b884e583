/* The process in which Tyto runs. See `Runner`. */

import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { LimitError } from "@tyto/limits";
import type { Order, Run } from "./runner.ts";
import { Trial } from "./trial.ts";

const CLOCK_INTERVAL = 32;

async function run({ axioms, variant, seconds, scratch }: Order): Promise<Run> {
  const start = process.cpuUsage();
  const elapsed = (): number => process.cpuUsage(start).user / 1e6;
  let calls = 0;
  const checkpoint = (): void => {
    if (++calls % CLOCK_INTERVAL === 0 && elapsed() > seconds) throw new LimitError(`over ${seconds} s`);
  };
  const folder = mkdtempSync(join(scratch, "case-"));
  try {
    const trial = new Trial(axioms, variant, folder, { checkpoint });
    const findings = await trial.findings();
    const [gap] = trial.gaps;
    return gap
      ? { kind: "gap", detail: `${gap.kind}: ${gap.subject}` }
      : { kind: "done", findings, seconds: elapsed() };
  } catch (error) {
    if (error instanceof LimitError) return { kind: "time-out", detail: error.message.split("\n")[0] };
    return { kind: "crash", detail: (error as Error).stack ?? String(error) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

process.on("message", async (order: Order) => process.send?.(await run(order)));
