import { spawnSync } from "node:child_process";
import { parseArgs } from "node:util";
import { CONTRADICTION, write } from "./cases.ts";
import { generate, LOGICS, type Logic } from "./generate.ts";
import { type Fault, hasFault, judge } from "./judge.ts";
import { shrink } from "./shrink.ts";
import { VARIANTS } from "./variants.ts";

const USAGE = `usage: pnpm differential [--logic ${LOGICS.join(",")}] [--seed FIRST] [--count N] [--print]`;
const SLOW_MILLISECONDS = 500;
const SLOW_SHOWN = 3;

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

/** Konclude can hang after printing its help. */
function isInstalled(command: string): boolean {
  const { error } = spawnSync(command, ["-h"], { timeout: 2000, killSignal: "SIGKILL" });
  return (error as NodeJS.ErrnoException | undefined)?.code !== "ENOENT";
}

async function report(logic: Logic, seed: number, fault: Fault): Promise<void> {
  const small = await shrink(generate(logic, seed), (axioms) => hasFault(axioms, fault));
  const { kind, variant, detail } = (await judge(small)).fault ?? fault;
  console.log(`\nFAULT --logic ${logic} --seed ${seed}: ${kind} (${variant.name}): ${detail}\n${write(small)}\n`);
}

/** @returns whether all went well */
async function test(logic: Logic, first: number, count: number): Promise<boolean> {
  const tally = new Map<string, number>();
  const note = (what: string): void => void tally.set(what, (tally.get(what) ?? 0) + 1);
  const slow: { size: number; line: string }[] = [];
  let passed = true;

  for (let seed = first; seed < first + count; seed++) {
    const axioms = generate(logic, seed);
    const { runs, fault, opinion } = await judge(axioms);
    const main = runs.get(VARIANTS[0]);
    if (main?.findings?.has(CONTRADICTION)) note("inconsistent");
    if (main?.hasGaps) note("with a gap");
    if (opinion) note(opinion);
    if (opinion === "Konclude differs, z3 cannot tell") console.log(`unsettled: --logic ${logic} --seed ${seed}`);
    for (const [{ name }, { findings }] of runs) if (!findings) note(`over budget: ${name}`);
    if (main && main.milliseconds > SLOW_MILLISECONDS) {
      if (main.findings) note("slow");
      const time = main.findings ? `${Math.round(main.milliseconds)} ms` : "over budget";
      slow.push({ size: write(axioms).length, line: `--seed ${seed}, ${time}` });
    }
    if (fault) {
      passed = false;
      note(`FAULT: ${fault.kind}`);
      await report(logic, seed, fault);
    }
  }

  console.log(`${logic}: ${count} cases from seed ${first}`);
  for (const [what, times] of [...tally].sort()) console.log(`${String(times).padStart(8)}  ${what}`);
  for (const { line } of slow.sort((a, b) => a.size - b.size).slice(0, SLOW_SHOWN)) console.log(`  slow: ${line}`);
  return passed;
}

const { values } = parseArgs({
  options: {
    logic: { type: "string", default: LOGICS.join(",") },
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "100" },
    print: { type: "boolean" },
  },
});
const logics = values.logic.split(",").map((name) => LOGICS.find((logic) => logic === name) ?? refuse(USAGE));
const [seed, count] = [values.seed, values.count].map((text) => (/^\d+$/.test(text) ? Number(text) : refuse(USAGE)));

if (values.print) {
  console.log(write(generate(logics[0], seed)));
} else {
  for (const peer of ["Konclude", "z3"]) if (!isInstalled(peer)) refuse(`${peer} is not installed`);
  for (const logic of logics) if (!(await test(logic, seed, count))) process.exitCode = 1;
}
