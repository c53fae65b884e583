import type { DatatypeMap, Value } from "../family.ts";
import { XSD } from "../vocabulary.ts";
import { ALPHABETS, Lexicon } from "../words/lexicon.ts";

const IRI = `${XSD}boolean`;

export const BOOLEAN: Lexicon = new Lexicon(({ text }) => ({ lexical: text, datatype: IRI }), ALPHABETS.text, [
  "false",
  "true",
]);

function parse(lexical: string): Value | undefined {
  if (lexical === "true" || lexical === "1") return BOOLEAN.word("true");
  return lexical === "false" || lexical === "0" ? BOOLEAN.word("false") : undefined;
}

export const BOOLEAN_TYPES: DatatypeMap = [[IRI, { parse, space: () => [BOOLEAN.all] }]];
