import { RDF } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import { notADocument } from "../sources/binary-formats.ts";
import { otherFormatOf, otherXmlOf } from "../sources/text-formats.ts";
import { countLines } from "../spelling.ts";
import { prepend } from "../unread.ts";
import type { Document, SyntaxReader } from "./document.ts";

interface Syntax {
  /** Each parser is loaded when a document needs it. */
  load(): Promise<SyntaxReader>;
  /** Matches wherever there may be a blank node. */
  readonly blank: RegExp;
}

const ANYWHERE = /^/;
const LABEL = /_:/;

const SYNTAXES = {
  functional: { blank: LABEL, load: async () => (await import("../functional/document.ts")).readFunctional },
  manchester: { blank: LABEL, load: async () => (await import("../manchester/document.ts")).readManchester },
  owlXml: { blank: /nodeID/, load: async () => (await import("../xml/owl-xml.ts")).readOwlXml },
  rdfXml: { blank: ANYWHERE, load: async () => (await import("../rdf/rdf-xml.ts")).readRdfXml },
  jsonLd: { blank: ANYWHERE, load: async () => (await import("../rdf/json-ld.ts")).readJsonLd },
  obo: { blank: LABEL, load: async () => (await import("../obo/document.ts")).readObo },
  turtle: { blank: LABEL, load: async () => (await import("../rdf/lines.ts")).readLines },
} satisfies Record<string, Syntax>;

/** How much text after the comments or the XML prologue is looked at, and how much with them. */
const ENOUGH = 4096;
const MOST = 1 << 22;

const COMMENT = /\s+|[#!][^\n]*/y;
const XML_PROLOGUE = /[^<]+|<\?[\s\S]*?(\?>|$)|<!--[\s\S]*?(-->|$)|<!([^"'>[]+|"[^"]*"|'[^']*')*/y;
const MANCHESTER =
  /^(Prefix|Ontology|Import|Class|(Object|Data|Annotation)Property|Datatype|Individual|Rule|(Equivalent|Disjoint)(Classes|Properties)):(\s|<|$)/;
/** A stanza, or a header: lines of `tag: value`, one of which only OBO has. */
const OBO =
  /^([\w-]+:.*\n\s*(!.*\n\s*)*)*(\[(Term|Typedef|Instance)\]\s*(!.*)?\n|(format-version|data-version|default-namespace|subsetdef|idspace):|ontology: )/;
/** An IRI has no space in it, and the root of an XML document has a namespace to declare, or ends the document. */
const XML = /^<([?!]|[^\s<>/]+\s+[^\s<>]+\s*=|(rdf:RDF|Ontology)\s*>|([\w-]+)>.*<\/\3>\s*$)/s;
const NOTHING = /^(\{\s*\}|\[\s*\]|)\s*$/;

function skip(pattern: RegExp, text: string, start: number): number {
  let at = start;
  for (pattern.lastIndex = at; pattern.test(text); ) at = pattern.lastIndex;
  return at;
}

/** Undefined if more text is needed. */
function syntaxOf(head: string, complete: boolean, document: Document): Syntax | undefined {
  const start = skip(COMMENT, head, 0);
  if (!complete && head.slice(start).trimEnd().length < ENOUGH) return undefined;
  const text = head.slice(start, start + ENOUGH);
  if (/^(Prefix|Ontology)\s*\(/.test(text)) return SYNTAXES.functional;
  if (MANCHESTER.test(text)) return SYNTAXES.manchester;
  if (OBO.test(text)) return SYNTAXES.obo;
  if (/^(\{\s*["}]|\[\s*[{"])/.test(head.slice(start))) return SYNTAXES.jsonLd;
  const other = otherFormatOf(text);
  if (other) throw notADocument(other, document.file);
  if (!XML.test(text)) return SYNTAXES.turtle;
  const root = skip(XML_PROLOGUE, head, start);
  return complete || head.length - root >= ENOUGH ? xmlSyntaxOf(head, root, document) : undefined;
}

function xmlSyntaxOf(head: string, root: number, { file, warn }: Document): Syntax {
  const [tag, prefix, name] = /^<(?:([^\s<>:]+):)?([^\s<>/]+)[^>]*/.exec(head.slice(root)) ?? ["", "", "RDF"];
  const declarations = [...tag.matchAll(/\sxmlns:?([^\s=]*)\s*=\s*["']([^"']*)/g)];
  const namespace = declarations.find(([, declared]) => declared === (prefix ?? ""))?.[2] ?? "";
  const mayBeOwl = namespace === "" || namespace.startsWith("&") || namespace.startsWith("http://www.w3.org/");
  if (name === "Ontology" && mayBeOwl && !/:about\s*=/.test(tag)) return SYNTAXES.owlXml;
  if (name === "RDF" || /xmlns:rdf\s*=/.test(tag) || (namespace && head.includes(RDF))) return SYNTAXES.rdfXml;
  const line = countLines(head.slice(0, root)) + 1;
  const other = otherXmlOf(name, namespace);
  if (other) throw new InputError(`the XML is neither RDF/XML nor OWL/XML: ${other}`, { file, line });
  warn(`${file}:${line}: the XML does not mention RDF; it is read as RDF/XML that describes one <${namespace}${name}>`);
  return SYNTAXES.rdfXml;
}

/** Reads a document in whichever syntax its content shows. Returns whether it has no content. */
export async function readAnySyntax(text: AsyncGenerator<string>, document: Document): Promise<boolean> {
  try {
    let head = "";
    let syntax: Syntax | undefined;
    while (!syntax) {
      const next = await text.next();
      head += next.value ?? "";
      if (next.done && NOTHING.test(head.slice(skip(COMMENT, head, 0)))) return true;
      syntax = syntaxOf(head, next.done || head.length > MOST, document);
    }
    const read = await syntax.load();
    await read(document.blanks.expectedIn(prepend(head, text), syntax.blank), document);
    return false;
  } finally {
    await text.return(undefined);
  }
}
