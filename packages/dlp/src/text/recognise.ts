import { BRACKETED, LOCAL, PREFIX } from "./tokens.ts";

const NAME = `(?:(?:${PREFIX}:|_:)?${LOCAL}|${BRACKETED})`;

/** Turtle declares prefixes in the same way, so they say nothing. */
const PREFIX_DECLARATIONS = /^\s*(?:@prefix\s+[^\s<]*\s*<[^>]*>\s*\.\s*)*/;

const OPENINGS = [
  "%|:-",
  "@(?:dlp|ontology|class|(?:object|data|annotation)Property|atMost|successor|implicit|gap|axiom)\\b",
  // Functional syntax has a capitalised word before its bracket, and no punctuation after it.
  `(?![A-Z]\\w*\\s*\\()${NAME}\\s*\\(`,
  "[A-Z]\\w*\\s*\\([^()]*\\)\\s*(?:[.|]|:-)",
  // In Turtle a name may have a dot or `:-` within it.
  `${NAME}(?:\\s*(?:\\||\\.(?!\\S))|\\s+(?::-|[=!]|<[=\\s]|>|in\\s))`,
  "[a-z_][\\w-]*:-",
];

/** Whether a text that starts like this is a `.dlp`, and not RDF or OWL in any syntax. */
export function looksLikeProgram(head: string): boolean {
  return new RegExp(`^(?:${OPENINGS.join("|")})`).test(head.replace(PREFIX_DECLARATIONS, ""));
}
