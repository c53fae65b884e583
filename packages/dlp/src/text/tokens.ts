import { InputError, type Place } from "@tyto/limits";

export const FORMAT_VERSION = 2;

const LETTER = "A-Za-z\\u00c0-\\u1fff\\u3040-\\ud7ff";

/** The parts of a prefixed name, as regular expressions. A dot is in neither, because it ends a statement. */
export const PREFIX = `(?:[${LETTER}][${LETTER}\\d_-]*)?`;
export const LOCAL = `[${LETTER}\\d_][${LETTER}\\d_-]*`;

/** An IRI starts with a letter, `_` or an escape, which tells it from the comparison in `[<5,>1]`. */
export const BRACKETED = '<(?:[A-Za-z_\\\\][^\\s<>"]*)?>';

const TOKEN = new RegExp(
  [
    "[(),.|]|:-",
    "[+-]?\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?",
    `[${LETTER}_][${LETTER}\\d_-]*(?::(?!-)(?:${LOCAL})?)?`,
    `:(?:${LOCAL})?`,
    // A string that is not closed is a token too, so that no line is scanned twice.
    '"[^"\\\\\\n]*(?:\\\\.[^"\\\\\\n]*)*"?',
    BRACKETED,
    "%.*",
    "[@?][\\w-]*",
    "!?<=?|[>=!]=|\\^\\^|\\S",
  ].join("|"),
  "g",
);

const isCode = (token: string): boolean => token[0] !== "%";

/** One call of the regular expression engine, which is fast before the JIT has warmed up. */
export const tokenise = (text: string): string[] => text.match(TOKEN)?.filter(isCode) ?? [];

/** The digest of version 1: FNV-1a over the tokens. */
export function digestOfTokens(tokens: readonly string[]): string {
  const text = tokens.join(" ");
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** A cursor over the tokens of a text. Past the end, the token is the empty string. */
export class Tokens {
  readonly all: readonly string[];
  at = 0;

  constructor(
    private readonly text: string,
    private readonly file?: string,
  ) {
    this.all = tokenise(text);
  }

  peek(ahead = 0): string {
    return this.all[this.at + ahead] ?? "";
  }

  next(): string {
    return this.all[this.at++] ?? "";
  }

  accept(token: string): boolean {
    if (this.all[this.at] !== token) return false;
    this.at++;
    return true;
  }

  expect(token: string): void {
    if (this.all[this.at++] !== token) this.unexpected(`"${token}"`);
  }

  /** Items between commas, through `close`. */
  list<T>(item: () => T, close: string): T[] {
    const items: T[] = [];
    if (this.accept(close)) return items;
    do items.push(item());
    while (this.accept(","));
    if (!this.accept(close)) this.unexpected(`"," or "${close}"`, this.at);
    return items;
  }

  /** The text of a string in double quotes, whose escapes are those of JSON. */
  string(): string {
    const token = this.next();
    if (token[0] !== '"') this.unexpected("a string");
    try {
      return JSON.parse(token);
    } catch {
      return this.fail("a string is not closed on its line, or has a bad escape or a raw control character");
    }
  }

  unexpected(wanted: string, index = this.at - 1): never {
    const token = this.all[index];
    const found = token === undefined ? "the end of the file" : JSON.stringify(token.slice(0, 40));
    return this.fail(`expected ${wanted}, found ${found}`, index);
  }

  fail(reason: string, index = this.at - 1): never {
    throw new InputError(reason, this.placeOf(index));
  }

  /** Offsets are not kept, so this scans again. */
  placeOf(index: number): Place {
    let [offset, count] = [0, 0];
    for (const match of this.text.matchAll(TOKEN)) {
      if (!isCode(match[0])) continue;
      offset = match.index;
      if (count++ === index) break;
    }
    const lines = this.text.slice(0, offset).split("\n");
    return { file: this.file, line: lines.length, column: lines[lines.length - 1].length + 1 };
  }
}
