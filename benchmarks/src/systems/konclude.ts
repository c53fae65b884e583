import { existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { type Answers, BLANK, Digest } from "../answers.ts";
import type { Inputs } from "../workloads/files.ts";
import { linesOf, reply } from "./process.ts";
import type { Task } from "./task.ts";

export function koncludeVersion(): string | undefined {
  return reply("Konclude", "-h")?.match(/Version v([\d.]+)/)?.[1];
}

/** Konclude keeps nothing between runs, so one process loads the files and answers every query. */
export function konclude({ ontology, data, queries }: Inputs, folder: string): Task {
  const [script, results] = [join(folder, "konclude.sparql"), join(folder, "konclude.xml")];
  const loads = [...ontology, ...data].map((file, at) => `LOAD <file:${readable(file, join(folder, `${at}.ttl`))}>`);
  writeFileSync(script, [...loads, ...[...queries.values()].map((file) => readFileSync(file, "utf8"))].join("\n"));
  const workers = `${availableParallelism()}`;
  return {
    command: ["Konclude", "sparqlfile", "-w", workers, "-s", script, "-o", results],
    output: join(folder, "konclude.out"),
    reset: () => rmSync(results, { force: true }),
    answers: () => readResults(existsSync(results) ? linesOf(results) : [], [...queries.keys()]),
  };
}

/** It reads N-Triples only if they are named as Turtle. */
function readable(file: string, alias: string): string {
  if (!file.endsWith(".nt")) return file;
  symlinkSync(file, alias);
  return alias;
}

/** Its output is one SPARQL XML document a query, with one binding a line. */
export async function readResults(
  lines: AsyncIterable<string> | Iterable<string>,
  names: readonly string[],
): Promise<Answers> {
  const digests = names.map(() => new Digest());
  let query = -1;
  let variables: string[] = [];
  const row = new Map<string, string>();
  for await (const line of lines) {
    const variable = line.match(/<variable name="([^"]*)"/);
    const binding = line.match(/<binding name="([^"]*)"><(\w+)[^>]*>([^<]*)/);
    if (line.startsWith("<sparql")) [query, variables] = [query + 1, []];
    else if (variable) variables.push(variable[1]);
    else if (binding) row.set(binding[1], binding[2] === "bnode" ? BLANK : unescaped(binding[3]));
    else if (line.includes("</result>")) {
      digests[query]?.add(variables.map((name) => row.get(name) ?? ""));
      row.clear();
    }
  }
  return new Map(names.map((name, at) => [name, digests[at]]));
}

const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

function unescaped(text: string): string {
  return text.replace(/&(\w+);/g, (written, name) => ENTITIES[name] ?? written);
}
