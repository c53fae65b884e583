import { pathToFileURL } from "node:url";
import { InputError, LimitError } from "@tyto/limits";
import { fileInput } from "../sources/file.ts";
import { textOf } from "../sources/text.ts";
import { BlankNodes } from "./blank-nodes.ts";
import type { Document } from "./document.ts";
import { Header } from "./header.ts";
import { Kinds } from "./kinds.ts";
import { readAnySyntax } from "./syntax.ts";

/** How far into a file its header is looked for, in characters. */
const REACH = 1 << 20;

/** The header in the first part of a file, as far as that can be read. */
export async function peekHeader(file: string): Promise<Header> {
  const header = new Header();
  const ignore = (): void => {};
  const document: Document = {
    file,
    header,
    base: pathToFileURL(file).href,
    blanks: new BlankNodes({ digest: () => "" }),
    kinds: new Kinds(),
    triple: (subject, predicate, object) => header.triple(subject, predicate, object),
    axiom: ignore,
    prefix: ignore,
    gap: ignore,
    warn: ignore,
    defer: ignore,
    step: ignore,
    keepsAnnotations: false,
  };
  async function* firstPart(): AsyncGenerator<string> {
    let length = 0;
    for await (const chunk of textOf(fileInput(file))) {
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
