import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir, totalmem, type } from "node:os";
import { join, parse } from "node:path";
import type { Conditions, Measurement, Results, Subject } from "./model.ts";
import { type Options, parseOptions } from "./options.ts";
import { magnitude, summary } from "./report/figures.ts";
import { publish, RESULTS_FILE, writeReport, writeResults } from "./report/publish.ts";
import { isFault, merge } from "./report/results.ts";
import { Bench } from "./suites/bench.ts";
import type { Context, Rival } from "./suites/context.ts";
import { runCompileWorkers, runFan, runMapping, runQueryWorkers } from "./suites/fixed.ts";
import { runGiven, runScaling } from "./suites/scaling.ts";
import { clingoVersion } from "./systems/clingo.ts";
import { koncludeVersion } from "./systems/konclude.ts";
import { Tyto } from "./systems/tyto.ts";

export async function main(root: string): Promise<void> {
  const options = parseOptions(process.argv.slice(2), root);
  try {
    const own = join(options.out, RESULTS_FILE);
    const files = [...(existsSync(own) && !options.fresh ? [own] : []), ...(options.merge ?? [])];
    const earlier = files.map((file): Results => JSON.parse(readFileSync(file, "utf8")));
    if (options.report && earlier.length === 0) throw new Error(`there are no results in ${options.out}`);
    const results = options.report ? earlier.reduce(merge) : await measureAll(options, earlier);
    console.log(writeReport(results, options.out));
    console.error(`The JSON, the tables and the plots are in ${options.out}`);
    if (options.publish) publish(results, join(root, "docs"));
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

  const say = ({ suite, size, system, step }: Subject, text: string): void =>
    console.error(`${suite} ${size ? `${magnitude(size)} ` : ""}| ${system} | ${step}: ${text}`);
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
  await runSuites(options, {
    bench: new Bench({ process: options.limit, run: options.minutes * 60 }, { measured, skipped }),
    tyto: new Tyto(options.tyto, folder),
    rivals: options.systems.filter((rival) => !absent[rival]),
    seed: options.seed,
    folder,
  });
  return results;
}

/** The largest sizes come last, so that they are what a run short of time leaves out. */
async function runSuites(options: Options, context: Context): Promise<void> {
  const { suites, ontology, data = [] } = options;
  const queries = new Map(options.queries?.map((file) => [parse(file).name, file]));
  const given = ontology && { ontology, data, queries, known: new Map() };
  if (queries.size < (options.queries?.length ?? 0)) throw new Error("two query files have the same name");
  if (given && suites.includes("given")) await runGiven(given, context);
  if (suites.includes("max-1")) await runFan(1, 10_000, context);
  if (suites.includes("max-3")) await runFan(3, 200, context);
  if (suites.includes("compile-workers")) await runCompileWorkers(given ?? options.axioms, context);
  if (suites.includes("mapping")) await runMapping(options.fixedSize, context);
  if (suites.includes("query-workers")) await runQueryWorkers(options.fixedSize, context);
  for (const size of options.sizes.toSorted((a, b) => a - b)) await runScaling(suites, size, context);
}

function conditionsOf(versions: Readonly<Record<string, string | undefined>>, seed: number): Conditions {
  const processor = cpus()[0]?.model.trim() ?? "an unknown processor";
  const hardware = `${availableParallelism()} cores of ${processor}, ${Math.round(totalmem() / 1e9)} GB, ${type()}`;
  const software = Object.entries(versions).flatMap(([name, version]) => (version ? `${name} ${version}` : []));
  return { hardware, software: software.join(", "), seed };
}
