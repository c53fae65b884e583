import { XSD } from "@tyto/datatypes";
import type { Document } from "../documents/document.ts";
import { detach, unescapeText } from "../spelling.ts";
import { Chunk, RecentTerms } from "./recent-terms.ts";

const IRI = String.raw`<[A-Za-z][A-Za-z0-9+.-]*:[^\x00-\x20<>"{}|^\x60\\]*>`;
const BLANK = "_:[A-Za-z0-9_][A-Za-z0-9_-]*";
const CHARACTERS = String.raw`[^"\\\n\r]*`;
const STRING = String.raw`"${CHARACTERS}(?:\\(?:["\\nrt]|u[0-9A-Ca-c][0-9A-Fa-f]{3})${CHARACTERS})*"`;
const LANGUAGE = "@[A-Za-z]+(?:-[A-Za-z0-9]+)*";

const NAMED = new RegExp(IRI, "y");
const LABELLED = new RegExp(BLANK, "y");
const LITERAL = new RegExp(String.raw`${STRING}(?:${LANGUAGE}|\^\^${IRI})?`, "y");
const LINE_END = new RegExp(String.raw`(?:[ \t](?:${IRI}|${BLANK}))?[ \t]?\.\n`, "y");
const USUAL_END = " .\n";
const XSD_STRING = `^^<${XSD}string>`;
const [TAB, SPACE, QUOTE, OPENING_BRACKET] = [...'\t "<'].map((character) => character.charCodeAt(0));

/** Where a match that starts at `at` ends, or -1. */
function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

function isSeparator(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === SPACE || code === TAB;
}

function literalNode(written: string): string {
  const end = written.lastIndexOf('"') + 1;
  const quoted = unescapeText(written.slice(0, end), {});
  const suffix = written.slice(end);
  if (suffix === "" || suffix === XSD_STRING) return quoted;
  return suffix[0] === "@" ? quoted + suffix.toLowerCase() : `${quoted}^^${suffix.slice(3, -1)}`;
}

/** Reads plain lines of N-Triples and N-Quads: absolute IRIs without escapes, and one space or tab between terms. */
export class Scanner {
  /** The number of lines read. */
  line = 0;
  private chunk = new Chunk("");
  // Subjects come in runs, predicates are few and differ at their ends, and objects recur at a distance.
  private readonly subjects = this.recent(1, 0);
  private readonly predicates = this.recent(1 << 10, 12);
  private readonly objects = this.recent(1 << 12, 256);

  constructor(private readonly document: Document) {}

  /** Returns where the first line that is not plain starts. A new text is scanned from 0, and then on from there. */
  scan(text: string, start: number): number {
    if (start === 0) this.chunk = new Chunk(text);
    let at = start;
    for (let next = this.statement(text, at); next >= 0; next = this.statement(text, at)) {
      at = next;
      this.line++;
    }
    return at;
  }

  /** Reads one line and returns its end, or -1 if it is not plain. */
  private statement(text: string, start: number): number {
    if (start === text.length || text.charCodeAt(start) === QUOTE) return -1;
    const subjectEnd = tokenEnd(text, start);
    if (subjectEnd <= 0 || !isSeparator(text, subjectEnd) || text.charCodeAt(subjectEnd + 1) !== OPENING_BRACKET)
      return -1;
    const predicateEnd = tokenEnd(text, subjectEnd + 1);
    if (predicateEnd <= 0 || !isSeparator(text, predicateEnd)) return -1;
    const objectEnd = tokenEnd(text, predicateEnd + 1);
    if (objectEnd <= 0) return -1;
    const end = text.startsWith(USUAL_END, objectEnd) ? objectEnd + USUAL_END.length : endOf(LINE_END, text, objectEnd);
    if (end < 0) return -1;

    const subject = this.subjects.at(this.chunk, start, subjectEnd);
    const predicate = this.predicates.at(this.chunk, subjectEnd + 1, predicateEnd);
    const object = this.objects.at(this.chunk, predicateEnd + 1, objectEnd);
    if (subject === "" || predicate === "" || object === "") return -1;
    this.document.triple(subject, predicate, object);
    return end;
  }

  private recent(slots: number, hashed: number): RecentTerms {
    return new RecentTerms(slots, hashed, (text, start, end) => this.read(text, start, end));
  }

  private read(text: string, start: number, end: number): string {
    const first = text.charCodeAt(start);
    if (first === OPENING_BRACKET)
      return endOf(NAMED, text, start) === end ? detach(text.slice(start + 1, end - 1)) : "";
    const token = text.slice(start, end);
    return detach(first === QUOTE ? literalNode(token) : this.document.blanks.labelled(token.slice(2)));
  }
}

/** Where a term that starts here would end, or no place after 0. An IRI is checked only when it is first read. */
function tokenEnd(text: string, start: number): number {
  const first = text.charCodeAt(start);
  return first === OPENING_BRACKET
    ? text.indexOf(">", start) + 1
    : endOf(first === QUOTE ? LITERAL : LABELLED, text, start);
}
