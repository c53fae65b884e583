import type { DatatypeMap, Value } from "../family.ts";
import { RDF } from "../vocabulary.ts";
import { Lexicon } from "../words/lexicon.ts";

const IRI = `${RDF}XMLLiteral`;

/** Fragments of XML, each as its canonical text. */
export const XML: Lexicon = new Lexicon(({ text }) => ({ lexical: text, datatype: IRI }));

const TOKEN =
  /([^<]+)|<!\[CDATA\[(.*?)\]\]>|<!--.*?-->|<\?.*?\?>|<\/([^\s<>/]+)\s*>|<([^\s<>/!?"'=]+)((?:\s+[^\s<>/="']+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s*(\/?)>/gsy;
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const REFERENCES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function resolve(text: string): string {
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (reference, name, digits) => {
    if (name) return ENTITIES[name];
    const code = Number(`0${digits}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : reference;
  });
}

const protect = (text: string, special: RegExp): string =>
  text.replace(special, (c) => REFERENCES[c] ?? `&#x${c.charCodeAt(0).toString(16).toUpperCase()};`);

/** Namespace declarations first, then by name. */
function writeAttributes(written: string): string {
  const attributes = [...written.matchAll(ATTRIBUTE)].map(([, name, double, single]) => {
    const value = resolve((double ?? single).replace(/[\t\n]/g, " "));
    return ` ${name}="${protect(value, /[&<"\t\n\r]/g)}"`;
  });
  const declares = (attribute: string): number => Number(/^ xmlns[:=]/.test(attribute));
  return attributes.sort((a, b) => declares(b) - declares(a) || (a < b ? -1 : 1)).join("");
}

/** Attributes are sorted, empty elements are spelt out, and each character is written in one way. */
function parse(lexical: string): Value | undefined {
  const source = lexical.replace(/\r\n?/g, "\n");
  const open: string[] = [];
  let [canonical, read] = ["", 0];
  for (const [token, text, data, end, start, attributes, empty] of source.matchAll(TOKEN)) {
    read += token.length;
    if (text !== undefined || data !== undefined) {
      canonical += protect(data ?? resolve(text), /[&<>\r]/g);
    } else if (start) {
      canonical += `<${start}${writeAttributes(attributes)}>${empty ? `</${start}>` : ""}`;
      if (!empty) open.push(start);
    } else {
      if (end && open.pop() !== end) return undefined;
      canonical += end ? `</${end}>` : token;
    }
  }
  return read === source.length && open.length === 0 ? XML.word(canonical) : undefined;
}

export const XML_TYPES: DatatypeMap = [[IRI, { parse, space: () => [XML.all] }]];
