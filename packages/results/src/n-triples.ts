import type { Node } from "@tyto/dlp";
import { isBlank, isLiteral } from "./nodes.ts";
import type { Triple } from "./result.ts";

const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  "\t": "\\t",
  "\n": "\\n",
  "\r": "\\r",
  '"': '\\"',
  "\\": "\\\\",
};

// Control characters are escaped even where the grammar allows them, so that no output can drive a terminal.
const IN_IRI = /[\p{Cc} <>"{}|^`\\\u2028\u2029]/gu;
const IN_TEXT = /[\p{Cc}"\\\u2028\u2029]/gu;
/** Nearly every IRI is like this, and testing for it is several times quicker than replacing nothing. */
const PLAIN_IRI = /^[!#-;=?-[\]_a-z~]*$/;

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}

function writeIri(iri: string): string {
  return `<${PLAIN_IRI.test(iri) ? iri : iri.replace(IN_IRI, unicodeEscape)}>`;
}

/** A term as N-Triples writes it, which is also its form in Turtle and in TSV results. */
export function writeNode(node: Node): string {
  if (isBlank(node)) return node;
  if (!isLiteral(node)) return writeIri(node);
  const end = node.lastIndexOf('"');
  const text = node.slice(1, end).replace(IN_TEXT, (found) => SHORT_ESCAPES[found] ?? unicodeEscape(found));
  const tail = node.slice(end + 1);
  return `"${text}"${tail.startsWith("^^") ? `^^${writeIri(tail.slice(2))}` : tail}`;
}

export function writeTriples(triples: readonly Triple[]): string {
  const [subject, predicate, object] = [column(), column(), column()];
  // `join` gives one flat string. With `+=`, a worker's page would be millions of pieces for the collector to move.
  return triples.map((triple) => `${subject(triple[0])} ${predicate(triple[1])} ${object(triple[2])} .\n`).join("");
}

/** `writeNode` for one place of a triple, where the same node tends to come many times in a row. */
function column(): (node: Node) => string {
  let last: Node | undefined;
  let written = "";
  return (node) => {
    if (node !== last) written = writeNode(node);
    last = node;
    return written;
  };
}
