import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Results, SCALING_SUITES } from "../model.ts";
import { report } from "./markdown.ts";

const [BEGIN, END] = ["<!-- results: written by pnpm bench --publish -->", "<!-- end of results -->"];

export const RESULTS_FILE = "results.json";

export function writeResults(results: Results, folder: string): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, RESULTS_FILE), `${JSON.stringify(results, undefined, 1)}\n`);
}

/** Writes the JSON and the plots, removes the plots of other results, and gives the text. */
function writeFigures(results: Results, folder: string, plotFolder?: string): string {
  const { markdown, plots } = report(results, plotFolder);
  writeResults(results, folder);
  for (const suite of SCALING_SUITES) rmSync(join(folder, `${suite}.svg`), { force: true });
  for (const [name, svg] of plots) writeFileSync(join(folder, name), svg);
  return markdown;
}

export function writeReport(results: Results, folder: string): string {
  const markdown = writeFigures(results, folder);
  writeFileSync(join(folder, "results.md"), markdown);
  return markdown;
}

/** Replaces the marked region of `benchmarks.md`, and puts the JSON and the plots beside it. */
export function publish(results: Results, docs: string): void {
  const file = join(docs, "benchmarks.md");
  const page = readFileSync(file, "utf8");
  const [begin, end] = [page.indexOf(BEGIN), page.indexOf(END)];
  if (begin < 0 || end < begin) throw new Error(`${file} has no region from ${BEGIN} to ${END}`);
  const markdown = writeFigures(results, join(docs, "benchmarks"), "benchmarks/");
  writeFileSync(file, `${page.slice(0, begin)}${BEGIN}\n\n${markdown}\n${page.slice(end)}`);
}
