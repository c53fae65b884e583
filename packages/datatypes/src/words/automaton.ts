import { LimitError } from "@tyto/limits";
import { type Language, movesOf, NOTHING } from "./language.ts";

const MAX_STATES = 50_000;
const MAX_STEPS = 20_000_000;

/** What a family makes of a language. */
export interface Alphabet {
  /** Words are made of the code points below this. */
  readonly size: number;
  /** How many values a word stands for if it leads to `state`. */
  valuesAt(state: Language): number;
}

/** Word lengths, both ends included. */
export interface Lengths {
  readonly min: number;
  readonly max: number;
}

interface Move {
  readonly first: number;
  readonly width: number;
  readonly target: Language;
}

function movesWithin(state: Language, size: number): Move[] {
  const { cuts, values } = movesOf(state);
  return values.flatMap((target, i) => {
    const first = cuts[i - 1] ?? 0;
    const width = Math.min(cuts[i] ?? size, size) - first;
    return width > 0 && target !== NOTHING ? [{ first, width, target }] : [];
  });
}

/** Depth first, so that a search for one word can stop early. */
function* reachable(start: Language, size: number): Generator<[Language, Move[]]> {
  const seen = new Set([start]);
  for (const stack = [start]; stack.length > 0; ) {
    const state = stack.pop() as Language;
    const moves = movesWithin(state, size);
    yield [state, moves];
    for (const { target } of moves) {
      if (!seen.has(target)) stack.push(target);
      seen.add(target);
    }
    if (seen.size > MAX_STATES) throw new LimitError(`pattern facets need more than ${MAX_STATES} automaton states`);
  }
}

export function hasWord(language: Language, alphabet: Alphabet): boolean {
  for (const [state] of reachable(language, alphabet.size)) if (alphabet.valuesAt(state) > 0) return true;
  return false;
}

/** The states from which a word can still be completed, and the moves among them. */
function liveStates(start: Language, alphabet: Alphabet): Map<Language, Move[]> {
  const states = new Map(reachable(start, alphabet.size));
  const sources = new Map([...states.keys()].map((state) => [state, new Set<Language>()]));
  for (const [state, moves] of states) for (const { target } of moves) sources.get(target)?.add(state);
  const live = new Set([...states.keys()].filter((state) => alphabet.valuesAt(state) > 0));
  for (const state of live) for (const source of sources.get(state) ?? []) live.add(source);
  return new Map([...live].map((state) => [state, states.get(state)?.filter(({ target }) => live.has(target)) ?? []]));
}

const tooLong = (): LimitError => new LimitError(`length and pattern facets need more than ${MAX_STEPS} steps`);

/** The lesser of `atMost` and the number of values, found by counting the paths of each length. */
export function countWords(language: Language, alphabet: Alphabet, { min, max }: Lengths, atMost: number): number {
  if (atMost === 1 && min === 0 && max === Infinity) return Number(hasWord(language, alphabet));
  const live = liveStates(language, alphabet);
  const seenAt = new Map<string, number>();
  let paths = new Map(live.has(language) ? [[language, 1]] : []);
  let [total, steps] = [0, 0];
  for (let length = 0; length <= max && paths.size > 0 && total < atMost; length++) {
    // A path this long has a loop, so there are words without end.
    if (max === Infinity && length >= live.size) return atMost;
    if (length < min) {
      // Counts are capped, so they come round again, and whole rounds can be skipped.
      const key = [...paths].map(([state, count]) => `${state.id}:${count}`).join();
      const period = length - (seenAt.get(key) ?? length);
      if (period > 0) length += Math.floor((min - length) / period) * period;
      seenAt.set(key, length);
      steps += 20 * paths.size;
    }
    const longer = new Map<Language, number>();
    for (const [state, count] of paths) {
      const values = length >= min ? alphabet.valuesAt(state) : 0;
      if (values > 0) total += count * values;
      for (const { width, target } of live.get(state) ?? []) {
        longer.set(target, Math.min((longer.get(target) ?? 0) + count * width, atMost));
        if (++steps > MAX_STEPS) throw tooLong();
      }
    }
    paths = longer;
  }
  return Math.min(total, atMost);
}

/** All the words, which must be few. */
export function listWords(language: Language, alphabet: Alphabet, { min, max }: Lengths): string[] {
  if (countWords(language, alphabet, { min, max }, 1) === 0) return [];
  const live = liveStates(language, alphabet);
  // A loop gives a longer word within every `live.size` characters, so a finite language has none beyond that.
  const loops = countWords(language, alphabet, { min: live.size, max: Infinity }, 1) > 0;
  const longest = loops ? max : Math.min(max, live.size);
  if (longest * live.size > MAX_STEPS) throw tooLong();
  const ends = (state: Language, length: number): boolean => length >= min && alphabet.valuesAt(state) > 0;

  // `useful[length]`: the states from which a prefix of that length can still become one of the words.
  const useful: Set<Language>[] = [];
  for (let length = longest; length >= 0; length--) {
    const onward = ({ target }: Move): boolean => useful[length + 1]?.has(target);
    useful[length] = new Set([...live.keys()].filter((state) => ends(state, length) || live.get(state)?.some(onward)));
  }

  const words: string[] = [];
  const stack = [{ state: language, word: "", length: 0 }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { state, word, length } = top;
    if (ends(state, length)) words.push(word);
    for (const { first, width, target } of live.get(state)?.toReversed() ?? []) {
      if (!useful[length + 1]?.has(target)) continue;
      for (let code = first + width - 1; code >= first; code--) {
        stack.push({ state: target, word: word + String.fromCodePoint(code), length: length + 1 });
      }
    }
  }
  return words;
}
