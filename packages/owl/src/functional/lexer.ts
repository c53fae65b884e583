import { InputError, type Place } from "@tyto/limits";
import { enforce } from "../limits.ts";
import { closingQuote, countLines, detach, excerpt, unescapeText } from "../spelling.ts";
import { Unread } from "../unread.ts";

/** The text of an IRI or a string is its content, unescaped; that of a language tag has no `@`. */
export type TokenKind = "(" | ")" | "=" | "^^" | "iri" | "string" | "language" | "word" | "end";

const BLANKS = /\s+|#[^\n\r]*/y;
const TOKEN = /[()=]|\^\^?|<[^<>\n]*>?|[^\s()=^<>"#]+/y;

/** Cuts functional syntax into tokens, a chunk of text at a time. */
export class Lexer {
  private readonly unread = new Unread(
    (text) => this.scan(text, false),
    () => this.place,
  );
  private line = 1;

  constructor(
    private readonly file: string | undefined,
    private readonly emit: (kind: TokenKind, text: string) => void,
  ) {}

  get place(): Place {
    return { file: this.file, line: this.line };
  }

  write(chunk: string): void {
    this.unread.add(chunk);
  }

  end(): void {
    this.scan(this.unread.text, true);
    this.emit("end", "");
  }

  private scan(text: string, last: boolean): number {
    let at = 0;
    while (at < text.length) {
      const end = tokenEnd(text, at);
      // What touches the end of a chunk may go on in the next.
      if (!last && (end < 0 || end === text.length)) break;
      if (end < 0) throw new InputError("a string is never closed", this.place);
      this.token(text.slice(at, end));
      at = end;
    }
    return at;
  }

  private token(text: string): void {
    const first = text[0];
    if (text === "(" || text === ")" || text === "=" || text === "^^") this.emit(text, text);
    else if (first === "#" || text.trim() === "") this.line += countLines(text);
    else if (first === '"') {
      enforce("literal", text.length, this.place);
      this.emit("string", detach(unescapeText(text.slice(1, -1), this.place)));
      this.line += countLines(text);
    } else if (first === "<") {
      if (!text.endsWith(">")) throw new InputError(`the IRI ${excerpt(text)} is never closed`, this.place);
      this.emit("iri", detach(unescapeText(text.slice(1, -1), this.place)));
    } else if (/^@[a-zA-Z][a-zA-Z0-9-]*$/.test(text)) this.emit("language", text.slice(1));
    else if ("@^>".includes(first)) throw new InputError(`unexpected ${excerpt(text)}`, this.place);
    else this.emit("word", detach(text));
  }
}

function tokenEnd(text: string, start: number): number {
  if (text[start] === '"') return closingQuote(text, start) + 1 || -1;
  TOKEN.lastIndex = BLANKS.lastIndex = start;
  if (TOKEN.test(text)) return TOKEN.lastIndex;
  return BLANKS.test(text) ? BLANKS.lastIndex : start + 1;
}
