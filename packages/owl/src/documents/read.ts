import { pathToFileURL } from "node:url";
import { readFunctional } from "../functional/parser.ts";
import { BlankNodes, digestOf } from "./blank-nodes.ts";
import type { Reading, ReadOptions, Sink } from "./document.ts";
import { Kinds } from "./kinds.ts";
import { textOf } from "./text.ts";

export async function readDocuments(files: readonly string[], sink: Sink, options: ReadOptions = {}): Promise<Reading> {
  const reading: Reading = { prefixes: {}, gaps: [], warnings: [] };
  for (const file of files) {
    await readFunctional(textOf(file), {
      file,
      base: options.base ?? pathToFileURL(file).href,
      blanks: new BlankNodes(() => digestOf(file)),
      kinds: new Kinds(options.known),
      axiom: (axiom) => sink.axiom(axiom),
      triple: (subject, predicate, object) => sink.triple(subject, predicate, object),
      prefix: (name, namespace) => {
        reading.prefixes[name] ??= namespace;
      },
      ontology: () => {},
      imports: (iri) => reading.gaps.push({ kind: "missing import", subject: iri }),
      gap: (kind, subject) => reading.gaps.push({ kind, subject }),
      defer: (work) => work(),
    });
  }
  return reading;
}
