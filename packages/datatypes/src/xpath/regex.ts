import { InputError } from "@tyto/limits";
import { CODE_POINTS } from "../words/characters.ts";
import type { Characters } from "../words/language.ts";
import { type CharacterClass, type Member, type Pattern, readPattern } from "../words/pattern-syntax.ts";

/* XPath's regular expressions, translated into JavaScript's. A bad pattern, flag or replacement gives undefined. */

export function matches(text: string, pattern: string, flags = ""): boolean | undefined {
  return compiled(pattern, flags)?.anywhere.test(text);
}

export function replace(text: string, pattern: string, replacement: string, flags = ""): string | undefined {
  const everywhere = compiled(pattern, flags)?.everywhere;
  if (!everywhere) return undefined;
  if (flags.includes("q") || !/[\\$]/.test(replacement)) return text.replace(everywhere, () => replacement);
  if (/[\\$]/.test(replacement.replace(REFERENCE, ""))) return undefined;
  return text.replace(everywhere, (...found) => {
    const groups = found.slice(0, -2);
    return replacement.replace(REFERENCE, (_, escaped, digits) => escaped ?? captured(groups, digits));
  });
}

/** The pieces between matches. */
export function tokenize(text: string, pattern: string, flags = ""): string[] | undefined {
  const everywhere = compiled(pattern, flags)?.everywhere;
  if (!everywhere || text === "") return everywhere && [];
  const tokens: string[] = [];
  let from = 0;
  for (const match of text.matchAll(everywhere)) {
    tokens.push(text.slice(from, match.index));
    from = match.index + match[0].length;
  }
  return [...tokens, text.slice(from)];
}

const REFERENCE = /\\([\\$])|\$(\d+)/g;

/** A number above 9 that names no group gives up its last digit, as plain text. */
function captured(groups: readonly (string | undefined)[], digits: string): string {
  let end = digits.length;
  while (Number(digits.slice(0, end)) > Math.max(groups.length - 1, 9)) end--;
  return (groups[Number(digits.slice(0, end))] ?? "") + digits.slice(end);
}

interface Compiled {
  readonly anywhere: RegExp;
  /** Absent if the pattern matches the empty string, which nothing may be replaced or split by. */
  readonly everywhere?: RegExp;
}

const MAX_CACHED = 1000;

/** By flags, then by pattern, so that a look-up builds no string. */
const cache = new Map<string, Map<string, Compiled | undefined>>();

function compiled(pattern: string, flags: string): Compiled | undefined {
  let patterns = cache.get(flags);
  const known = patterns?.get(pattern);
  if (known || patterns?.has(pattern)) return known;
  if (cache.size >= MAX_CACHED) cache.clear();
  if (!patterns || patterns.size >= MAX_CACHED) patterns = new Map();
  cache.set(flags, patterns.set(pattern, compile(pattern, flags)));
  return patterns.get(pattern);
}

function compile(pattern: string, flags: string): Compiled | undefined {
  if (!/^[smixq]*$/.test(flags)) return undefined;
  const text = flags.includes("q") ? quoted(pattern) : flags.includes("x") ? withoutSpace(pattern) : pattern;
  // JavaScript's flag would let `\p{Lu}` match small letters too. XPath's widens only the characters that are listed.
  const spellCases = flags.includes("i") && /\\[pP]/.test(text);
  try {
    const options = { dotAll: flags.includes("s"), multiline: flags.includes("m"), spellCases };
    const anywhere = new RegExp(
      source(readPattern(text, "xpath"), options),
      flags.includes("i") && !spellCases ? "iu" : "u",
    );
    return { anywhere, everywhere: anywhere.test("") ? undefined : new RegExp(anywhere, `g${anywhere.flags}`) };
  } catch (error) {
    if (error instanceof InputError || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

const quoted = (text: string): string => text.replace(/[\\|.?*+(){}[\]^$]/g, "\\$&");

/** White space counts only within a character class. */
function withoutSpace(pattern: string): string {
  let [kept, depth, escaped] = ["", 0, false];
  for (const character of pattern) {
    if (depth === 0 && " \t\r\n".includes(character)) continue;
    if (!escaped) depth += Number(character === "[") - Number(character === "]");
    escaped = !escaped && character === "\\";
    kept += character;
  }
  return kept;
}

interface Options {
  readonly dotAll: boolean;
  readonly multiline: boolean;
  /** Each listed character brings its other cases. */
  readonly spellCases: boolean;
}

/** Only a line feed ends a line, and a last one starts no new line. */
function source(pattern: Pattern, options: Options): string {
  switch (pattern.kind) {
    case "class":
      return classSource(pattern, options);
    case "wildcard":
      return options.dotAll ? "[^]" : "[^\\n\\r]";
    case "start":
      return options.multiline ? "(?:^|(?<=\\n)(?!$))" : "(?:^)";
    case "end":
      return options.multiline ? "(?:(?=\\n)|(?<!\\n)$)" : "(?:$)";
    case "backReference":
      return `\\${pattern.group}`;
    case "repeat": {
      const { body, min, max, lazy } = pattern;
      return `${source(body, options)}{${min},${max === Infinity ? "" : max}}${lazy ? "?" : ""}`;
    }
    case "group": {
      const branches = pattern.branches.map((pieces) => pieces.map((piece) => source(piece, options)).join(""));
      return `(${pattern.captures ? "" : "?:"}${branches.join("|")})`;
    }
  }
}

function classSource({ negated, members, minus }: CharacterClass, options: Options): string {
  const listed = members.map((member) => memberSource(member, options)).join("");
  // A lone character outside brackets lets the engine search for whole words.
  const set = negated || !/^\\u\{\w+\}$/.test(listed) ? `[${negated ? "^" : ""}${listed}]` : listed;
  return minus ? `(?:(?!${classSource(minus, options)})${set})` : set;
}

const codeSource = (code: number): string => `\\u{${code.toString(16)}}`;

const rangeSource = (first: number, last: number): string =>
  first === last ? codeSource(first) : `${codeSource(first)}-${codeSource(last)}`;

function setSource({ cuts, values }: Characters): string {
  const steps = values.map((member, i) => ({ member, first: cuts[i - 1] ?? 0, end: cuts[i] ?? CODE_POINTS }));
  return steps.map(({ member, first, end }) => (member && first < end ? rangeSource(first, end - 1) : "")).join("");
}

function memberSource(member: Member, { spellCases }: Options): string {
  if (member.kind === "named") return typeof member.set === "string" ? member.set : setSource(member.set);
  const range = rangeSource(member.first, member.last);
  return spellCases ? range + (casedLetters().match(new RegExp(`[${range}]`, "giu")) ?? []).join("") : range;
}

let cased: string | undefined;

/** Every character that has another case. They all lie in the first two planes. */
function casedLetters(): string {
  cased ??= Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code))
    .filter((character) => character.toLowerCase() !== character.toUpperCase())
    .join("");
  return cased;
}
