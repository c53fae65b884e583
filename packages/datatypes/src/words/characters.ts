import { ascending, mapSteps, mergeAll, zip } from "../steps.ts";
import { type Characters, span } from "./language.ts";

export const CODE_POINTS = 0x110000;

export const unite = (sets: readonly Characters[]): Characters =>
  mergeAll(sets, (a, b) => zip(a, b, ascending, (x, y) => x || y));

export const without = (a: Characters, b: Characters): Characters => zip(a, b, ascending, (x, y) => x && !y);

export const allBut = (set: Characters): Characters => mapSteps(set, (member) => !member);

/** Reads code points and ranges of them in hexadecimal, such as `9-A 20`. */
function ranges(list: string): Characters {
  const ends = list.split(" ").map((range) => range.split("-").map((hex) => Number.parseInt(hex, 16)));
  return unite(ends.map(([first, last = first]) => span(first, last)));
}

const NAME_START =
  "3A 41-5A 5F 61-7A C0-D6 D8-F6 F8-2FF 370-37D 37F-1FFF 200C-200D 2070-218F 2C00-2FEF 3001-D7FF F900-FDCF FDF0-FFFD 10000-EFFFF";

const ESCAPES: Record<string, () => Characters> = {
  s: () => ranges("9-A D 20"),
  i: () => ranges(NAME_START),
  c: () => ranges(`${NAME_START} 2D-2E 30-39 B7 300-36F 203F-2040`),
  d: () => matching("\\p{Nd}"),
  w: () => matching("[^\\p{P}\\p{Z}\\p{C}]"),
};

/** The class of `\s`, `\i`, `\c`, `\d` or `\w`; with a capital letter, its complement. */
export function escapeClass(letter: string): Characters | undefined {
  const set = /^[a-z]$/i.test(letter) ? ESCAPES[letter.toLowerCase()]?.() : undefined;
  return set && letter < "a" ? allBut(set) : set;
}

export const wildcard = (): Characters => allBut(ranges("A D"));

const BLOCKS: Record<string, string> = {
  IsBasicLatin: "0-7F",
  "IsLatin-1Supplement": "80-FF",
  "IsLatinExtended-A": "100-17F",
  "IsLatinExtended-B": "180-24F",
  IsGreek: "370-3FF",
  IsCyrillic: "400-4FF",
  IsHebrew: "590-5FF",
  IsArabic: "600-6FF",
  IsDevanagari: "900-97F",
  IsThai: "E00-E7F",
  IsHiragana: "3040-309F",
  IsKatakana: "30A0-30FF",
  IsCJKUnifiedIdeographs: "4E00-9FFF",
  IsHangulSyllables: "AC00-D7AF",
};

/** The class of `\p{name}`. */
export function propertyClass(name: string): Characters | undefined {
  if (/^(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/.test(name)) return matching(`\\p{${name}}`);
  return Object.hasOwn(BLOCKS, name) ? ranges(BLOCKS[name]) : undefined;
}

const scanned = new Map<string, Characters>();

/** Reads a class out of the runtime's Unicode tables, by trying every code point once. */
function matching(source: string): Characters {
  const known = scanned.get(source);
  if (known) return known;
  const expression = new RegExp(source, "u");
  const cuts: number[] = [];
  for (let code = 0; code < CODE_POINTS; code++) {
    if (expression.test(String.fromCodePoint(code)) !== (cuts.length % 2 === 1)) cuts.push(code);
  }
  const set = { cuts, values: [false, ...cuts.map((_, i) => i % 2 === 0)] };
  scanned.set(source, set);
  return set;
}
