import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

export const NS = "http://example.org/";

/** A folder that lasts for one test file, and ways to put documents in it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "tyto-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  let count = 0;
  const path = (extension: string) => join(folder, `file${count++}.${extension}`);
  const write = (extension: string, text: string) => {
    const file = path(extension);
    writeFileSync(file, text);
    return file;
  };
  const prefixes = { "": NS, rdfs: "http://www.w3.org/2000/01/rdf-schema#", xsd: "http://www.w3.org/2001/XMLSchema#" };
  const header = Object.entries(prefixes).map(([name, iri]) => `@prefix ${name}: <${iri}> . `);
  return {
    folder,
    path,
    write,
    functional: (axioms: string) => write("ofn", `Prefix(:=<${NS}>) Ontology(${axioms})`),
    turtle: (triples: string) => write("ttl", `${header.join("")}\n${triples}`),
  };
}

/** Terms by their short names, or quads as three of them, sorted. */
export async function names(results) {
  const short = (term) => term.value.replace(/^.*[/#]/, "");
  const all: string[] = [];
  for await (const item of await results) {
    const terms =
      item.termType === "Quad"
        ? [item.subject, item.predicate, item.object]
        : item.termType
          ? [item]
          : Object.values(item);
    all.push(terms.map(short).join(" "));
  }
  return all.sort();
}
