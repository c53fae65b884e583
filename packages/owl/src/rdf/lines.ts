import { XSD } from "@tyto/datatypes";
import type { Document } from "../documents/document.ts";
import { prepend } from "../documents/syntax.ts";
import { detach } from "../spelling.ts";

const IRI = String.raw`[A-Za-z][A-Za-z0-9+.-]*:[^\x00-\x20<>"{}|^\x60\\]*`;
const BLANK = "_:[A-Za-z0-9_][A-Za-z0-9_-]*";
const STRING = String.raw`"[^"\\\n\r]*"`;
const LANGUAGE = "@[A-Za-z]+(?:-[A-Za-z0-9]+)*";

/** A triple or quad with absolute IRIs, no escapes, and single spaces or tabs between its terms. */
const PLAIN_LINE = new RegExp(
  String.raw`(?:<(${IRI})>|(${BLANK}))[ \t]<(${IRI})>[ \t]` +
    String.raw`(?:<(${IRI})>|(${BLANK})|(${STRING})(?:(${LANGUAGE})|\^\^<(${IRI})>)?)` +
    String.raw`(?:[ \t](?:<${IRI}>|${BLANK}))?[ \t]?\.\n`,
  "y",
);
const NO_STATEMENT = /^[ \t]*(#.*)?\n$/;
const XSD_STRING = `${XSD}string`;
const LONGEST_LINE = 1 << 20;

/** Reads runs of plain lines. */
class Scanner {
  line = 0;
  private subject = "";
  private readonly predicates = new Map<string, string>();

  constructor(private readonly document: Document) {}

  /** Returns where the first line that is not plain starts. */
  scan(text: string, start: number): number {
    const { document } = this;
    for (let at = start; ; this.line++) {
      PLAIN_LINE.lastIndex = at;
      const match = PLAIN_LINE.exec(text);
      if (match === null) return at;
      at = PLAIN_LINE.lastIndex;
      // Subjects come in runs and predicates are few, so their copies are shared and hashed once.
      if (match[1] !== this.subject) this.subject = detach(match[1] ?? this.blank(match[2]));
      document.triple(this.subject, this.predicate(match[3]), detach(match[4] ?? this.otherObject(match)));
    }
  }

  private predicate(written: string): string {
    const known = this.predicates.get(written);
    if (known !== undefined) return known;
    const iri = detach(written);
    this.predicates.set(iri, iri);
    return iri;
  }

  private otherObject(match: RegExpExecArray): string {
    const [blank, quoted, language, datatype] = [match[5], match[6], match[7], match[8]];
    if (blank !== undefined) return this.blank(blank);
    if (language !== undefined) return quoted + language.toLowerCase();
    return datatype === undefined || datatype === XSD_STRING ? quoted : `${quoted}^^${datatype}`;
  }

  private blank(written: string): string {
    return this.document.blanks.labelled(written.slice(2));
  }
}

/**
 * Reads N-Triples, N-Quads, Turtle and TriG. Plain lines take a fast path, and n3 reads any other line of N-Quads. From
 * the first line that is neither, n3 reads all the rest: it is Turtle, or an error.
 */
export async function readLines(text: AsyncIterable<string>, document: Document): Promise<void> {
  const chunks = text[Symbol.asyncIterator]();
  const scanner = new Scanner(document);
  let readLine: ((line: string) => boolean) | undefined;

  /** Reads whole lines as far as they are N-Quads, and returns what is left. */
  const readQuads = async (lines: string): Promise<string> => {
    for (let at = scanner.scan(lines, 0); at < lines.length; at = scanner.scan(lines, at)) {
      const line = lines.slice(at, lines.indexOf("\n", at) + 1);
      if (!NO_STATEMENT.test(line)) {
        readLine ??= (await import("./turtle.ts")).lineReader(document, () => ({}));
        if (!readLine(line)) return lines.slice(at);
      }
      at += line.length;
      scanner.line++;
    }
    return "";
  };

  let unread = "";
  for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
    const buffer = unread + next.value;
    const end = buffer.lastIndexOf("\n") + 1;
    const left = await readQuads(buffer.slice(0, end));
    unread = left + buffer.slice(end);
    if (left || unread.length > LONGEST_LINE) break;
  }
  const rest = await chunks.next();
  if (rest.done && !unread.includes("\n") && !(await readQuads(`${unread}\n`))) return;
  const { readTurtle } = await import("./turtle.ts");
  await readTurtle(prepend(unread + (rest.value ?? ""), chunks), document, scanner.line);
}
