/** Names the kinds of text that people mistake for a document, and says what to do with each. */
import { excerpt } from "../spelling.ts";

const FAILED_REQUEST = "see whether the download or request that made it failed";

const FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^version https:\/\/git-lfs/, "a Git LFS pointer; fetch the file itself"],
  [/^(<\?xml[^>]*>\s*)?(<!--.*?-->\s*)?<(!doctype\s+html|(html|head|body)[\s>])/is, `an HTML page; ${FAILED_REQUEST}`],
  [/^HTTP\/[\d.]+ \d{3}/, "an HTTP response with its headers; save the body alone"],
  [/^(%[^\n]*\n\s*)*@dlp\b/, "a .dlp program; give it as a file"],
  [
    /^((PREFIX\s+\S*|BASE)\s*<[^>]*>\s*)*(SELECT|CONSTRUCT|ASK|DESCRIBE)\s+[^:\s]/i,
    "a SPARQL query; give it with --file",
  ],
  [/^[^"'#]*\0/, "binary"],
];

const DELIMITERS = { ",": "CSV", ";": "CSV, with semicolons", "\t": "TSV", "|": "CSV, with bars" };

/** How Turtle and its kin may start. A prefixed name has no declaration yet, but the parser says that best. */
const TURTLE = /^($|[<[({@]|_:|(prefix|base|graph|version)[\s<:]|[\w.-]*:[\w-]*\s+(a\s|<|[\w.-]*:))/i;

/** What a text is, if it is plainly something else than a document. */
export function plainlyOtherFormatOf(text: string): string | undefined {
  const known = FORMATS.find(([pattern]) => pattern.test(text));
  if (known || TURTLE.test(text) || /^(\s|#|!|Prefix|Ontology|[\w-]+: |\xef\xbb\xbf)/.test(text)) return known?.[1];
  const table = tableIn(text);
  return table && `a table (${table}); import it into SQLite, and give the database with --mapping`;
}

/** For text that is in none of the other syntaxes, from its first token on. Undefined if it may be Turtle. */
export function otherFormatOf(text: string): string | undefined {
  const other = plainlyOtherFormatOf(text);
  if (other || TURTLE.test(text)) return other;
  return `in no syntax that Tyto reads, and starts with ${excerpt(text.split("\n", 1)[0])}; ${FAILED_REQUEST}`;
}

/** Most lines of a table have the same number of delimiters. A sentence has a space after its commas. */
function tableIn(text: string): string | undefined {
  const lines = text
    .replace(/"[^"]*"/g, "x")
    .split("\n", 20)
    .filter((line) => line.trim() !== "");
  for (const [delimiter, name] of Object.entries(DELIMITERS)) {
    const counts = lines.map((line) => line.split(delimiter).length - 1);
    const isUsual = (count: number): boolean => 2 * counts.filter((other) => other === count).length >= lines.length;
    if (lines.length === 1 && lines[0].includes(`${delimiter} `)) continue;
    if (counts.some((count) => count > 0 && isUsual(count))) return name;
  }
  return undefined;
}

/** For XML that does not use the namespace of RDF. Undefined if its root may be a node element. */
export function otherXmlOf(name: string, namespace: string): string | undefined {
  if (/^(.*(error|exception)(s|response|report)?|fault|problem|envelope)$/i.test(name)) {
    return `its root element is <${name}>; ${FAILED_REQUEST}`;
  }
  if (namespace.endsWith("sparql-results#"))
    return "it is the result of a SELECT or ASK query; use CONSTRUCT for a graph";
  // The name of a class is the namespace and the element's name joined.
  return /[#/:]$/.test(namespace) ? undefined : `its root element is <${name}>`;
}
