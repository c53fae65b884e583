import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir, totalmem, type } from "node:os";
import { join } from "node:path";
import type { Conditions, Measurement, Results, Subject } from "./model.ts";
import { type Options, parseOptions } from "./options.ts";
import { magnitude, summary } from "./report/figures.ts";
import { publish, RESULTS_FILE, writeReport, writeResults } from "./report/publish.ts";
import { isFault, merge } from "./report/results.ts";
import { Bench } from "./suites/bench.ts";
import type { Context, Rival } from "./suites/context.ts";
import { plan } from "./suites/plan.ts";
import { clingoVersion } from "./systems/clingo.ts";
import { koncludeVersion } from "./systems/konclude.ts";
import { Tyto } from "./systems/tyto.ts";
import { biology } from "./workloads/biology/biology.ts";

export async function main(root: string): Promise<void> {
  const options = parseOptions(process.argv.slice(2), root);
  try {
    if (options.writeOntology) {
      return writeFileSync(options.writeOntology, biology(options.axioms, options.with ?? [], options.seed));
    }
    const own = join(options.out, RESULTS_FILE);
    const files = [...(existsSync(own) && !options.fresh ? [own] : []), ...(options.merge ?? [])];
    const earlier = files.map((file): Results => JSON.parse(readFileSync(file, "utf8")));
    if (options.report && earlier.length === 0) throw new Error(`there are no results in ${options.out}`);
    const results = options.report ? earlier.reduce(merge) : await measureAll(options, earlier);
    console.log(writeReport(results, options.out));
    console.error(`The JSON, the tables and the plots are in ${options.out}`);
    const measurements = results.measurements.filter(({ suite }) => options.suites.includes(suite));
    if (options.publish) publish({ ...results, measurements }, join(root, "docs"));
  } catch (error) {
    console.error(`error: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 2;
  }
}

/** The results are saved after each measurement, so a run that is interrupted loses none. */
async function measureAll(options: Options, earlier: readonly Results[]): Promise<Results> {
  const peers = { Konclude: koncludeVersion(), clingo: clingoVersion() };
  const absent: Partial<Record<Rival, boolean>> = { konclude: !peers.Konclude, clingo: !peers.clingo };
  for (const rival of options.systems) if (absent[rival]) console.error(`${rival} is not installed`);
  const conditions = conditionsOf({ Node: process.versions.node, ...peers }, options.seed);
  let results = [...earlier, { conditions, measurements: [] }].reduce(merge);

  const say = ({ suite, size, system, step, baseline }: Subject, text: string): void =>
    console.error(
      `${suite} ${size ? `${magnitude(size)} ` : ""}| ${system}${baseline ? ", baseline" : ""} | ${step}: ${text}`,
    );
  const measured = (measurement: Measurement): void => {
    const { answers, cause } = measurement;
    say(measurement, [summary(measurement), answers?.verdict, cause].filter(Boolean).join("; "));
    if (isFault(measurement)) process.exitCode = 1;
    results = merge(results, { conditions, measurements: [measurement] });
    writeResults(results, options.out);
  };
  const skipped = (subject: Subject, reason: string): void => say(subject, `left out, as ${reason}`);

  const folder = mkdtempSync(join(tmpdir(), "tyto-bench-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => process.exit(130));
  const contextOf = (script: string, baseline?: true): Context => {
    const own = join(folder, baseline ? "baseline" : "tyto");
    mkdirSync(own);
    const observer = {
      measured: (measurement: Measurement) => measured({ ...measurement, baseline }),
      skipped: (subject: Subject, reason: string) => skipped({ ...subject, baseline }, reason),
    };
    return {
      bench: new Bench({ process: options.limit, run: options.minutes * 60 }, observer),
      tyto: new Tyto(script, own),
      rivals: baseline ? [] : options.systems.filter((rival) => !absent[rival]),
      seed: options.seed,
      folder: own,
    };
  };
  // The builds take turns, so that the machine is much the same for both.
  const contexts = [contextOf(options.tyto), ...(options.baseline ? [contextOf(options.baseline, true)] : [])];
  for (const job of plan(options)) for (const context of contexts) await job(context);
  return results;
}

function conditionsOf(versions: Readonly<Record<string, string | undefined>>, seed: number): Conditions {
  const processor = cpus()[0]?.model.trim() ?? "an unknown processor";
  const hardware = `${availableParallelism()} cores of ${processor}, ${Math.round(totalmem() / 1e9)} GB, ${type()}`;
  const software = Object.entries(versions).flatMap(([name, version]) => (version ? `${name} ${version}` : []));
  return { hardware, software: software.join(", "), seed };
}
