import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { GENERATED_SUITES, type Results } from "../model.ts";
import { report } from "./markdown.ts";
import { renew } from "./results.ts";

const [BEGIN, END] = ["<!-- results: written by pnpm bench --publish -->", "<!-- end of results -->"];

export const RESULTS_FILE = "results.json";

export function writeResults(results: Results | readonly Results[], folder: string): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, RESULTS_FILE), `${JSON.stringify(results, undefined, 1)}\n`);
}

/** Writes the plots, removes those of other results, and gives the text. */
function writeFigures(runs: readonly Results[], folder: string, plotFolder?: string): string {
  const { markdown, plots } = report(runs, plotFolder);
  for (const suite of GENERATED_SUITES) rmSync(join(folder, `${suite}.svg`), { force: true });
  for (const [name, svg] of plots) writeFileSync(join(folder, name), svg);
  return markdown;
}

export function writeReport(results: Results, folder: string): string {
  writeResults(results, folder);
  const markdown = writeFigures([results], folder);
  writeFileSync(join(folder, "results.md"), markdown);
  return markdown;
}

/** Renews the suites that the results have, in the marked region of `benchmarks.md` and in the JSON and plots beside it. */
export function publish(results: Results, docs: string): void {
  const file = join(docs, "benchmarks.md");
  const page = readFileSync(file, "utf8");
  const [begin, end] = [page.indexOf(BEGIN), page.indexOf(END)];
  if (begin < 0 || end < begin) throw new Error(`${file} has no region from ${BEGIN} to ${END}`);
  const folder = join(docs, "benchmarks");
  const record = join(folder, RESULTS_FILE);
  const runs = renew(existsSync(record) ? JSON.parse(readFileSync(record, "utf8")) : [], results);
  writeResults(runs, folder);
  const markdown = writeFigures(runs, folder, "benchmarks/");
  writeFileSync(file, `${page.slice(0, begin)}${BEGIN}\n\n${markdown}\n${page.slice(end)}`);
}
