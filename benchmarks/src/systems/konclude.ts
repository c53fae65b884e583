import { existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { type Answers, BLANK, Digest } from "../answers.ts";
import { CLASSIFY } from "../model.ts";
import type { Inputs } from "../workloads/files.ts";
import { readHierarchy } from "./konclude-hierarchy.ts";
import { linesOf, reply } from "./process.ts";
import type { Task } from "./task.ts";
import { unescaped } from "./xml.ts";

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

export function koncludeClassification(ontology: string, folder: string): Task {
  const taxonomy = join(folder, "taxonomy.xml");
  const input = uncompressed(ontology, folder);
  const text = (): string => (existsSync(taxonomy) ? readFileSync(taxonomy, "utf8") : "");
  return {
    command: ["Konclude", "classification", "-w", `${availableParallelism()}`, "-i", input, "-o", taxonomy],
    output: join(folder, "konclude.out"),
    reset: () => rmSync(taxonomy, { force: true }),
    failure: () => (text().includes("<SubClassOf>") ? undefined : "it gave no hierarchy"),
    async answers(): Promise<Answers> {
      const digest = new Digest();
      for (const pair of readHierarchy(text())) digest.add(pair);
      return new Map([[CLASSIFY, digest]]);
    },
  };
}

/** A copy without the lines of functional syntax that Konclude stumbles over: rules and annotations. */
function uncompressed(file: string, folder: string): string {
  const bytes = readFileSync(file);
  const text = (file.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString();
  const copy = join(folder, `konclude-${basename(file, ".gz")}`);
  writeFileSync(
    copy,
    text.replace(/^(DLSafeRule|Annotation\w*|SubAnnotationPropertyOf)\((?:[^"\n]|"(?:[^"\\]|\\.)*")*$/gm, ""),
  );
  return copy;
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
