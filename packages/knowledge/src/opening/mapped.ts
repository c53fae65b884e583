import { OWL } from "@tyto/datatypes";
import { InputError, type Limits } from "@tyto/limits";
import type { Source } from "@tyto/owl";
import { writeNode, writeTriples } from "@tyto/results";
import { type MappedDatabase, openMapped } from "@tyto/store";
import { isPath, sortFiles } from "./files.ts";
import { readTexts } from "./texts.ts";

const TRIPLES_AT_ONCE = 1 << 10;

export interface Mappings {
  readonly mappings: readonly Source[];
  readonly base?: string;
}

/** @param foreign The databases that are not Tyto's. There must be one. */
export async function openForeign(
  foreign: readonly string[],
  { mappings, base }: Mappings,
  limits: Limits,
): Promise<MappedDatabase> {
  const documents = await readTexts([...new Set(mappings)], limits);
  if (foreign.length !== 1) {
    const reason = `a mapping needs one SQLite database of your own among the files, and there are ${foreign.length}`;
    throw new InputError(reason, { file: documents[0].file });
  }
  return openMapped(foreign[0], ...documents.map((document) => ({ ...document, base })));
}

/** Has `use` read sources in which the rows of the mapped database, if there are mappings, are one more document. */
export async function withMappedRows<Result>(
  sources: readonly Source[],
  mappings: Mappings,
  limits: Limits,
  use: (documents: readonly Source[]) => Promise<Result>,
): Promise<Result> {
  if (mappings.mappings.length === 0) return use(sources);
  const foreign = sortFiles(sources.filter(isPath)).database;
  const database = await openForeign(foreign, mappings, limits);
  const stream = turtleOf(database, limits);
  try {
    return await use([...sources.filter((source) => source !== foreign[0]), { name: foreign[0], stream }]);
  } finally {
    await stream.return(undefined);
    database.close();
  }
}

async function* turtleOf(database: MappedDatabase, limits: Limits): AsyncGenerator<string> {
  const prefixes = Object.entries(database.prefixes).map(([name, iri]) => `@prefix ${name}: ${writeNode(iri)} .\n`);
  // With a header, tables that have no rows are not taken for a download that failed.
  yield `${prefixes.join("")}<> a <${OWL}Ontology> .\n`;
  for (const triples of database.triples()) {
    for (let at = 0; at < triples.length; at += TRIPLES_AT_ONCE)
      yield writeTriples(triples.slice(at, at + TRIPLES_AT_ONCE));
    await limits.pause();
  }
}
