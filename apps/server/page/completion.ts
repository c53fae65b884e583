import type { Completion, CompletionSource } from "@codemirror/autocomplete";
import { isSparql, type Outline } from "../src/page-model.ts";
import { Search } from "./search.ts";
import { MANCHESTER_KEYWORDS, QUOTED, SPARQL_KEYWORDS } from "./syntax.ts";

const OFFERED = 50;
/** The last token of a line: a label, string or comment that is still open, or a word. */
const TOKENS = new RegExp(`${QUOTED.source}'?|"(?:\\\\.|[^"\\\\])*"?|<[^\\s<>]*>?|#.*|[?$]?[\\p{L}\\p{N}_:-]+`, "gu");

/** Offers the keywords, labels and names that the word before the caret may become. */
export function completionsFrom({ classes, properties, individuals }: Outline): CompletionSource {
  const kinds = Object.entries({ class: classes, property: properties, individual: individuals });
  const search = new Search(kinds.flatMap(([kind, entries]) => entries.map((entry) => ({ ...entry, kind }))));

  return ({ state, pos, explicit }) => {
    const line = state.doc.lineAt(pos);
    const last = [...line.text.slice(0, pos - line.from).matchAll(TOKENS)].at(-1);
    const typed = last && line.from + last.index + last[0].length === pos ? last[0] : "";
    if (/^(["<#?$\d]|'.+'$)/.test(typed) || (typed === "" && !explicit)) return null;

    const inSparql = isSparql(state.doc.toString());
    const isFirst = state.sliceDoc(0, pos).trim() === typed;
    const keywords = inSparql
      ? ["a", ...SPARQL_KEYWORDS]
      : isFirst
        ? ["not", "inverse", "SELECT", "ASK", "CONSTRUCT", "DESCRIBE", "PREFIX"]
        : MANCHESTER_KEYWORDS;
    const names = search
      .find(typed.replace(/^'/, ""))
      .slice(0, OFFERED)
      .map(({ name, word, title, kind }): Completion => {
        const label = inSparql || /^[\w-]*:\D/.test(typed) || typed.endsWith(":") ? name : word;
        return { label, detail: label.includes(title) ? kind : `${title} · ${kind}` };
      });
    const fitting = keywords.filter((keyword) => keyword.toLowerCase().startsWith(typed.toLowerCase()));
    const offers = fitting.map((label): Completion => ({ label, detail: "keyword" }));
    // A whole keyword is most likely meant as it is, and Enter should then start a line.
    if (!explicit && fitting.some((keyword) => keyword === typed)) return null;
    const options = isFirst ? [...names, ...offers] : [...offers, ...names];
    return { from: pos - typed.length, options, filter: false };
  };
}
