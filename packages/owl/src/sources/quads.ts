import type { BaseQuad, Stream, Term } from "@rdfjs/types";
import { InputError, type Place } from "@tyto/limits";
import { excerpt, writeIri, writeLiteral } from "../spelling.ts";
import type { Quads } from "./source.ts";

const CHUNK_LENGTH = 1 << 16;

/** Quads as N-Triples, one a line, so that they are checked and their blank nodes labelled as those of a file are. */
export async function* linesOf(quads: Quads, file: string): AsyncGenerator<string> {
  let text = "";
  let line = 0;
  for await (const quad of Symbol.asyncIterator in quads || Symbol.iterator in quads ? quads : pulled(quads)) {
    text += `${writeTriple(quad, { file, line: ++line })} .\n`;
    if (text.length < CHUNK_LENGTH) continue;
    yield text;
    text = "";
    // Timers get their turn, so that a signal which they abort is seen.
    await new Promise(setImmediate);
  }
  yield text;
}

/** An RDF/JS stream need not be iterable. */
async function* pulled(stream: Stream<BaseQuad>): AsyncGenerator<BaseQuad> {
  let wake = (): void => {};
  let end: { error?: unknown } | undefined;
  const finish = (error?: unknown): void => {
    end ??= { error };
    wake();
  };
  stream.on("readable", () => wake());
  stream.on("end", () => finish());
  stream.on("error", finish);
  for (;;) {
    const quad = stream.read();
    if (quad) yield quad;
    else if (end?.error) throw end.error;
    else if (end) return;
    else await new Promise<void>((resolve) => (wake = resolve));
  }
}

function writeTriple(quad: BaseQuad, place: Place): string {
  if (!(quad?.subject && quad.predicate && quad.object)) throw new InputError("expected an RDF/JS quad", place);
  return `${writeTerm(quad.subject, place)} ${writeTerm(quad.predicate, place)} ${writeTerm(quad.object, place)}`;
}

function writeTerm(term: Term, place: Place): string {
  switch (term.termType) {
    case "NamedNode":
      return writeIri(term.value);
    case "BlankNode":
      return `_:b${term.value.replace(/\W/g, (character) => `-${character.charCodeAt(0)}-`)}`;
    case "Literal": {
      const { value: lexical, language, datatype } = term;
      if (/[^a-zA-Z0-9-]/.test(language ?? ""))
        throw new InputError(`${excerpt(language)} is not a language tag`, place);
      return writeLiteral({ lexical, language, datatype: datatype.value }, writeIri);
    }
    case "Quad":
      return `<<( ${writeTriple(term, place)} )>>`;
    default:
      throw new InputError(`a term of type ${term.termType} cannot stand in a triple`, place);
  }
}
