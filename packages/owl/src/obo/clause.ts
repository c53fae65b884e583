import { InputError, type Place } from "@tyto/limits";
import { detach, excerpt } from "../spelling.ts";

/** The pairs in braces at the end of a clause. */
export type Qualifiers = readonly (readonly [name: string, value: string])[];

export interface Xref {
  readonly id: string;
  readonly description?: string;
}

/** The value of a clause, cut into its parts. */
export interface Parts {
  /** Names and quoted texts, in order. */
  readonly words: readonly string[];
  /** The index of the first that is quoted, or -1. */
  readonly firstQuoted: number;
  /** What stands between square brackets. */
  readonly xrefList: string;
  readonly qualifiers: Qualifiers;
}

const QUOTED = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const inside = (closing: string): string => String.raw`(?:[^"\\${closing}]|\\.|${QUOTED})*`;
const WORD = String.raw`[a-z]+://[^\s{]+|(?:[^\s"\\![{]|\\.)(?:[^\s\\![{]|\\.)*`;
const PART = new RegExp(String.raw`${QUOTED}|\[${inside("\\]")}\]|\{${inside("}")}\}|!.*|${WORD}|\S`, "gs");
const QUALIFIER = String.raw`([^\s=,{}]+)\s*=\s*(${QUOTED}|(?!\s)[^,{}"]*)`;
const QUALIFIERS = new RegExp(QUALIFIER, "gs");
/** After free text, only what is well formed counts as qualifiers, and only after a space does `!` start a comment. */
const TRAILER = new RegExp(
  String.raw`(?:^|(?<=\s))(?:!.*|(\{\s*${QUALIFIER}(?:,\s*${QUALIFIER})*\})\s*(?:!.*)?)$`,
  "s",
);
const XREF = new RegExp(String.raw`((?:[^\s,"\\{]|\\.)(?:[^,"\\{]|\\.)*)(${QUOTED})?\s*(?:\{${inside("}")}\})?`, "gs");
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", W: " " };
const DESCRIBED = new RegExp(String.raw`^\S+\s+${QUOTED}`);
const NONE: Qualifiers = [];

function unescaped(text: string): string {
  return text.includes("\\") ? text.replace(/\\(.)/gs, (_, code: string) => ESCAPES[code] ?? code) : text;
}

const unquoted = (text: string): string => unescaped(text.startsWith('"') ? text.slice(1, -1) : text.trim());

function qualifiersIn(text: string): Qualifiers {
  return [...text.matchAll(QUALIFIERS)].map(([, name, value]) => [unescaped(name), unquoted(value)]);
}

/** One line of the form `tag: value`. The tag decides whether the value is free text or has parts. */
export class Clause {
  constructor(
    readonly tag: string,
    readonly value: string,
    readonly file: string,
    readonly line: number,
  ) {}

  /** @param from where qualifiers and a comment may start */
  text(from = 0): { text: string; qualifiers: Qualifiers } {
    const { value } = this;
    const trailer = /[!{]/.test(value) ? TRAILER.exec(value.slice(from)) : null;
    const text = detach(unescaped(trailer ? value.slice(0, from + trailer.index).trimEnd() : value));
    return { text, qualifiers: trailer?.[1] ? qualifiersIn(trailer[1]) : NONE };
  }

  /** Published xrefs have spaces, brackets and stray quotes in them, so one is free text up to its description. */
  xref(): Xref & { qualifiers: Qualifiers } {
    const { text, qualifiers } = this.text(DESCRIBED.exec(this.value)?.[0].length);
    const [, id = text, description] = /^(.*?)\s+"(.*)"$/s.exec(text) ?? [];
    return { id, description, qualifiers };
  }

  /** For a value that can have neither qualifiers nor a comment. */
  wholeText(): string {
    return unescaped(this.value);
  }

  /** @param expected says in a message what the value should be */
  parts(least: number, most: number, expected: string): Parts {
    const words: string[] = [];
    let [firstQuoted, xrefList, qualifiers] = [-1, "", NONE];
    for (const part of this.value.match(PART) ?? []) {
      const first = part[0];
      if (part.length === 1 && '"[{'.includes(first))
        throw new InputError(`${first} is never closed in ${this.tag}:`, this.place);
      if (first === "[") xrefList = part.slice(1, -1);
      else if (first === "{") qualifiers = qualifiersIn(part);
      else if (first !== "!") {
        if (first === '"' && firstQuoted < 0) firstQuoted = words.length;
        words.push(unquoted(part));
      }
    }
    if (words.length < least || words.length > most) this.fail(expected);
    return { words, firstQuoted, xrefList, qualifiers };
  }

  isTrue(): boolean {
    const [word] = this.parts(1, 1, "true or false").words;
    return /^(true|false)$/i.test(word) ? word.toLowerCase() === "true" : this.fail("true or false");
  }

  get place(): Place {
    return { file: this.file, line: this.line };
  }

  fail(expected: string): never {
    throw new InputError(`expected ${expected} after ${this.tag}:, found ${excerpt(this.value)}`, this.place);
  }
}

export function xrefsIn(list: string): Xref[] {
  return [...list.matchAll(XREF)].map(([, id, description]) => ({
    id: unescaped(id.trim()),
    description: description && unquoted(description),
  }));
}
