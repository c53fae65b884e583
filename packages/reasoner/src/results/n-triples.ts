import type { Node } from "@tyto/dlp";
import { isBlank, isLiteral } from "../data/predicates.ts";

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

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}

function writeIri(iri: string): string {
  return `<${iri.replace(IN_IRI, unicodeEscape)}>`;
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
