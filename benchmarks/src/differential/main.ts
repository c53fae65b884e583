import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { type Case, CONTRADICTION, document, readDocument } from "./cases.ts";
import { generate } from "./generate.ts";
import { type Fault, Judge, prove } from "./judge.ts";
import { type Options, readOptions, refuse } from "./options.ts";
import { Runner } from "./runner.ts";
import { shrink } from "./shrink.ts";

const SLOW_SECONDS = 0.5;

/** Konclude can hang after printing its help. */
function isInstalled(command: string): boolean {
  const { error } = spawnSync(command, ["-h"], { timeout: 500, killSignal: "SIGKILL" });
  return (error as NodeJS.ErrnoException | undefined)?.code !== "ENOENT";
}

/** Seed by seed, so that a run which is cut short has tried every logic and size alike. */
function* cases({ files, logics, sizes, seed, count }: Options): Generator<readonly [name: string, axioms: Case]> {
  for (const file of files) {
    if (!existsSync(file)) refuse(`${file}: there is no such file`);
    yield [basename(file, ".ofn"), readDocument(readFileSync(file, "utf8"))];
  }
  if (files.length > 0) return;
  for (let next = seed; next < seed + count; next++) {
    for (const size of sizes)
      for (const logic of logics) yield [`${logic}-${size}-${next}`, generate(logic, size, next)];
  }
}

function save(name: string, axioms: Case, remark: string, { out }: Options): void {
  const path = join(out, `${name}.ofn`);
  mkdirSync(out, { recursive: true });
  writeFileSync(path, `${remark.replace(/^/gm, "# ")}\n${document(axioms)}`);
  console.log(`${path} (${axioms.length} axioms): ${remark.split("\n")[0].slice(0, 200)}`);
}

async function report(name: string, axioms: Case, fault: Fault, judge: Judge, options: Options): Promise<void> {
  const deadline = performance.now() + options.shrinkSeconds * 1000;
  let latest = fault;
  const small = await shrink(axioms, async (smaller) => {
    const again = performance.now() < deadline ? await judge.recurrence(smaller, fault) : undefined;
    latest = again ?? latest;
    return again !== undefined;
  });
  const { kind, variant, detail, claims = [] } = latest;
  const ruling = kind === "variants differ" && isInstalled("z3") ? prove(small, claims, "proof") : undefined;
  const settled = ruling ? `; the provers prove [${ruling.proved}] and leave open [${ruling.open}]` : "";
  save(name, small, `${kind} (${variant.name}): ${detail}${settled}`, options);
}

/** @returns whether all went well */
async function test(judge: Judge, options: Options): Promise<boolean> {
  const tally = new Map<string, number>();
  const note = (what: string): void => void tally.set(what, (tally.get(what) ?? 0) + 1);
  let [tried, faults, last] = [0, 0, ""];
  for (const [name, axioms] of cases(options)) {
    if (faults >= options.maxFaults || performance.now() > options.minutes * 60_000) break;
    const judgement = await judge.judge(axioms);
    [tried, last] = [tried + 1, name];
    if (judgement.fault) {
      faults++;
      note(`FAULT: ${judgement.fault.kind} (${judgement.fault.variant.name})`);
      await report(name, axioms, judgement.fault, judge, options);
      continue;
    }
    note(judgement.opinion);
    const { opinion, open } = judgement;
    if (opinion.endsWith("UNSETTLED"))
      save(name, axioms, `${opinion}: only Tyto finds [${open?.found}], only Konclude [${open?.missed}]`, options);
    if (judgement.findings.has(CONTRADICTION)) note("(inconsistent)");
    if (judgement.seconds > SLOW_SECONDS) note(`(over ${SLOW_SECONDS} s)`);
  }
  console.log(`${tried} cases, up to ${last}, in ${Math.round(performance.now() / 1000)} s: ${faults} faults`);
  for (const [what, times] of [...tally].sort()) console.log(`${String(times).padStart(8)}  ${what}`);
  return faults === 0;
}

const options = readOptions();
if (options.print) {
  for (const [name, axioms] of cases(options)) console.log(`# ${name}\n${document(axioms)}`);
} else {
  for (const peer of options.asksPeers ? ["Konclude", "z3"] : []) {
    if (!isInstalled(peer)) refuse(`${peer} is not installed; --no-peers runs without it`);
  }
  const scratch = mkdtempSync(join(tmpdir(), "tyto-differential-"));
  const runner = new Runner(options.seconds, scratch);
  process.on("exit", () => {
    runner.close();
    rmSync(scratch, { recursive: true, force: true });
  });
  const passed = await test(new Judge(runner, options.variants, options.asksPeers, scratch), options);
  runner.close();
  process.exitCode = passed ? 0 : 1;
}
