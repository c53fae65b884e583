/** All but RFC 3987's `iunreserved`. */
const UNSAFE = /[^\w.~\u00a0-\ud7ff\uf900-\ufdcf\ufdf0-\uffef\u{10000}-\u{efffd}-]/gu;
const PLAIN = /^[\w.~-]*$/;
const SCHEME = /^[a-z][a-z0-9+.-]*:/i;
const FORBIDDEN = /[\p{Cc} <>"{}|\\^`]|%(?![0-9a-f]{2})/iu;

export const hasScheme = (text: string): boolean => SCHEME.test(text);

export const isAbsoluteIri = (text: string): boolean => hasScheme(text) && !FORBIDDEN.test(text);

export function iriSafe(text: string): string {
  if (PLAIN.test(text)) return text;
  return text.replace(UNSAFE, (character) =>
    Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "%$&"),
  );
}

/** The text whose IRI-safe form is `safe`, if there is one. */
export function fromIriSafe(safe: string): string | undefined {
  if (PLAIN.test(safe)) return safe;
  try {
    const text = decodeURIComponent(safe);
    return iriSafe(text) === safe ? text : undefined;
  } catch {
    return undefined;
  }
}

const BLANK = "_:row_";

/** A label that every RDF syntax can write, and from which the text can be had again. */
export function blankNodeFor(text: string): string {
  return BLANK + text.replace(/[^A-Za-z0-9]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`);
}

export function textOfBlankNode(node: string): string | undefined {
  if (!node.startsWith(BLANK)) return undefined;
  return node
    .slice(BLANK.length)
    .replace(/_([0-9a-f]+)_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}
