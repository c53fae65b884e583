import { InputError, LimitError } from "@tyto/limits";
import { mergeAll } from "../steps.ts";
import { allBut, escapeClass, propertyClass, unite, wildcard, without } from "./characters.ts";
import { type Characters, characters, type Language, or, repeat, sequence, span } from "./language.ts";

const MAX_NESTING = 100;
const MAX_PIECES = 2000;

const CONTROLS: Record<string, number> = { n: 10, r: 13, t: 9 };

/** The language of an XML Schema regular expression. It matches whole strings; `^` and `$` are plain characters. */
export function parsePattern(pattern: string): Language {
  const reader = new PatternReader(pattern);
  const language = reader.alternatives(0);
  reader.end();
  return language;
}

const asSet = (item: number | Characters): Characters => (typeof item === "number" ? span(item, item) : item);

class PatternReader {
  #at = 0;

  constructor(private readonly text: string) {}

  alternatives(depth: number): Language {
    const branches: Language[] = [];
    do {
      const pieces: Language[] = [];
      while (this.#at < this.text.length && !this.#sees("|") && !this.#sees(")")) {
        pieces.push(this.#quantified(this.#atom(depth)));
      }
      if (pieces.length > MAX_PIECES) throw new LimitError(`a pattern has more than ${MAX_PIECES} pieces in a row`);
      branches.push(sequence(pieces));
    } while (this.#accept("|"));
    return mergeAll(branches, or);
  }

  end(): void {
    if (this.#at < this.text.length) this.#fail("a ) closes nothing");
  }

  #atom(depth: number): Language {
    if (this.#accept("(")) {
      const inner = this.alternatives(deeper(depth));
      return this.#accept(")") ? inner : this.#fail("a ( is not closed");
    }
    if (this.#accept("[")) return characters(this.#group(depth));
    if (this.#accept(".")) return characters(wildcard());
    if ("?*+{}]".includes(this.text[this.#at])) this.#fail(`a ${this.text[this.#at]} is out of place`);
    return characters(asSet(this.#item()));
  }

  #quantified(atom: Language): Language {
    if (this.#accept("?")) return repeat(atom, 0, 1);
    if (this.#accept("*")) return repeat(atom, 0, Infinity);
    if (this.#accept("+")) return repeat(atom, 1, Infinity);
    const counts = this.#match(/\{(\d+)(?:,(\d*))?\}/y);
    if (!counts) return atom;
    const [min, max] = [Number(counts[1]), counts[2] === "" ? Infinity : Number(counts[2] ?? counts[1])];
    return min <= max ? repeat(atom, min, max) : this.#fail(`${counts[0]} counts down`);
  }

  /** What follows a `[`, through its `]`. */
  #group(depth: number): Characters {
    const negated = this.#accept("^");
    const parts: Characters[] = [];
    while (!this.#sees("]") && !this.#sees("-[")) parts.push(this.#range());
    if (parts.length === 0) this.#fail("a character class is empty");
    const listed = negated ? allBut(unite(parts)) : unite(parts);
    const set = this.#accept("-[") ? without(listed, this.#group(deeper(depth))) : listed;
    return this.#accept("]") ? set : this.#fail("a [ is not closed");
  }

  #range(): Characters {
    const first = this.#item();
    if (typeof first !== "number" || !this.#match(/-(?![[\]]|-\[)/y)) return asSet(first);
    const last = this.#item();
    return typeof last === "number" && first <= last ? span(first, last) : this.#fail("a character range is empty");
  }

  /** A character or an escape. */
  #item(): number | Characters {
    const escaped = this.#accept("\\");
    const property = escaped && this.#match(/([pP])\{([^}]*)\}/y);
    if (property) {
      const set = propertyClass(property[2]) ?? this.#fail(`\\${property[0]} is not a known category or block`);
      return property[1] === "P" ? allBut(set) : set;
    }
    const code = this.text.codePointAt(this.#at) ?? this.#fail("it ends too early");
    const character = String.fromCodePoint(code);
    this.#at += character.length;
    if (!escaped || !/[a-z0-9]/i.test(character)) return code;
    return CONTROLS[character] ?? escapeClass(character) ?? this.#fail(`\\${character} is not an escape`);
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
