import { ascending, mapSteps, mergeAll, zip } from "../steps.ts";
import { blockNamed } from "./blocks.ts";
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

/** A set of code points, or general categories as JavaScript writes them in a class, which are costly to list. */
export type NamedClass = Characters | string;

const LISTED: Record<string, string> = {
  s: "9-A D 20",
  i: NAME_START,
  c: `${NAME_START} 2D-2E 30-39 B7 300-36F 203F-2040`,
};

const CATEGORIES: Record<string, string> = {
  d: "\\p{Nd}",
  D: "\\P{Nd}",
  w: "\\p{L}\\p{M}\\p{N}\\p{S}",
  W: "\\p{P}\\p{Z}\\p{C}",
};

/** The class of `\s`, `\i`, `\c`, `\d` or `\w`; with a capital letter, its complement. */
export function escapeClass(letter: string): NamedClass | undefined {
  const listed = LISTED[letter.toLowerCase()];
  if (!listed) return CATEGORIES[letter];
  return letter < "a" ? allBut(ranges(listed)) : ranges(listed);
}

/** The class of `\p{name}` or `\P{name}`. */
export function propertyClass(letter: string, name: string): NamedClass | undefined {
  if (/^(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/.test(name)) return `\\${letter}{${name}}`;
  const block = name.startsWith("Is") ? blockNamed(name.slice(2)) : undefined;
  if (!block) return undefined;
  return letter === "P" ? allBut(ranges(block)) : ranges(block);
}

export const wildcard = (): Characters => allBut(ranges("A D"));

const scanned = new Map<string, Characters>();

/** Reads a class out of the runtime's Unicode tables, by trying every code point once. */
export function matching(source: string): Characters {
  const known = scanned.get(source);
  if (known) return known;
  const expression = new RegExp(`[${source}]`, "u");
  const cuts: number[] = [];
  for (let code = 0; code < CODE_POINTS; code++) {
    if (expression.test(String.fromCodePoint(code)) !== (cuts.length % 2 === 1)) cuts.push(code);
  }
  const set = { cuts, values: [false, ...cuts.map((_, i) => i % 2 === 0)] };
  scanned.set(source, set);
  return set;
}
