import { join } from "node:path";
import { type Subject, type Suite, TYTO } from "../model.ts";
import { type Inputs, writeWorkload } from "../workloads/files.ts";
import type { Workload } from "../workloads/workload.ts";
import type { Context } from "./context.ts";

interface Stored extends Inputs {
  readonly folder: string;
  readonly program: string;
  readonly database: string;
}

/** Compiles, loads and checks a workload, untimed. */
export async function store(
  suite: Suite,
  workload: Workload,
  size: number,
  context: Context,
): Promise<Stored | undefined> {
  const { bench, tyto, seed } = context;
  const subject: Subject = { suite, size, system: TYTO, step: "set-up" };
  if (!bench.admits(subject)) return undefined;
  const folder = join(context.folder, suite);
  const inputs = writeWorkload(workload, size, seed, folder);
  const [program, database] = [join(folder, "program.dlp"), join(folder, "data.db")];
  const tasks = [
    tyto.compile(inputs.ontology, program),
    tyto.load(inputs.data, database),
    tyto.check([program, database]),
  ];
  for (const task of tasks) {
    const { outcome, seconds, cause } = await bench.untimed(task, subject);
    if (outcome === "done") continue;
    if (outcome === "failed") bench.record({ ...subject, outcome, seconds, cause });
    else bench.skip(subject, outcome);
    return undefined;
  }
  return { ...inputs, folder, program, database };
}
