import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { FIXED_SUITES, SCALING_SUITES, type Suite } from "./model.ts";
import { RIVALS, type Rival } from "./suites/context.ts";

export interface Options {
  readonly small?: boolean;
  readonly suites: readonly Suite[];
  readonly sizes: readonly number[];
  readonly systems: readonly Rival[];
  readonly fixedSize: number;
  readonly axioms: number;
  readonly seed: number;
  readonly limit?: number;
  readonly minutes: number;
  readonly ontology?: readonly string[];
  readonly data?: readonly string[];
  readonly queries?: readonly string[];
  readonly out: string;
  readonly fresh?: boolean;
  readonly merge?: readonly string[];
  readonly report?: boolean;
  readonly publish?: boolean;
  readonly tyto: string;
}

const SUITES = [...FIXED_SUITES, ...SCALING_SUITES];
const FULL = { sizes: [1e4, 1e5, 1e6, 1e7], fixedSize: 1e6, axioms: 8000, minutes: Number.POSITIVE_INFINITY };
const SMALL = { sizes: [1e4, 3e4], fixedSize: 3e4, axioms: 1000, minutes: 1.8, limit: 4 };

export function parseOptions(args: readonly string[], root: string): Options {
  const flags = new Command("pnpm bench")
    .description("Times Tyto and its peers, and checks their answers. See docs/benchmarks.md.")
    .option("--small", "small sizes and short limits: under two minutes")
    .option("--suites <names>", `some of ${SUITES.join(",")}`, listOf(oneOf(SUITES)))
    .option("--sizes <facts>", "(default: 10k,100k,1M,10M)", listOf(amount))
    .option("--systems <names>", `beside Tyto: some of ${RIVALS.join(",")}, or none`, rivals)
    .option("--fixed-size <facts>", "for mapping and query-workers (default: 1M)", amount)
    .option("--axioms <count>", "for compile-workers (default: 8k)", amount)
    .option("--seed <number>", "of the generators (default: 1)", amount)
    .option("--limit <seconds>", "for one process (default: 15, and 30 more a million facts)", amount)
    .option("--minutes <minutes>", "for the whole run; what does not fit is left out", amount)
    .option("--ontology <files...>", "measure these instead of the generated workloads", files)
    .option("--data <files...>", "with --ontology", files)
    .option("--queries <files...>", "with --ontology: SPARQL SELECT, one a file", files)
    .option("--out <folder>", "for the results, which are added to those already there", path)
    .option("--fresh", "drop the results already there")
    .option("--merge <files...>", "add the results.json of other runs", files)
    .option("--report", "measure nothing: only merge, report and publish")
    .option("--publish", "put the results into docs/benchmarks.md")
    .option("--tyto <script>", "another build of the command", path)
    .action((given: Partial<Options>, command: Command) => {
      if (!given.ontology && (given.data || given.queries))
        command.error("error: --data and --queries need --ontology");
    })
    .parse(args, { from: "user" })
    .opts<Partial<Options>>();
  const kind = flags.ontology ? "given" : flags.small ? "small" : "full";
  return {
    ...(flags.small ? SMALL : FULL),
    ...(flags.ontology && { limit: 300, fresh: !flags.out && !flags.report }),
    suites: flags.ontology ? ["given"] : SUITES,
    systems: RIVALS,
    seed: 1,
    out: resolve(root, "benchmarks/results", kind),
    tyto: resolve(root, "apps/cli/bin/tyto.js"),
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

function files(text: string, earlier: readonly string[] = []): string[] {
  if (!existsSync(path(text))) throw new InvalidArgumentError("There is no such file.");
  return [...earlier, path(text)];
}
