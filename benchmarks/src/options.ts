import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { GENERATED_SUITES as SUITES, type Suite } from "./model.ts";
import { RIVALS, type Rival } from "./suites/context.ts";
import { ALL_EXTRAS, type Extra } from "./workloads/biology/extras.ts";

export interface Options {
  readonly small?: boolean;
  readonly suites: readonly Suite[];
  readonly sizes: readonly number[];
  readonly tboxSizes: readonly number[];
  readonly systems: readonly Rival[];
  readonly fixedSize: number;
  readonly axioms: number;
  readonly seed: number;
  readonly limit?: number;
  readonly minutes: number;
  readonly ontology?: readonly string[];
  readonly data?: readonly string[];
  readonly queries?: readonly string[];
  readonly classify?: readonly string[];
  readonly writeOntology?: string;
  readonly with?: readonly Extra[];
  readonly out: string;
  readonly fresh?: boolean;
  readonly merge?: readonly string[];
  readonly report?: boolean;
  readonly publish?: boolean;
  readonly tyto: string;
  readonly baseline?: string;
}

const SCRIPT = "apps/cli/bin/tyto.js";
const FULL = {
  sizes: [1e4, 1e5, 1e6, 1e7],
  tboxSizes: [1e3, 3e3, 1e4, 3e4, 1e5, 3e5],
  fixedSize: 1e6,
  axioms: 8000,
  minutes: Number.POSITIVE_INFINITY,
};
const SMALL = { sizes: [1e4, 3e4], tboxSizes: [1e3, 1e4], fixedSize: 3e4, axioms: 1000, minutes: 1.8, limit: 4 };

export function parseOptions(args: readonly string[], root: string): Options {
  const flags = new Command("pnpm bench")
    .description("Times Tyto and its peers, and checks their answers. See docs/benchmarks.md.")
    .option("--small", "small sizes and short limits: under two minutes")
    .option("--suites <names>", `some of ${SUITES.join(",")}`, listOf(oneOf(SUITES)))
    .option("--sizes <facts>", "(default: 10k,100k,1M,10M)", listOf(amount))
    .option("--tbox-sizes <axioms>", "(default: 1k,3k,10k,30k,100k,300k)", listOf(amount))
    .option("--systems <names>", `beside Tyto: some of ${RIVALS.join(",")}, or none`, rivals)
    .option("--fixed-size <facts>", "for mapping, aggregate and query-workers (default: 1M)", amount)
    .option("--axioms <count>", "for compile-workers and --write-ontology (default: 8k)", amount)
    .option("--seed <number>", "of the generators (default: 1)", amount)
    .option("--limit <seconds>", "for one process (default: 15, and 30 more a million facts)", amount)
    .option("--minutes <minutes>", "for the whole run; what does not fit is left out", amount)
    .option("--ontology <files...>", "measure these instead of the generated workloads", files)
    .option("--data <files...>", "with --ontology", files)
    .option("--queries <files...>", "with --ontology: SPARQL SELECT, one a file", files)
    .option("--classify <files...>", "classify each of these ontologies instead, beside Konclude", files)
    .option("--write-ontology <file>", "measure nothing: write one ontology of the tbox suites", path)
    .option("--with <extras>", `with --write-ontology: some of ${ALL_EXTRAS.join(",")}`, listOf(oneOf(ALL_EXTRAS)))
    .option("--out <folder>", "for the results, which are added to those already there", path)
    .option("--fresh", "drop the results already there")
    .option("--merge <files...>", "add the results.json of other runs", files)
    .option("--report", "measure nothing: only merge, report and publish")
    .option("--publish", "renew the measured suites in docs/benchmarks.md, and keep the others")
    .option("--tyto <script>", "another build of the command, in place of this one", build)
    .option("--baseline <script>", "another build to measure too, for the ratios; or its checkout", build)
    .action((given: Partial<Options>, command: Command) => {
      if (!given.ontology && (given.data || given.queries))
        command.error("error: --data and --queries need --ontology");
      if (given.with && !given.writeOntology) command.error("error: --with needs --write-ontology");
    })
    .parse(args, { from: "user" })
    .opts<Partial<Options>>();
  const given: Suite[] = [
    ...(flags.ontology ? (["given"] as const) : []),
    ...(flags.classify ? (["classify"] as const) : []),
  ];
  const kind = given.length > 0 ? "given" : flags.small ? "small" : "full";
  return {
    ...(flags.small ? SMALL : FULL),
    ...(given.length > 0 && { limit: 300 }),
    fresh: (given.length > 0 || flags.publish) && !flags.out && !flags.report,
    suites: given.length > 0 ? given : SUITES,
    systems: RIVALS,
    seed: 1,
    out: resolve(root, "benchmarks/results", kind),
    tyto: resolve(root, SCRIPT),
    ...flags,
  };
}

function amount(text: string): number {
  const [, digits, unit] = text.match(/^([\d.]+)([km]?)$/i) ?? [];
  if (!(Number(digits) > 0)) throw new InvalidArgumentError("Expected a number above 0, such as 30, 10k or 1M.");
  return Number(digits) * ({ k: 1e3, m: 1e6 }[unit.toLowerCase()] ?? 1);
}

function oneOf<T extends string>(names: readonly T[]): (text: string) => T {
  return (text) => {
    const found = names.find((name) => name === text);
    if (!found) throw new InvalidArgumentError(`Expected some of ${names.join(", ")}.`);
    return found;
  };
}

function listOf<T>(item: (text: string) => T): (text: string) => T[] {
  return (text) => [...new Set(text.split(",").map(item))];
}

function rivals(text: string): Rival[] {
  return text === "none" ? [] : listOf(oneOf(RIVALS))(text);
}

/** pnpm runs a script in the root, and says where it was called. */
function path(text: string): string {
  return resolve(process.env.INIT_CWD ?? ".", text);
}

function build(text: string): string {
  const [given] = files(text);
  return statSync(given).isDirectory() ? files(resolve(given, SCRIPT))[0] : given;
}

function files(text: string, earlier: readonly string[] = []): string[] {
  if (!existsSync(path(text))) throw new InvalidArgumentError("There is no such file.");
  return [...earlier, path(text)];
}
