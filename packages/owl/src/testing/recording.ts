import { BlankNodes } from "../documents/blank-nodes.ts";
import { Header } from "../documents/header.ts";
import { Kinds } from "../documents/kinds.ts";

/** Runs one reader on text in chunks of a given size, and returns the triples and axioms that it reports. */
export async function record(read, text, size = text.length) {
  const found = [];
  async function* chunks() {
    for (let at = 0; at < text.length; at += size) yield text.slice(at, at + size);
  }
  await read(chunks(), {
    file: "doc",
    base: "http://example.org/",
    blanks: new BlankNodes({ digest: () => "" }),
    kinds: new Kinds(),
    header: new Header(),
    triple: (...triple) => found.push(triple),
    axiom: (axiom) => found.push(axiom),
    gap: (...gap) => found.push(gap),
    prefix: () => {},
    warn: () => {},
    step: () => {},
    defer: (work) => work(),
  });
  return found;
}
