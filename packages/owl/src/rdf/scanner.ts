import { XSD } from "@tyto/datatypes";
import type { Document } from "../documents/document.ts";
import { detach, unescapeText } from "../spelling.ts";

const IRI = String.raw`<[A-Za-z][A-Za-z0-9+.-]*:[^\x00-\x20<>"{}|^\x60\\]*>`;
const BLANK = "_:[A-Za-z0-9_][A-Za-z0-9_-]*";
const CHARACTERS = String.raw`[^"\\\n\r]*`;
const STRING = String.raw`"${CHARACTERS}(?:\\(?:["\\nrt]|u[0-9A-Ca-c][0-9A-Fa-f]{3})${CHARACTERS})*"`;
const LANGUAGE = "@[A-Za-z]+(?:-[A-Za-z0-9]+)*";

const NAMED = new RegExp(IRI, "y");
const RESOURCE = new RegExp(`${IRI}|${BLANK}`, "y");
const LITERAL = new RegExp(String.raw`${STRING}(?:${LANGUAGE}|\^\^${IRI})?`, "y");
const LINE_END = new RegExp(String.raw`(?:[ \t](?:${IRI}|${BLANK}))?[ \t]?\.\n`, "y");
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

/**
 * Reads plain lines of N-Triples and N-Quads: absolute IRIs without escapes, and one space or tab between terms.
 *
 * Subjects come in runs and predicates are few. One that equals a recent one is neither checked nor copied again, and
 * reaches the sink as the same string, whose hash V8 has kept.
 */
export class Scanner {
  /** The number of lines read. */
  line = 0;
  private subject = "";
  private blankLabel = "";
  private blankNode = "";
  /** Recent predicates, by their length and two of their last characters. */
  private readonly predicates = new Array<string>(1024).fill("");

  constructor(private readonly document: Document) {}

  /** Returns where the first line that is not plain starts. */
  scan(text: string, start: number): number {
    let at = start;
    for (let next = this.statement(text, at); next >= 0; next = this.statement(text, at)) {
      at = next;
      this.line++;
    }
    return at;
  }

  /** Reads one line and returns its end, or -1 if it is not plain. */
  private statement(text: string, start: number): number {
    if (start === text.length) return -1;
    const isNamed = text.charCodeAt(start) === OPENING_BRACKET;
    const subjectEnd = isNamed ? text.indexOf(">", start) + 1 : endOf(RESOURCE, text, start);
    if (subjectEnd <= start || !isSeparator(text, subjectEnd)) return -1;
    const subject = isNamed ? this.namedSubject(text, start, subjectEnd) : this.blank(text.slice(start, subjectEnd));

    const predicateEnd = text.indexOf(">", subjectEnd) + 1;
    if (predicateEnd === 0 || !isSeparator(text, predicateEnd)) return -1;
    const predicate = this.predicate(text, subjectEnd + 1, predicateEnd);

    const objectStart = predicateEnd + 1;
    const objectEnd = endOf(text.charCodeAt(objectStart) === QUOTE ? LITERAL : RESOURCE, text, objectStart);
    const end = objectEnd < 0 ? -1 : endOf(LINE_END, text, objectEnd);
    if (end < 0 || subject === "" || predicate === "") return -1;
    this.document.triple(subject, predicate, this.object(text, objectStart, objectEnd));
    return end;
  }

  private namedSubject(text: string, start: number, end: number): string {
    this.subject = iriAt(text, start, end, this.subject);
    return this.subject;
  }

  private predicate(text: string, start: number, end: number): string {
    const slot = ((end - start) * 961 + text.charCodeAt(end - 2) * 31 + text.charCodeAt(end - 5)) & 1023;
    this.predicates[slot] = iriAt(text, start, end, this.predicates[slot]);
    return this.predicates[slot];
  }

  private object(text: string, start: number, end: number): string {
    const first = text.charCodeAt(start);
    if (first === OPENING_BRACKET) return detach(text.slice(start + 1, end - 1));
    return first === QUOTE ? detach(literalNode(text.slice(start, end))) : this.blank(text.slice(start, end));
  }

  private blank(written: string): string {
    if (written !== this.blankLabel) {
      this.blankLabel = written;
      this.blankNode = detach(this.document.blanks.labelled(written.slice(2)));
    }
    return this.blankNode;
  }
}

/** The IRI in brackets between two places, or "" if that is no plain IRI. */
function iriAt(text: string, start: number, end: number, recent: string): string {
  const iri = text.slice(start + 1, end - 1);
  if (iri === recent && text.charCodeAt(start) === OPENING_BRACKET) return recent;
  return endOf(NAMED, text, start) === end ? detach(iri) : "";
}
