import { EventEmitter } from "node:events";
import type { Quad } from "@rdfjs/types";
import { InputError, type Place } from "@tyto/limits";
import { Parser } from "n3";
import type { Document } from "../documents/document.ts";
import { enforce } from "../limits.ts";
import { countLines, detach } from "../spelling.ts";
import { factoryFor, report } from "./factory.ts";

/** What may start a blank node that has no label: a description, a list, a reifier. */
const UNLABELLED = /[[(~]|<<|\{\|/;

/** With no format named, n3 reads Turtle, TriG, N-Triples and N-Quads alike. */
function parserFor(document: Document, place: () => Place, format?: string): Parser {
  return new Parser({ format, baseIRI: document.base, blankNodePrefix: "_:", factory: factoryFor(document, place) });
}

/** Reads single lines of N-Quads; false if the line is not one. */
export function lineReader(document: Document, place: () => Place): (line: string) => boolean {
  const parser = parserFor(document, place, "N-Quads");
  return (line) => {
    let quads: Quad[];
    try {
      quads = parser.parse(line);
    } catch {
      return false;
    }
    for (const quad of quads) report(quad, document);
    return true;
  };
}

/** Reads text that starts between two statements, after `skipped` lines of the document. */
export async function readTurtle(text: AsyncIterable<string>, document: Document, skipped = 0): Promise<void> {
  const { file } = document;
  const input = new EventEmitter();
  let lines = skipped;
  let sinceQuad = 0;
  let quadLine = lines;
  const place = (): Place => ({ file, line: quadLine + 1 });
  const parser = parserFor(document, place);
  // n3 tells a line only with an error, but its lexer knows.
  const { _lexer: lexer } = parser as unknown as { _lexer?: { _line?: number } };
  document.line = () => lexer?._line && skipped + lexer._line;
  parser.parse(
    input as unknown as string,
    (error, quad) => {
      if (error) {
        const line = (error as { context?: { line?: number } }).context?.line ?? 1;
        const cause = error.message.replace(/ on line \d+\.$/, "").replace(/\beof\b/, "the end of the file");
        throw new InputError(cause[0].toLowerCase() + cause.slice(1, 200), { file, line: skipped + line });
      }
      if (!quad) return;
      [sinceQuad, quadLine] = [0, lines];
      report(quad, document);
    },
    (prefix, namespace) => document.prefix(detach(prefix), detach(namespace.value)),
  );
  for await (const chunk of document.blanks.expectedIn(text, UNLABELLED)) {
    // n3 holds a token until it ends, and tries again only when its buffer has doubled.
    enforce("literal", sinceQuad / 2, place());
    sinceQuad += chunk.length;
    input.emit("data", chunk);
    lines += countLines(chunk);
  }
  input.emit("end");
}
