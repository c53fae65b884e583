import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, LimitError, valueSet } from "../index.ts";
import { and, literal, not, parsed, pattern, text, type } from "../testing/notation.ts";

test.each([
  ["a|", "", true],
  ["^a$", "^a$", true],
  ["b", "abc", false],
  [".", "\n", false],
  [".", "🦉", true],
  ["[a-z-[aeiou]]+", "xyz", true],
  ["[a-z-[aeiou]]+", "xaz", false],
  ["[^a-[b]]", "b", false],
  ["[+-]?[-a]\\.", "--.", true],
  ["\\d{3}", "٤٢1", true],
  ["\\p{Lu}\\P{Lu}", "Éa", true],
  ["\\p{IsBasicLatin}*", "é", false],
  ["\\i\\c*\\s\\S", "_a-1 x", true],
])("%s on %j is %s", (source, word, expected) => {
  expect(valueSet(pattern(source)).has(parsed(text(word)))).toBe(expected);
});

test.each(["(a", "a)", "[a", "[]", "[z-a]", "*", "a**", "a{2,1}", "\\b", "\\p{Nope}", "a\\"])(
  "refuses %s",
  (source) => {
    expect(() => valueSet(pattern(source))).toThrow(InputError);
  },
);

test("deep nesting and an exploding automaton are stated limits", () => {
  expect(() => valueSet(pattern("(".repeat(10_000)))).toThrow(LimitError);
  expect(() => valueSet(pattern("[ab]*a[ab]{30}")).size(2)).toThrow(LimitError);
});

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom("a", "b", "c", "[ab]", "[^a]", "()"),
    fc.tuple(tie("expression"), tie("expression")).map(([a, b]) => a + b),
    fc.tuple(tie("expression"), tie("expression")).map(([a, b]) => `(${a}|${b})`),
    fc.tuple(tie("expression"), fc.constantFrom("*", "+", "?", "{2}", "{1,3}", "{2,}")).map(([a, q]) => `(${a})${q}`),
  ),
}));

test("the words of one pattern and not another are those that RegExp finds", () => {
  const words = [""];
  for (const word of words) if (word.length < 4) words.push(...[..."abc"].map((letter) => word + letter));
  const check = (yes, no, min) => {
    const short = type("string", { pattern: text("[abc]*"), minLength: literal(min), maxLength: literal(4) });
    const set = valueSet(and(pattern(yes), not(pattern(no)), short));
    const [wanted, unwanted] = [yes, no].map((source) => new RegExp(`^(${source})$`));
    const expected = words.filter((word) => word.length >= min && wanted.test(word) && !unwanted.test(word));
    expect(
      set
        .literals(200)
        .map(({ lexical }) => lexical)
        .sort(),
    ).toEqual(expected.toSorted());
    expect(set.size(200)).toBe(expected.length);
    expect(words.filter((word) => set.has(parsed(text(word))))).toEqual(expected);
  };
  fc.assert(fc.property(expression, expression, fc.nat(4), check), { seed: 7, numRuns: 300 });
});
