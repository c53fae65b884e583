import { closeSync, mkdirSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Answers, Digest } from "../answers.ts";
import type { Workload } from "./workload.ts";

/** A knowledge base and its queries, as files. */
export interface Inputs {
  readonly ontology: readonly string[];
  readonly data: readonly string[];
  /** By name. */
  readonly queries: ReadonlyMap<string, string>;
  /** The right answers, where they are known. */
  readonly known: Answers;
}

const CHUNK_CHARACTERS = 1 << 16;

/** Writes a workload into a folder. If `data` names a file that already holds its facts, they are not written again. */
export function writeWorkload(workload: Workload, size: number, seed: number, folder: string, data?: string): Inputs {
  mkdirSync(folder, { recursive: true });
  const written = (name: string, text: string): string => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const queries = new Map(Object.entries(workload.queries).map(([name, text]) => [name, written(`${name}.rq`, text)]));
  const known = new Map([...queries.keys()].map((name) => [name, new Digest()]));
  const answer = (query: string, ...terms: string[]): void => known.get(query)?.add(terms);

  // N-Triples, which Konclude reads only under this extension.
  const path = data ?? join(folder, "data.ttl");
  if (data) workload.generate(size, seed, { answer, fact: () => undefined });
  else {
    const file = openSync(path, "w");
    let chunk = "";
    const fact = (subject: string, predicate: string, object: string): void => {
      chunk += `<${subject}> <${predicate}> ${object.startsWith('"') ? object : `<${object}>`} .\n`;
      if (chunk.length < CHUNK_CHARACTERS) return;
      writeFileSync(file, chunk);
      chunk = "";
    };
    workload.generate(size, seed, { answer, fact });
    writeFileSync(file, chunk);
    closeSync(file);
  }
  return { ontology: [written("ontology.ofn", workload.ontology)], data: [path], queries, known };
}
