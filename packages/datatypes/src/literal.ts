import type { Literal } from "./model.ts";
import { RDF, XSD } from "./vocabulary.ts";

export const XSD_STRING = `${XSD}string`;
export const LANG_STRING = `${RDF}langString`;

/** `"text"`, `"text"@en` or `"text"^^datatype`. The text is not escaped: it ends at the last quote. */
export function encodeLiteral({ lexical, datatype, language }: Literal): string {
  if (language) return `"${lexical}"@${language}`;
  return datatype === XSD_STRING ? `"${lexical}"` : `"${lexical}"^^${datatype}`;
}

export function decodeLiteral(node: string): Literal {
  const end = node.lastIndexOf('"');
  const lexical = node.slice(1, end);
  if (end === node.length - 1) return { lexical, datatype: XSD_STRING };
  if (node[end + 1] === "@") return { lexical, datatype: LANG_STRING, language: node.slice(end + 2).toLowerCase() };
  return { lexical, datatype: node.slice(end + 3) };
}
