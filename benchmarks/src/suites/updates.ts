import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Judge } from "../answers.ts";
import { type Measurement, type Subject, TYTO } from "../model.ts";
import type { Task } from "../systems/task.ts";
import { CHANGES, changing } from "../workloads/university/changes.ts";
import { median, totalOf } from "./bench.ts";
import type { Context } from "./context.ts";
import { store } from "./store.ts";

/** The steps run up to this often, while they took less than this so far. */
const [MOST_ROUNDS, REPEAT_SECONDS] = [5, 10];

/** One fact is loaded or removed, and a selective query follows. A round of the steps leaves the facts as they were. */
export async function runUpdates(size: number, context: Context): Promise<void> {
  const { bench, tyto } = context;
  const stored = await store("updates", changing, size, context);
  if (!stored) return;
  const { program, database, queries, known, folder } = stored;
  const ask = (state: "with" | "without"): Task => tyto.query([program, database], state, queries.get(state) ?? "");
  const change = (name: keyof typeof CHANGES, ...flags: string[]): Task => {
    const file = join(folder, `${name}.nt`);
    writeFileSync(file, CHANGES[name]);
    return tyto.change(file, database, flags);
  };
  const steps = Object.entries({
    "query alone": [ask("without")],
    "add, query": [change("plain"), ask("with")],
    "remove, query": [change("plain", "--remove"), ask("without")],
    "merge, query": [change("merging"), ask("with")],
    "undo the merge, query": [change("merging", "--remove"), ask("without")],
  });

  const judge = new Judge(known);
  const attempt = async (subject: Subject, tasks: readonly Task[]): Promise<Measurement> => {
    const parts: Measurement[] = [];
    for (const task of tasks) parts.push(await bench.once(subject, task, judge));
    return { ...totalOf(subject, parts), ...subject };
  };
  const runs: Measurement[] = [];
  const isWorthRepeating = (): boolean =>
    runs.every(({ outcome }) => outcome === "done") &&
    runs.reduce((sum, { seconds }) => sum + seconds, 0) < REPEAT_SECONDS;
  for (let round = 0; round < MOST_ROUNDS && isWorthRepeating(); round++) {
    for (const [step, tasks] of steps) runs.push(await attempt({ suite: "updates", size, system: TYTO, step }, tasks));
  }
  for (const [step] of steps) bench.record(median(runs.filter((run) => run.step === step)));
  rmSync(folder, { recursive: true });
}
