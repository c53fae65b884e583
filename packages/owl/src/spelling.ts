/** How functional and Manchester syntax spell IRIs and literals. */
import { type Literal, RDF, XSD } from "@tyto/datatypes";
import { InputError, type Place } from "@tyto/limits";
import { resolve } from "relative-to-absolute-iri";
import type { Iri } from "./model.ts";
import { STANDARD_PREFIXES } from "./vocabulary.ts";

export type Prefixes = Readonly<Record<string, string>>;

const STRING = `${XSD}string`;
const LANGUAGE_STRING = `${RDF}langString`;
const PLAIN_LITERAL = `${RDF}PlainLiteral`;

/** A copy with storage of its own. In V8 a substring keeps alive the whole chunk of text that it was cut from. */
export function detach(text: string): string {
  return ` ${text}`.slice(1);
}

/** A piece of the input, short enough for a message. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The index of the quote that closes the one at `start`, or -1. */
export function closingQuote(text: string, start: number): number {
  const quote = text[start];
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === quote) return at;
    if (text[at] === "\\") at++;
  }
  return -1;
}

const ESCAPED: Readonly<Record<string, string>> = { '"': '"', "'": "'", "\\": "\\", n: "\n", r: "\r", t: "\t" };

export function unescapeText(text: string, place: Place): string {
  if (!text.includes("\\")) return text;
  return text.replace(/\\(u[0-9a-fA-F]{4}|.?)/gs, (written, code: string) => {
    if (code.length === 5) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
    if (code in ESCAPED) return ESCAPED[code];
    throw new InputError(`unknown escape ${written}; write a backslash as \\\\`, place);
  });
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Printable ASCII that needs no escape. Testing for it is far cheaper than replacing nothing. */
const PLAIN_IRI = /^[!#-;=?-[\]-~]*$/;
const PLAIN_TEXT = /^[ !#-[\]-~]*$/;

export function writeIri(iri: Iri): string {
  return `<${PLAIN_IRI.test(iri) ? iri : iri.replace(/[\p{Cc}\s<>"\\]/gu, unicodeEscape)}>`;
}

function escapeLine(text: string): string {
  return text.replace(/["\\]/g, "\\$&").replace(/[\p{Cc}\u2028\u2029]/gu, unicodeEscape);
}

export function writeLiteral(literal: Literal, name: (iri: Iri) => string, escaped = escapeLine): string {
  const text = `"${PLAIN_TEXT.test(literal.lexical) ? literal.lexical : escaped(literal.lexical)}"`;
  if (literal.language) return `${text}@${literal.language}`;
  return literal.datatype === STRING ? text : `${text}^^${name(literal.datatype)}`;
}

export function plainLiteral(lexical: string, language?: string): Literal {
  if (!language) return { lexical, datatype: STRING };
  return { lexical, datatype: LANGUAGE_STRING, language: language.toLowerCase() };
}

/** In OWL's own syntaxes `"a"@en` abbreviates `"a@en"^^rdf:PlainLiteral`, so the two are one literal. */
export function typedLiteral(lexical: string, datatype: Iri): Literal {
  const tag = datatype === PLAIN_LITERAL ? /@([a-zA-Z][a-zA-Z0-9-]*)?$/.exec(lexical) : null;
  return tag ? plainLiteral(lexical.slice(0, tag.index), tag[1]) : { lexical, datatype };
}

export function expandName(name: string, prefixes: Prefixes, place: Place): Iri {
  const colon = name.indexOf(":");
  const prefix = name.slice(0, Math.max(colon, 0));
  const table = [prefixes, STANDARD_PREFIXES].find((candidate) => Object.hasOwn(candidate, prefix));
  if (!table) throw new InputError(`the prefix "${prefix}:" of ${excerpt(name)} is not declared`, place);
  return table[prefix] + name.slice(colon + 1).replace(/\\(.)/g, "$1");
}

export function isAbsolute(reference: string): boolean {
  return /^[a-zA-Z][a-zA-Z0-9+.-]*:/.test(reference);
}

export function resolveIri(reference: string, base: Iri, place: Place): Iri {
  if (isAbsolute(reference)) return reference;
  try {
    return resolve(reference.includes(":") && !/^[/#?]/.test(reference) ? `./${reference}` : reference, base);
  } catch {
    throw new InputError(`cannot resolve the relative IRI ${excerpt(reference)} against <${base}>`, place);
  }
}
