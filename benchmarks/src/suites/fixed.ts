import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Answers, Judge } from "../answers.ts";
import { TOTAL, TYTO } from "../model.ts";
import { fan } from "../workloads/fan.ts";
import { type Inputs, writeWorkload } from "../workloads/files.ts";
import { modular } from "../workloads/modular.ts";
import { sales } from "../workloads/sales.ts";
import { mapping, writeTables } from "../workloads/university/relational.ts";
import { disjunctive, horn } from "../workloads/university/university.ts";
import type { Context } from "./context.ts";
import { store } from "./store.ts";

/** One individual with many successors under an at-most restriction, from files to answers in one process. */
export async function runFan(limit: 1 | 3, size: number, { bench, tyto, seed, folder }: Context): Promise<void> {
  const suite = `max-${limit}` as const;
  const { ontology, data, queries, known } = writeWorkload(fan(limit), size, seed, join(folder, suite));
  for (const [name, file] of queries) {
    const task = tyto.query([...ontology, ...data], name, file);
    await bench.time({ suite, size, system: TYTO, step: TOTAL }, task, new Judge(known));
  }
}

export async function runMapping(size: number, context: Context): Promise<void> {
  const { bench, tyto, seed, folder } = context;
  const stored = await store("mapping", horn, size, context);
  if (!stored) return;
  const [tables, r2rml] = [join(folder, "tables.sqlite"), join(folder, "mapping.ttl")];
  writeTables(size, seed, tables);
  writeFileSync(r2rml, mapping());
  const { program, database, queries, known } = stored;
  const mapped = [program, tables, "--mapping", r2rml];
  // A mapped database keeps no verdict, so without the flag every process checks it again.
  const systems = {
    "Tyto's tables": [program, database],
    "mapped, --assume-consistent": [...mapped, "--assume-consistent"],
    mapped,
  };
  for (const [name, file] of queries) {
    for (const [system, knowledge] of Object.entries(systems)) {
      const subject = { suite: "mapping", size, system, step: `query: ${name}` } as const;
      await bench.time(subject, tyto.query(knowledge, name, file), new Judge(known));
    }
  }
}

export async function runQueryWorkers(size: number, context: Context): Promise<void> {
  const stored = await store("query-workers", disjunctive, size, context);
  const file = stored?.queries.get("broad");
  if (!stored || !file) return;
  for (const workers of [1, 2]) {
    const subject = { suite: "query-workers", size, system: labelOf(workers), step: "query: broad" } as const;
    const task = context.tyto.query([stored.program, stored.database, "--workers", `${workers}`], "broad", file);
    await context.bench.time(subject, task, new Judge(stored.known));
  }
}

/** How many individuals' types the programs of a generated ontology are compared by. */
const PROBES = 400;

/** Compiles the given ontology, or one of `axioms` axioms. Programs may differ, but not the types that they give. */
export async function runCompileWorkers(source: Inputs | number, context: Context): Promise<void> {
  const { bench, tyto, seed, folder } = context;
  const size = typeof source === "number" ? source : 0;
  const { ontology, data } =
    typeof source === "number" ? writeWorkload(modular(size, seed), PROBES, seed, join(folder, "modular")) : source;
  const program = join(folder, "workers.dlp");
  const judge = new Judge(new Map());
  const types = tyto.types([program, ...data]);
  const answers = async (): Promise<Answers> =>
    (await bench.untimed(types, { suite: "compile-workers", size })).outcome === "done" && types.answers
      ? types.answers()
      : new Map();
  for (const workers of [1, 2, 4, 8]) {
    const task = { ...tyto.compileWith(workers, ontology, program), answers: data.length > 0 ? answers : undefined };
    await bench.time({ suite: "compile-workers", size, system: labelOf(workers), step: "compile" }, task, judge);
  }
}

function labelOf(workers: number): string {
  return workers === 1 ? "1 worker" : `${workers} workers`;
}

/** The size is in rows, of two facts each. */
export async function runAggregate(size: number, context: Context): Promise<void> {
  const stored = await store("aggregate", sales, size, context);
  if (!stored) return;
  for (const [name, file] of stored.queries) {
    const task = context.tyto.query([stored.program, stored.database], name, file);
    const subject = { suite: "aggregate", size, system: TYTO, step: `query: ${name}` } as const;
    await context.bench.time(subject, task, new Judge(stored.known));
  }
}
