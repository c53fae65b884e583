import { join } from "node:path";
import { Judge } from "../answers.ts";
import { type Measurement, type Suite, TOTAL, TYTO } from "../model.ts";
import { clingo } from "../systems/clingo.ts";
import { konclude } from "../systems/konclude.ts";
import type { Inputs } from "../workloads/files.ts";
import { totalOf } from "./bench.ts";
import type { Context, Rival } from "./context.ts";

/** One knowledge base, which each system answers in turn. */
export interface Contest {
  readonly suite: Suite;
  readonly size: number;
  readonly inputs: Inputs;
  readonly database: string;
  /** Of that database. */
  readonly load: Measurement;
  readonly folder: string;
}

interface Variant {
  readonly system: string;
  readonly rival?: Rival;
  readonly compileFlags?: readonly string[];
  readonly queryFlags?: readonly string[];
}

const VARIANTS: readonly Variant[] = [
  { system: TYTO },
  { system: "Tyto, no magic sets", rival: "no-magic-sets", queryFlags: ["--no-magic-sets"] },
  { system: "Tyto, pure", rival: "pure", compileFlags: ["--strategy", "pure"] },
];

/** Above this only the default settings run: the peers hold everything in memory, at gigabytes a million facts. */
const MOST_FACTS_FOR_RIVALS = 1_000_000;

export async function hold(contest: Contest, context: Context): Promise<void> {
  const { suite, size, inputs, database, folder } = contest;
  const { bench, tyto } = context;
  const rivals = size <= MOST_FACTS_FOR_RIVALS ? context.rivals : [];
  const judge = new Judge(inputs.known);
  for (const variant of VARIANTS) {
    if (!variant.rival || rivals.includes(variant.rival)) await runTyto(variant, contest, judge, context);
  }

  const total = { suite, size, step: TOTAL };
  if (rivals.includes("konclude")) await bench.time({ ...total, system: "Konclude" }, konclude(inputs, folder), judge);
  const subject = { ...total, system: "clingo" };
  if (rivals.includes("clingo") && bench.admits(subject)) {
    const exported = join(folder, "export.lp");
    const { outcome, cause } = await bench.untimed(tyto.export([programOf(TYTO, folder), database], exported), subject);
    const task = outcome === "done" ? clingo(exported, inputs.queries, folder) : undefined;
    if (task) await bench.time(subject, task, judge);
    else bench.skip(subject, outcome === "done" ? "a query is no plain pattern" : `no export: ${cause ?? outcome}`);
  }
}

function programOf(system: string, folder: string): string {
  return join(folder, `${system}.dlp`);
}

async function runTyto(variant: Variant, contest: Contest, judge: Judge, { bench, tyto }: Context): Promise<void> {
  const { suite, size, inputs, database, load, folder } = contest;
  const { system, compileFlags, queryFlags = [] } = variant;
  const subject = { suite, size, system };
  const program = programOf(system, folder);
  const knowledge = [program, database, ...queryFlags];
  const preparation = {
    compile: tyto.compile(inputs.ontology, program, compileFlags),
    check: tyto.firstCheck(knowledge, database),
  };
  const queries = [...inputs.queries].map(
    ([name, file]) => [`query: ${name}`, tyto.query(knowledge, name, file)] as const,
  );

  const steps = [load];
  let whole = true;
  for (const [step, task] of [...Object.entries(preparation), ...queries]) {
    const measurement = await bench.time({ ...subject, step }, task, judge);
    if (measurement) steps.push(measurement);
    else whole = false;
    // Without a program no query runs, and without a remembered verdict each would be timed with a check.
    if (step in preparation && measurement?.outcome !== "done") break;
  }
  if (whole) bench.record(totalOf(subject, steps));
}
