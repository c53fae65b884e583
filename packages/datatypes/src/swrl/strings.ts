import { numberOf } from "../families/floating.ts";
import { real } from "../families/real.ts";
import { STRING, TAGGED, URI } from "../families/text.ts";
import type { Value } from "../family.ts";
import { whole } from "../rational.ts";
import type { Word } from "../words/lexicon.ts";
import type { Computation, Test } from "./computation.ts";

const isText = (value: Value): value is Word => [STRING, TAGGED, URI].some((family) => value.family === family);

/** Applies `f` if the arguments are as many texts as it takes. */
function onTexts<T>(f: (...texts: string[]) => T, args: readonly Value[]): T | undefined {
  return args.length === f.length && args.every(isText) ? f(...args.map(({ text }) => text)) : undefined;
}

function test(f: (a: string, b: string) => boolean): Test {
  return (args) => onTexts(f, args) ?? false;
}

function rewrite(finite: boolean, f: (...texts: string[]) => string): Computation {
  return {
    finite,
    evaluate(args) {
      const text = onTexts(f, args);
      return text === undefined ? undefined : STRING.word(text);
    },
  };
}

/** Positions count code points from 1, and are rounded. */
function substring([source, ...rest]: readonly Value[]): Value | undefined {
  const numbers = rest.map(numberOf);
  if (rest.length < 1 || rest.length > 2 || !isText(source) || !numbers.every((x) => x !== undefined)) return undefined;
  const [start, length] = numbers.map(Math.round);
  const end = length === undefined ? Infinity : start + length;
  return STRING.word([...source.text].filter((_, i) => i + 1 >= start && i + 1 < end).join(""));
}

function translate(text: string, from: string, to: string): string {
  const [keys, replacements] = [[...from], [...to]];
  return [...text].map((c) => (keys.includes(c) ? (replacements[keys.indexOf(c)] ?? "") : c)).join("");
}

export const STRING_TESTS: Record<string, Test> = {
  stringEqualIgnoreCase: test((a, b) => a.toLowerCase() === b.toLowerCase()),
  contains: test((a, b) => a.includes(b)),
  containsIgnoreCase: test((a, b) => a.toLowerCase().includes(b.toLowerCase())),
  startsWith: test((a, b) => a.startsWith(b)),
  endsWith: test((a, b) => a.endsWith(b)),
};

export const STRING_FUNCTIONS: Record<string, Computation> = {
  stringConcat: {
    finite: false,
    evaluate: (args) => STRING.word(args.map((value) => value.family.literal(value).lexical).join("")),
  },
  stringLength: { finite: true, evaluate: (args) => onTexts((a) => real(whole(BigInt([...a].length))), args) },
  substring: { finite: true, evaluate: substring },
  substringBefore: rewrite(true, (a, b) => a.slice(0, Math.max(a.indexOf(b), 0))),
  substringAfter: rewrite(true, (a, b) => (a.includes(b) ? a.slice(a.indexOf(b) + b.length) : "")),
  normalizeSpace: rewrite(true, (a) => a.replace(/[ \t\r\n]+/g, " ").replace(/^ | $/g, "")),
  upperCase: rewrite(true, (a) => a.toUpperCase()),
  lowerCase: rewrite(true, (a) => a.toLowerCase()),
  // By turns with `upperCase` it can lengthen a text for ever: S to ß, and ß to SS.
  translate: rewrite(false, translate),
};
