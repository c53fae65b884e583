import { pathToFileURL } from "node:url";
import { InputError, LimitError } from "@tyto/limits";
import type { Iri } from "../model.ts";
import { isLiteral, verbOf } from "../rdf/terms.ts";
import { isBlank } from "../vocabulary.ts";
import { BlankNodes } from "./blank-nodes.ts";
import type { Document } from "./document.ts";
import { Kinds } from "./kinds.ts";
import { readAnySyntax } from "./syntax.ts";
import { textOf } from "./text.ts";

/** How far into a file its header is looked for, in characters. */
const REACH = 1 << 20;

/** What a document says that it is, and what it imports. */
export class Header {
  readonly imported = new Set<Iri>();
  private readonly ontologies: Iri[] = [];

  ontology(iri: Iri): void {
    if (!isBlank(iri)) this.ontologies.push(iri);
  }

  /** Takes a triple if it belongs to the header. */
  triple(subject: string, predicate: Iri, object: string): boolean {
    const verb = verbOf(predicate, object);
    if (verb === "a owl:Ontology") this.ontology(subject);
    else if (verb === "owl:versionIRI") this.ontology(object);
    else if (verb === "owl:imports" && !isLiteral(object) && !isBlank(object)) this.imported.add(object);
    else return false;
    return true;
  }

  /** OWL 1 documents also give the type `owl:Ontology` to what they import. */
  names(): Iri[] {
    return this.ontologies.filter((iri) => !this.imported.has(iri));
  }
}

/** The header in the first part of a file, as far as that can be read. */
export async function peekHeader(file: string): Promise<Header> {
  const header = new Header();
  const ignore = (): void => {};
  const document: Document = {
    file,
    header,
    base: pathToFileURL(file).href,
    blanks: new BlankNodes(() => ""),
    kinds: new Kinds(),
    triple: (subject, predicate, object) => header.triple(subject, predicate, object),
    axiom: ignore,
    prefix: ignore,
    gap: ignore,
    warn: ignore,
    defer: ignore,
  };
  async function* firstPart(): AsyncGenerator<string> {
    let length = 0;
    for await (const chunk of textOf(file)) {
      yield chunk;
      length += chunk.length;
      if (length > REACH || header.names().length > 0) return;
    }
  }
  try {
    await readAnySyntax(firstPart(), document);
  } catch (error) {
    // The text is cut short on purpose, and a stranger's faults matter only if it proves to be the import.
    if (!(error instanceof InputError || error instanceof LimitError)) throw error;
  }
  return header;
}
