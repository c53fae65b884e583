import { spawnSync } from "node:child_process";
import { toAsp } from "../asp/export.ts";
import type { RuleSet } from "../model.ts";
import type { FactSource } from "../source.ts";
import { parseProgram } from "../text/parse.ts";
import { type Facts, short, sourceOf } from "./source.ts";

export const hasClingo: boolean = !spawnSync("clingo", ["--version"]).error;

/** The cautious answers, sorted and in short, such as `age tom 3`; undefined if there is no model. */
export function cautious(program: string, facts: Facts = {}, uniqueNames = false): string[] | undefined {
  return cautiousOver(parseProgram(program), sourceOf(facts), uniqueNames);
}

export function cautiousOver(rules: RuleSet, source: FactSource, uniqueNames = false): string[] | undefined {
  const input = [...toAsp(rules, source, { uniqueNames })].join("");
  const { stdout, stderr } = spawnSync("clingo", ["--enum-mode=cautious", "--quiet=1"], { input, encoding: "utf8" });
  if (stderr) throw new Error(stderr);
  if (stdout.includes("UNSATISFIABLE")) return undefined;
  const atoms = /^Answer: \d+.*\n(.*)/m.exec(stdout)?.[1].match(/(?<=holds\()("([^"\\]|\\.)*",?)+/g) ?? [];
  return atoms.map((atom) => JSON.parse(`[${atom}]`).map(short).join(" ")).sort();
}
