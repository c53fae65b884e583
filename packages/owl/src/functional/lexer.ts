import { InputError, type Place } from "@tyto/limits";
import { enforce } from "../limits.ts";
import { closingQuote, countLines, excerpt } from "../spelling.ts";
import { Unread } from "../unread.ts";

/**
 * The text of an IRI or a string is what stands between its delimiters, escapes and all; that of a language tag has
 * no `@`.
 */
export type TokenKind = "(" | ")" | "=" | "^^" | "iri" | "string" | "language" | "word" | "end";

export interface TokenHandler {
  token(kind: TokenKind, text: string): void;
}

const IRI = /<[^<>\n]*>?/y;
const WORD = /[^\s()=^<>"#]+/y;
const BLANKS = /\s+|#[^\n\r]*/y;
const [LINE_FEED, SPACE, QUOTE, OPEN, CLOSE, LESS, GREATER, AT] = Buffer.from('\n "()<>@');

/** Where a match that starts at `at` ends, or `at` if there is none. */
function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** Cuts functional syntax into tokens, a chunk of text at a time. */
export class Lexer {
  line = 1;
  private unread: Unread | undefined;

  constructor(
    private readonly file: string | undefined,
    private readonly handler: TokenHandler,
  ) {}

  get place(): Place {
    return { file: this.file, line: this.line };
  }

  write(chunk: string): void {
    this.unread ??= new Unread(
      (text) => this.scan(text, false),
      () => this.place,
    );
    this.unread.add(chunk);
  }

  end(last = ""): void {
    this.scan((this.unread?.text ?? "") + last, true);
    this.handler.token("end", "");
  }

  private scan(text: string, last: boolean): number {
    // What touches the end of a chunk may go on in the next.
    const limit = last ? text.length : text.length - 1;
    let at = 0;
    while (at < limit) {
      const end = this.cut(text, at, limit);
      if (end > limit && last) throw new InputError("a string is never closed", this.place);
      if (end > limit) break;
      at = end;
    }
    return at;
  }

  /** Returns the end of the token at `start`, and reports the token unless that lies past the limit. */
  private cut(text: string, start: number, limit: number): number {
    const first = text.charCodeAt(start);
    if (first === LESS) return this.iri(text, start, limit);
    if (first === QUOTE) return this.string(text, start, limit);
    if (first === CLOSE) this.handler.token(")", ")");
    else if (first === OPEN) this.handler.token("(", "(");
    else if (first === LINE_FEED) this.line++;
    else if (first !== SPACE) return this.word(text, start, limit);
    return start + 1;
  }

  private iri(text: string, start: number, limit: number): number {
    const end = endOf(IRI, text, start);
    if (end > limit) return end;
    if (text.charCodeAt(end - 1) !== GREATER) {
      throw new InputError(`the IRI ${excerpt(text.slice(start, end))} is never closed`, this.place);
    }
    this.handler.token("iri", text.slice(start + 1, end - 1));
    return end;
  }

  private string(text: string, start: number, limit: number): number {
    const end = closingQuote(text, start) + 1;
    if (end === 0 || end > limit) return limit + 1;
    enforce("literal", end - start, this.place);
    const content = text.slice(start + 1, end - 1);
    this.handler.token("string", content);
    this.line += countLines(content);
    return end;
  }

  private word(text: string, start: number, limit: number): number {
    const end = endOf(WORD, text, start);
    if (end === start) return this.punctuation(text, start, limit);
    if (end > limit) return end;
    const word = text.slice(start, end);
    if (text.charCodeAt(start) === AT) {
      if (!/^@[a-zA-Z][a-zA-Z0-9-]*$/.test(word)) throw new InputError(`unexpected ${excerpt(word)}`, this.place);
      this.handler.token("language", word.slice(1));
    } else this.handler.token("word", word);
    return end;
  }

  private punctuation(text: string, start: number, limit: number): number {
    const end = endOf(BLANKS, text, start);
    if (end > limit) return end;
    if (end > start) {
      this.line += countLines(text.slice(start, end));
      return end;
    }
    const symbol = text.startsWith("^^", start) ? "^^" : text[start];
    if (symbol !== "^^" && symbol !== "=") throw new InputError(`unexpected ${excerpt(symbol)}`, this.place);
    if (start + symbol.length <= limit) this.handler.token(symbol, symbol);
    return start + symbol.length;
  }
}
