import { InputError } from "@tyto/limits";
import { countLines } from "../spelling.ts";
import { prepend } from "../unread.ts";
import type { Document, SyntaxReader } from "./document.ts";

/** Each parser is loaded when a document needs it. */
const READERS = {
  functional: async () => (await import("../functional/document.ts")).readFunctional,
  manchester: async () => (await import("../manchester/document.ts")).readManchester,
  owlXml: async () => (await import("../xml/owl-xml.ts")).readOwlXml,
  rdfXml: async () => (await import("../rdf/rdf-xml.ts")).readRdfXml,
  jsonLd: async () => (await import("../rdf/json-ld.ts")).readJsonLd,
  turtle: async () => (await import("../rdf/lines.ts")).readLines,
} satisfies Record<string, () => Promise<SyntaxReader>>;

type Syntax = keyof typeof READERS;

/** How much text after the comments or the XML prologue is looked at, and how much with them. */
const ENOUGH = 4096;
const MOST = 1 << 22;

const COMMENT = /\s+|#[^\n]*/y;
const XML_PROLOGUE = /[^<]+|<\?[\s\S]*?(\?>|$)|<!--[\s\S]*?(-->|$)|<!([^"'>[]+|"[^"]*"|'[^']*')*/y;
const MANCHESTER =
  /^(Prefix|Ontology|Import|Class|(Object|Data|Annotation)Property|Datatype|Individual|Rule|(Equivalent|Disjoint)(Classes|Properties)):(\s|<|$)/;

const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^SQLite format 3/, "a SQLite database"],
  [/^PK\p{Cc}\p{Cc}/u, "a zip archive; unpack it first"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer; fetch the file itself"],
  [/^format-version:/, "in OBO format; convert it to OWL first"],
  [/^(<\?xml[^>]*>\s*)?<(!doctype\s+html|html[\s>])/i, "an HTML page"],
  [/^[^"'#]*\0/, "binary"],
];

function skip(pattern: RegExp, text: string, start: number): number {
  let at = start;
  for (pattern.lastIndex = at; pattern.test(text); ) at = pattern.lastIndex;
  return at;
}

/** Undefined if more text is needed. */
function syntaxOf(head: string, complete: boolean, file: string): Syntax | undefined {
  const start = skip(COMMENT, head, 0);
  if (!complete && head.slice(start).trimEnd().length < ENOUGH) return undefined;
  const text = head.slice(start, start + ENOUGH);
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(text));
  if (other) throw new InputError(`not an OWL or RDF document: the file is ${other[1]}`, { file, line: 1 });
  if (/^(Prefix|Ontology)\s*\(/.test(text)) return "functional";
  if (MANCHESTER.test(text)) return "manchester";
  if (/^(\{\s*["}]|\[\s*(\{|\]\s*$))/.test(head.slice(start))) return "jsonLd";
  // An IRI has no space in it, and the root of an XML document has a namespace to declare.
  if (!/^<([?!]|[^\s<>/]+\s+[^\s<>]+\s*=|(rdf:RDF|Ontology)\s*>)/.test(text)) return "turtle";

  const root = skip(XML_PROLOGUE, head, start);
  if (!complete && head.length - root < ENOUGH) return undefined;
  const [tag, name] = /^<(?:[^\s<>:]+:)?([^\s<>/]+)[^>]*/.exec(head.slice(root)) ?? ["", "RDF"];
  if (name === "Ontology" && !/:about\s*=/.test(tag)) return "owlXml";
  if (name === "RDF" || /rdf-syntax-ns#|xmlns:rdf\s*=/.test(tag)) return "rdfXml";
  const line = countLines(head.slice(0, root)) + 1;
  throw new InputError(`the XML is neither RDF/XML nor OWL/XML: its root element is <${name}>`, { file, line });
}

/** Reads a document in whichever syntax its content shows. */
export async function readAnySyntax(text: AsyncGenerator<string>, document: Document): Promise<void> {
  try {
    let head = "";
    let syntax: Syntax | undefined;
    while (!syntax) {
      const next = await text.next();
      head += next.value ?? "";
      syntax = syntaxOf(head, next.done || head.length > MOST, document.file);
    }
    if (head.trim() === "") document.warn(`${document.file} is empty`);
    const read = await READERS[syntax]();
    await read(prepend(head, text), document);
  } finally {
    await text.return(undefined);
  }
}
