import type { Datatype, DatatypeMap } from "../family.ts";
import { XSD } from "../vocabulary.ts";
import { ALPHABETS, Lexicon } from "../words/lexicon.ts";
import { lengthFacet } from "./length.ts";

// A word has one character for each byte. The same bytes in hexadecimal and in Base64 are two values.

export const HEX: Lexicon = new Lexicon(
  ({ text }) => ({ lexical: Buffer.from(text, "latin1").toString("hex").toUpperCase(), datatype: `${XSD}hexBinary` }),
  ALPHABETS.bytes,
);

export const BASE64: Lexicon = new Lexicon(
  ({ text }) => ({ lexical: Buffer.from(text, "latin1").toString("base64"), datatype: `${XSD}base64Binary` }),
  ALPHABETS.bytes,
);

function datatype(family: Lexicon, encoding: "hex" | "base64", tidy: (lexical: string) => string): Datatype {
  return {
    parse(lexical) {
      // `Buffer` passes over what it cannot read, so a form is well-typed only if it comes back unchanged.
      const form = tidy(lexical);
      const bytes = Buffer.from(form, encoding);
      return bytes.toString(encoding) === form ? family.word(bytes.toString("latin1")) : undefined;
    },
    space: () => [family.all],
    facet: (iri, value) => lengthFacet([family], iri, value),
  };
}

export const BINARY_TYPES: DatatypeMap = [
  [`${XSD}hexBinary`, datatype(HEX, "hex", (lexical) => lexical.toLowerCase())],
  [`${XSD}base64Binary`, datatype(BASE64, "base64", (lexical) => lexical.replace(/[ \t\r\n]/g, ""))],
];
