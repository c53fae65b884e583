import { rmSync } from "node:fs";
import { join } from "node:path";
import { type Measurement, type Suite, TYTO } from "../model.ts";
import { chains } from "../workloads/chains.ts";
import { type Inputs, writeWorkload } from "../workloads/files.ts";
import { merges } from "../workloads/merges.ts";
import { disjunctive, horn } from "../workloads/university/university.ts";
import type { Workload } from "../workloads/workload.ts";
import { hold } from "./contest.ts";
import type { Context } from "./context.ts";

/** The workloads of one group have the same facts, which are written and loaded once. */
const GROUPS: readonly (readonly (readonly [Suite, Workload])[])[] = [
  [
    ["horn", horn],
    ["disjunctive", disjunctive],
  ],
  [["chains", chains]],
  [["merges", merges]],
];

/** Runs those of the suites that grow with the data, at one size. */
export async function runScaling(suites: readonly Suite[], size: number, context: Context): Promise<void> {
  const { bench, tyto, seed } = context;
  const root = join(context.folder, "scaling");
  const database = join(root, "data.db");
  for (const group of GROUPS) {
    let data: string | undefined;
    let load: Measurement | undefined;
    for (const [suite, workload] of group.filter(([suite]) => suites.includes(suite))) {
      const subject = { suite, size, system: TYTO, step: "load" };
      if (!load && !bench.admits(subject)) continue;
      const folder = join(root, suite);
      const inputs = writeWorkload(workload, size, seed, folder, data);
      [data] = inputs.data;
      load = load ? bench.record({ ...load, suite }) : await bench.time(subject, tyto.load(inputs.data, database));
      if (load?.outcome === "done") await hold({ suite, size, inputs, database, load, folder }, context);
    }
    rmSync(root, { recursive: true, force: true });
  }
}

/** The same steps and systems on the user's own files. An ontology's assertions are data too. */
export async function runGiven(inputs: Inputs, context: Context): Promise<void> {
  const { bench, tyto, folder } = context;
  const subject = { suite: "given", size: 0 } as const;
  const database = join(folder, "given.db");
  const task = tyto.load([...inputs.ontology, ...inputs.data], database);
  const load = await bench.time({ ...subject, system: TYTO, step: "load" }, task);
  if (load?.outcome === "done") await hold({ ...subject, inputs, database, load, folder }, context);
}
