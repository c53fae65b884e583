import type { Datatype, DatatypeMap, Subset, Value } from "../family.ts";
import { LANG_STRING, XSD_STRING } from "../literal.ts";
import { RDF, XSD } from "../vocabulary.ts";
import { ANYTHING, after, characters, type Language, sequence, span } from "../words/language.ts";
import { ALPHABETS, Lexicon, TAG_MARK, type Word } from "../words/lexicon.ts";
import { parsePattern } from "../words/pattern.ts";
import { lengthFacet } from "./length.ts";

export const STRING: Lexicon = new Lexicon(({ text }) => ({ lexical: text, datatype: XSD_STRING }));

export const TAGGED: Lexicon = new Lexicon(
  ({ text, tag }) => ({ lexical: text, datatype: LANG_STRING, language: tag }),
  ALPHABETS.tagged,
);

export const URI: Lexicon = new Lexicon(({ text }) => ({ lexical: text, datatype: `${XSD}anyURI` }));

const tagged = (text: Language, tag: Language): Subset =>
  TAGGED.matching(sequence([text, characters(span(TAG_MARK, TAG_MARK)), tag]));

/** Extended filtering (RFC 4647, 3.3.2): the range's subtags in order, with no one-letter subtag skipped between. */
function languageRange(range: string): Subset[] | undefined {
  if (!/^([a-z]{1,8}|\*)(-([a-z0-9]{1,8}|\*))*$/i.test(range)) return undefined;
  const [first, ...rest] = range.toLowerCase().split("-");
  const later = rest.filter((subtag) => subtag !== "*").map((subtag) => `(-[^-]{2,})*-${subtag}`);
  const pattern = `${first === "*" ? "[^-]*" : first}${later.join("")}(-[\\s\\S]*)?`;
  return [tagged(ANYTHING, parsePattern(pattern))];
}

function facets(...families: Lexicon[]): Datatype["facet"] {
  return (iri, value) => {
    if (value.family !== STRING) return lengthFacet(families, iri, value);
    const { text } = value as Word;
    if (iri === `${RDF}langRange` && families.includes(TAGGED)) return languageRange(text);
    if (iri !== `${XSD}pattern`) return undefined;
    const language = parsePattern(text);
    return families.map((family) => (family === TAGGED ? tagged(language, ANYTHING) : family.matching(language)));
  };
}

function words(parse: Datatype["parse"], ...families: Lexicon[]): Datatype {
  return { parse, space: () => families.map((family) => family.all), facet: facets(...families) };
}

function stringsLike(pattern: string): Datatype {
  let parsed: Language | undefined;
  const language = (): Language => {
    parsed ??= parsePattern(pattern);
    return parsed;
  };
  return {
    parse: (lexical) => (after(language(), lexical).nullable ? STRING.word(lexical) : undefined),
    space: () => [STRING.matching(language())],
    facet: facets(STRING),
  };
}

/** `text@tag`, or `text@` for a string without a tag. */
function parsePlainLiteral(lexical: string): Value | undefined {
  const at = lexical.lastIndexOf("@");
  const [text, tag] = [lexical.slice(0, at), lexical.slice(at + 1).toLowerCase()];
  if (at < 0 || !/^([a-z]+(-[a-z0-9]+)*)?$/.test(tag)) return undefined;
  return tag ? TAGGED.word(text, tag) : STRING.word(text);
}

export const TEXT_TYPES: DatatypeMap = [
  [XSD_STRING, words((lexical) => STRING.word(lexical), STRING)],
  [LANG_STRING, words(() => undefined, TAGGED)],
  [`${RDF}PlainLiteral`, words(parsePlainLiteral, STRING, TAGGED)],
  [`${XSD}anyURI`, words((lexical) => URI.word(lexical), URI)],
  [`${XSD}normalizedString`, stringsLike("[^\\t\\n\\r]*")],
  [`${XSD}token`, stringsLike("(\\S+( \\S+)*)?")],
  [`${XSD}language`, stringsLike("[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*")],
  [`${XSD}Name`, stringsLike("\\i\\c*")],
  [`${XSD}NCName`, stringsLike("[\\i-[:]][\\c-[:]]*")],
  [`${XSD}NMTOKEN`, stringsLike("\\c+")],
];
