import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { isSparql } from "../src/page-model.ts";

export const MANCHESTER_KEYWORDS = "and or not some only value min max exactly inverse Self that".split(" ");
export const SPARQL_KEYWORDS = (
  "SELECT ASK CONSTRUCT DESCRIBE PREFIX BASE WHERE DISTINCT REDUCED OPTIONAL UNION MINUS FILTER BIND VALUES UNDEF AS " +
  "EXISTS NOT IN GROUP ORDER BY ASC DESC HAVING LIMIT OFFSET COUNT SUM MIN MAX AVG SAMPLE GROUP_CONCAT SEPARATOR " +
  "BOUND IF COALESCE STR LANG LANGMATCHES DATATYPE IRI ISIRI ISBLANK ISLITERAL REGEX REPLACE CONCAT CONTAINS STRSTARTS " +
  "STRENDS STRLEN SUBSTR LCASE UCASE"
).split(" ");

/** A label may have apostrophes of its own. One that a letter, a digit or a dash follows closes none. */
export const QUOTED = /'(?:\\.|[^'\\]|'(?=[\p{L}\p{N}'-]))*/u;
const LABEL = new RegExp(`^${QUOTED.source}'?`, "u");

interface State {
  /** Known from the first word on. */
  isSparql?: boolean;
}

function token(stream: StringStream, state: State): string | null {
  if (stream.eatSpace()) return null;
  if (stream.match(/^#.*/)) return "comment";
  state.isSparql ??= isSparql(stream.string.slice(stream.pos)) || /^[A-Z]+\s*$/.test(stream.string);
  if (stream.match(/^"(?:\\.|[^"\\])*"?(@[\w-]+)?/)) return "string";
  if (stream.match(LABEL)) return state.isSparql ? "string" : null;
  if (stream.match(/^<[^\s<>"=][^\s<>"]*>/)) return "url";
  if (stream.match(/^[?$][\p{L}\p{N}_]+/u)) return "variableName";
  if (stream.match(/^[+-]?\d+(\.\d+)?(?![\p{L}_:])/u)) return "number";
  if (!stream.match(/^[\p{L}\p{N}_:-]+/u)) {
    stream.next();
    return null;
  }
  const word = stream.current();
  const isKeyword = state.isSparql
    ? word === "a" || SPARQL_KEYWORDS.includes(word.toUpperCase())
    : MANCHESTER_KEYWORDS.includes(word);
  return isKeyword ? "keyword" : null;
}

/** Colours for class expressions and SPARQL alike. */
export const highlighting: Extension = [
  StreamLanguage.define<State>({
    startState: () => ({}),
    token,
    languageData: { closeBrackets: { brackets: ["(", "[", "{"] } },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.keyword, class: "keyword" },
      { tag: [tags.string, tags.number], class: "value" },
      { tag: tags.variableName, class: "variable" },
      { tag: [tags.comment, tags.url], class: "faint" },
    ]),
  ),
];
