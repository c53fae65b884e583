import { extname } from "node:path";
import { PREFIX_NAME } from "../functional/writer.ts";
import { isAbsolute, type Prefixes } from "../spelling.ts";
import { STANDARD_PREFIXES, SWRL, SWRLB } from "../vocabulary.ts";
import type { Ontology } from "../whole/ontology.ts";
import { missingDeclarations } from "./declarations.ts";
import { writeFunctional } from "./functional.ts";
import { graphOf } from "./rdf-axioms.ts";
import { writeRdfXml } from "./rdf-xml.ts";
import { writeTurtle } from "./turtle.ts";

export type OntologySyntax = "turtle" | "rdfxml" | "functional";

export interface WriteOptions {
  /** Is told what the syntax cannot hold. */
  onWarning?(message: string): void;
  /** Called often, and may throw. */
  checkpoint?(): void;
}

const EXTENSIONS: ReadonlyMap<string, OntologySyntax> = new Map([
  [".ttl", "turtle"],
  [".owl", "rdfxml"],
  [".rdf", "rdfxml"],
  [".xml", "rdfxml"],
  [".ofn", "functional"],
]);

const CHUNK_LENGTH = 1 << 16;
const EMPTY: Ontology = { imports: [], annotations: [], prefixes: {}, axioms: [], triples: [] };

/** The syntax that the extension of a file asks for. */
export function ontologySyntaxOf(file: string): OntologySyntax | undefined {
  return EXTENSIONS.get(extname(file).toLowerCase());
}

/** The text of an ontology, in chunks. */
export function* writeOntology(
  parts: Partial<Ontology>,
  syntax: OntologySyntax,
  { onWarning = () => {}, checkpoint = () => {} }: WriteOptions = {},
): Generator<string> {
  let chunk = "";
  for (const piece of piecesOf({ ...EMPTY, ...parts }, syntax, onWarning, checkpoint)) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    checkpoint();
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

function piecesOf(
  ontology: Ontology,
  syntax: OntologySyntax,
  warn: (message: string) => void,
  checkpoint: () => void,
): Iterable<string> {
  const prefixes = prefixesOf(ontology);
  if (syntax === "functional") return writeFunctional(ontology, prefixes, warn);
  const graph = graphOf({ ...ontology, axioms: [...missingDeclarations(ontology), ...ontology.axioms] }, checkpoint);
  return syntax === "turtle" ? writeTurtle(graph, prefixes, warn) : writeRdfXml(graph, prefixes);
}

function prefixesOf({ prefixes, axioms }: Ontology): Prefixes {
  const own = Object.entries(prefixes).filter(
    ([prefix, namespace]) => PREFIX_NAME.test(prefix) && isAbsolute(namespace),
  );
  const ofRules: Prefixes = axioms.some(({ kind }) => kind === "rule") ? { swrl: SWRL, swrlb: SWRLB } : {};
  return { ...ofRules, ...Object.fromEntries(own), ...STANDARD_PREFIXES };
}
