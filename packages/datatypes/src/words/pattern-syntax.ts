import { InputError, LimitError } from "@tyto/limits";
import { escapeClass, type NamedClass, propertyClass } from "./characters.ts";

export interface CharacterRange {
  readonly kind: "range";
  readonly first: number;
  readonly last: number;
}

export type Member = CharacterRange | { readonly kind: "named"; readonly set: NamedClass };

export interface CharacterClass {
  readonly kind: "class";
  readonly negated: boolean;
  readonly members: readonly Member[];
  readonly minus?: CharacterClass;
}

export type Pattern =
  | CharacterClass
  | { readonly kind: "wildcard" | "start" | "end" }
  | { readonly kind: "group"; readonly captures: boolean; readonly branches: readonly (readonly Pattern[])[] }
  | {
      readonly kind: "repeat";
      readonly body: Pattern;
      readonly min: number;
      readonly max: number;
      readonly lazy: boolean;
    }
  | { readonly kind: "backReference"; readonly group: number };

/** To XML Schema's syntax XPath adds `^`, `$`, back-references, lazy quantifiers and groups that do not capture. */
export type Dialect = "schema" | "xpath";

const MAX_NESTING = 100;
const MAX_PIECES = 2000;

const CONTROLS: Record<string, number> = { n: 10, r: 13, t: 9 };
const QUANTIFIERS: Record<string, [number, number]> = { "?": [0, 1], "*": [0, Infinity], "+": [1, Infinity] };

/** Throws `InputError` if the text is no regular expression. */
export function readPattern(text: string, dialect: Dialect): Pattern {
  const reader = new PatternReader(text, dialect === "xpath");
  const branches = reader.branches(0);
  reader.end();
  return { kind: "group", captures: false, branches };
}

class PatternReader {
  #at = 0;
  /** For each group so far, whether its `)` has been read. */
  readonly #closed: boolean[] = [];

  constructor(
    private readonly text: string,
    private readonly xpath: boolean,
  ) {}

  branches(depth: number): Pattern[][] {
    const branches: Pattern[][] = [];
    do {
      const pieces: Pattern[] = [];
      while (this.#at < this.text.length && !this.#sees("|") && !this.#sees(")")) {
        pieces.push(this.#quantified(this.#atom(depth)));
      }
      if (pieces.length > MAX_PIECES) throw new LimitError(`a pattern has more than ${MAX_PIECES} pieces in a row`);
      branches.push(pieces);
    } while (this.#accept("|"));
    return branches;
  }

  end(): void {
    if (this.#at < this.text.length) this.#fail("a ) closes nothing");
  }

  #atom(depth: number): Pattern {
    if (this.#accept("(")) return this.#group(depth);
    if (this.#accept("[")) return this.#class(depth);
    if (this.#accept(".")) return { kind: "wildcard" };
    if (this.xpath && this.#accept("^")) return { kind: "start" };
    if (this.xpath && this.#accept("$")) return { kind: "end" };
    if (this.xpath && this.#match(/\\(?=[1-9])/y)) return this.#backReference();
    if ("?*+{}]".includes(this.text[this.#at])) this.#fail(`a ${this.text[this.#at]} is out of place`);
    return { kind: "class", negated: false, members: [this.#item()] };
  }

  /** What follows a `(`, through its `)`. */
  #group(depth: number): Pattern {
    const captures = !(this.xpath && this.#accept("?:"));
    const number = captures ? this.#closed.push(false) : 0;
    const branches = this.branches(deeper(depth));
    if (captures) this.#closed[number - 1] = true;
    return this.#accept(")") ? { kind: "group", captures, branches } : this.#fail("a ( is not closed");
  }

  /** It takes as many digits as name a group. */
  #backReference(): Pattern {
    let group = Number(this.text[this.#at++]);
    while (/\d/.test(this.text.charAt(this.#at)) && group * 10 + Number(this.text[this.#at]) <= this.#closed.length) {
      group = group * 10 + Number(this.text[this.#at++]);
    }
    return this.#closed[group - 1] ? { kind: "backReference", group } : this.#fail(`group ${group} has not ended`);
  }

  #quantified(body: Pattern): Pattern {
    const counts = this.#match(/[?*+]|\{(\d+)(?:,(\d*))?\}/y);
    if (!counts) return body;
    const [written, least, most = least] = counts;
    const [min, max] = QUANTIFIERS[written] ?? [Number(least), most === "" ? Infinity : Number(most)];
    if (min > max) this.#fail(`${written} counts down`);
    return { kind: "repeat", body, min, max, lazy: this.xpath && this.#accept("?") };
  }

  /** What follows a `[`, through its `]`. */
  #class(depth: number): CharacterClass {
    const negated = this.#accept("^");
    const members: Member[] = [];
    while (!this.#sees("]") && !this.#sees("-[")) members.push(this.#range());
    if (members.length === 0) this.#fail("a character class is empty");
    const minus = this.#accept("-[") ? this.#class(deeper(depth)) : undefined;
    return this.#accept("]") ? { kind: "class", negated, members, minus } : this.#fail("a [ is not closed");
  }

  #range(): Member {
    const from = this.#item();
    if (from.kind !== "range" || !this.#match(/-(?![[\]]|-\[)/y)) return from;
    const to = this.#item();
    if (to.kind !== "range" || to.last < from.first) this.#fail("a character range is empty");
    return { ...from, last: to.last };
  }

  /** A character or an escape. */
  #item(): Member {
    const escaped = this.#accept("\\");
    const property = escaped && this.#match(/([pP])\{([^}]*)\}/y);
    if (property) {
      const set = propertyClass(property[1], property[2]);
      return set ? { kind: "named", set } : this.#fail(`\\${property[0]} is not a known category or block`);
    }
    const code = this.text.codePointAt(this.#at) ?? this.#fail("it ends too early");
    const character = String.fromCodePoint(code);
    this.#at += character.length;
    const plain = escaped && /[a-z0-9]/i.test(character) ? CONTROLS[character] : code;
    if (plain !== undefined) return { kind: "range", first: plain, last: plain };
    return { kind: "named", set: escapeClass(character) ?? this.#fail(`\\${character} is not an escape`) };
  }

  #sees(token: string): boolean {
    return this.text.startsWith(token, this.#at);
  }

  #accept(token: string): boolean {
    const seen = this.#sees(token);
    if (seen) this.#at += token.length;
    return seen;
  }

  #match(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.#at;
    const match = sticky.exec(this.text);
    if (match) this.#at = sticky.lastIndex;
    return match;
  }

  #fail(reason: string): never {
    throw new InputError(`bad pattern ${JSON.stringify(this.text)}: ${reason}`);
  }
}

function deeper(depth: number): number {
  if (depth === MAX_NESTING) throw new LimitError(`a pattern is nested more than ${MAX_NESTING} deep`);
  return depth + 1;
}
