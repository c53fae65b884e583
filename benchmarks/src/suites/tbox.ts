import { rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Judge } from "../answers.ts";
import { CLASSIFY, type Subject, type TboxSuite, TYTO } from "../model.ts";
import { koncludeClassification } from "../systems/konclude.ts";
import { biology } from "../workloads/biology/biology.ts";
import { ALL_EXTRAS, type Extra } from "../workloads/biology/extras.ts";
import type { Context } from "./context.ts";

const EXTRAS: Readonly<Record<TboxSuite, readonly Extra[]>> = {
  "tbox-plain": [],
  "tbox-sriq": ALL_EXTRAS.filter((extra) => extra !== "nominals"),
  "tbox-sroiq": ALL_EXTRAS,
};

/** Compiles and classifies a generated ontology of `size` axioms. */
export async function runTbox(suite: TboxSuite, size: number, context: Context): Promise<void> {
  const { bench, tyto, seed, folder } = context;
  const [file, program] = [join(folder, "tbox.ofn"), join(folder, "tbox.dlp")];
  writeFileSync(file, biology(size, EXTRAS[suite], seed));
  await classify({ suite, size, step: CLASSIFY }, file, context);
  await bench.time({ suite, size, system: TYTO, step: "compile" }, tyto.compile([file], program));
  for (const path of [file, program]) rmSync(path, { force: true });
}

export function runClassify(file: string, context: Context): Promise<void> {
  return classify({ suite: "classify", size: 0, step: basename(file) }, file, context);
}

/** Konclude goes first, so that it is Tyto's hierarchy that agrees or differs. */
async function classify(subject: Omit<Subject, "system">, file: string, context: Context): Promise<void> {
  const { bench, tyto, rivals, folder } = context;
  const judge = new Judge(new Map());
  if (rivals.includes("konclude")) {
    await bench.time({ ...subject, system: "Konclude" }, koncludeClassification(file, folder), judge);
  }
  await bench.time({ ...subject, system: TYTO }, tyto.classify([file]), judge);
}
