import { apply, type Family, type Operation, type Subset, type Value } from "../family.ts";
import type { Literal } from "../model.ts";
import { ascending, constant, type Steps, stepAt, zip } from "../steps.ts";
import { type Alphabet, countWords, hasWord, type Lengths, listWords } from "./automaton.ts";
import { CODE_POINTS } from "./characters.ts";
import { ANYTHING, after, afterSymbol, and, type Language, NOTHING, not, or } from "./language.ts";

export interface Word extends Value {
  readonly family: Lexicon;
  readonly text: string;
  readonly tag?: string;
}

/** In the language of a tagged family, this symbol stands between text and tag. It is no character. */
export const TAG_MARK = CODE_POINTS;

const TEXT: Alphabet = { size: CODE_POINTS, valuesAt: (state) => Number(state.nullable) };

export const ALPHABETS = {
  text: TEXT,
  bytes: { ...TEXT, size: 256 },
  /** No facet tells a tag from all of its extensions, so a text with one tag has endlessly many. */
  tagged: { ...TEXT, valuesAt: (state) => (hasWord(afterSymbol(state, TAG_MARK), TEXT) ? Infinity : 0) },
} satisfies Record<string, Alphabet>;

/** An unordered family, whose values are words. It has all the words over its alphabet, or only those listed. */
export class Lexicon implements Family {
  readonly all: WordSubset;

  constructor(
    readonly literal: (word: Word) => Literal,
    readonly alphabet: Alphabet = TEXT,
    listed?: readonly string[],
  ) {
    this.all = listed ? this.setOf(listed.map((text) => this.word(text))) : this.matching(ANYTHING);
  }

  word(text: string, tag?: string): Word {
    return { family: this, text, tag };
  }

  setOf(words: readonly Word[]): WordSubset {
    return new WordSubset(this, constant(NOTHING), new Map(words.map((word) => [keyOf(word), word])));
  }

  matching(language: Language): WordSubset {
    return new WordSubset(this, constant(language), new Map());
  }

  ofLength({ min, max }: Lengths): WordSubset {
    const cuts = max === Infinity ? [min] : [min, max + 1];
    return new WordSubset(this, { cuts, values: [NOTHING, ANYTHING, NOTHING].slice(0, cuts.length + 1) }, new Map());
  }
}

const keyOf = ({ text, tag }: Word): string => (tag === undefined ? text : `${text}"${tag}`);

const OPERATIONS: Record<Operation, (a: Language, b: Language) => Language> = {
  and,
  or,
  minus: (a, b) => and(a, not(b)),
};

/**
 * A language for each range of lengths, and the words that are exceptions to it either way. Long enumerations and large
 * lengths thus never reach an automaton.
 */
class WordSubset implements Subset {
  /** The last count, which is the size itself if it fell short of its cap. */
  #counted = { size: 0, cap: 0 };

  constructor(
    readonly family: Lexicon,
    private readonly byLength: Steps<number, Language>,
    private readonly exceptions: ReadonlyMap<string, Word>,
  ) {}

  has(word: Word): boolean {
    return matches(this.byLength, word) !== (this.exceptions.size > 0 && this.exceptions.has(keyOf(word)));
  }

  combine(operation: Operation, other: WordSubset): WordSubset {
    const byLength = zip(this.byLength, other.byLength, ascending, OPERATIONS[operation]);
    const exceptions = [...this.exceptions, ...other.exceptions].filter(
      ([, word]) => apply(operation, this.has(word), other.has(word)) !== matches(byLength, word),
    );
    return new WordSubset(this.family, byLength, new Map(exceptions));
  }

  count(atMost: number): number {
    if (this.#counted.size >= this.#counted.cap && atMost > this.#counted.cap) {
      const added = this.#added().length;
      const removed = this.exceptions.size - added;
      let size = added - removed;
      for (const [language, lengths] of this.#pieces()) {
        if (size < atMost) size += countWords(language, this.family.alphabet, lengths, atMost - size);
      }
      this.#counted = { size, cap: atMost };
    }
    return Math.min(this.#counted.size, atMost);
  }

  members(): Word[] {
    const texts = this.#pieces().flatMap(([language, lengths]) => listWords(language, this.family.alphabet, lengths));
    return [...texts.filter((text) => !this.exceptions.has(text)).map((t) => this.family.word(t)), ...this.#added()];
  }

  #added(): Word[] {
    return [...this.exceptions.values()].filter((word) => !matches(this.byLength, word));
  }

  #pieces(): [Language, Lengths][] {
    const { cuts, values } = this.byLength;
    return values
      .map((language, i): [Language, Lengths] => [language, { min: cuts[i - 1] ?? 0, max: (cuts[i] ?? Infinity) - 1 }])
      .filter(([language, { min, max }]) => language !== NOTHING && min <= max);
  }
}

function matches(byLength: Steps<number, Language>, { text, tag }: Word): boolean {
  const language = byLength.values[byLength.cuts.length === 0 ? 0 : stepAt(byLength, [...text].length, ascending)];
  if (language === ANYTHING || language === NOTHING) return language.nullable;
  const state = after(language, text);
  return (tag === undefined ? state : after(afterSymbol(state, TAG_MARK), tag)).nullable;
}
