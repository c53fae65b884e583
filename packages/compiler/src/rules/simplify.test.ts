import { parseProgram, writeRule } from "@tyto/dlp";
import { expect, test } from "vitest";
import { simplifyHelpers } from "./simplify.ts";

function simplified(text, options = {}) {
  const { rules, aliases, ...rest } = simplifyHelpers(parseProgram(text), options);
  const written = rules.map((rule) => writeRule(rule, { "": "https://w3id.org/tyto/local#" })).join(" ");
  return { rules: written, aliases: Object.fromEntries(aliases), ...rest };
}

test.each([
  ["helpers that only derive each other", "_c1(X) :- r(X, Y), _c1(Y). a(X) :- _c1(X).", ""],
  ["helpers that only use each other", "_c1(X) :- a(X). _c1(X) :- r(X, Y), _c1(Y). b(X) | _c1(X) :- c(X).", ""],
  ["a chain of aliases", "_c2(X) :- _c1(X). _c1(X) :- a(X). b(X) :- r(X, Y), _c2(Y).", "b(X) :- r(X, Y), a(Y)."],
  [
    "an alias that shows once its rules are the same",
    "_c1(X) :- a(X). _c2(X) :- a(X). _c2(X) :- _c1(X), a(X). b(X) :- _c2(X).",
    "b(X) :- a(X).",
  ],
  ["a rule that says nothing", "_c1(X) :- a(X). a(X) :- _c1(X), b(X).", ""],
  ["a longer rule", "b(X) :- c(X), a(X). b(X) | d(X) :- a(X). b(X) :- a(X).", "b(X) :- a(X)."],
])("drops %s", (_, text, left) => expect(simplified(text).rules).toBe(left));

test.each([
  "b(X) :- a(X), r(X, Y). b(X) :- a(Y), r(X, Y). b(X) :- a(X), r(Y, X).",
  "b(X) :- u(X, 1). b(X) :- u(X, 2). b(X) :- u(X, V), V in {3}. b(X) :- u(X, V), V in {4}.",
  "a(X) | b(X) :- c(X). a(X) :- c(X), b(X).",
])("keeps rules that differ in a term or a side: %#", (text) => expect(simplified(text).rules).toBe(text));

test("keeps what is read from outside, or tells its alias", () => {
  const { rules, aliases } = simplified("_c1(X) :- a(X), b(X). _c2(X) :- _c1(X).", { read: ["_c2"] });
  expect([rules, aliases]).toEqual(["_c1(X) :- a(X), b(X).", { _c2: "_c1" }]);
});

test("takes what is asserted from outside to be true of more than its rules say", () => {
  const text = "_c1(X) :- a(X). b(X) :- _c1(X). b(X) :- _c2(X).";
  expect(simplified(text, { asserted: ["_c1", "_c2"] }).rules).toBe(text);
});

test("leaves the helpers of another compilation alone", () => {
  expect(simplified("_c1x(X) :- _c1(X). _c2(X) :- _c1x(X).", { suffix: "x" }).rules).toBe("_c2(X) :- _c1(X).");
});

test("carries aliases into at-most rules, and drops those that cannot apply", () => {
  const { atMost, successors } = simplified(
    "@successor _f1 individual. @atMost 1 r for _c1. @atMost 2 r for _c2. @atMost 3 _r1. _c1(X) :- hu(X).",
  );
  expect([atMost, successors]).toEqual([[{ limit: 1, predicate: expect.stringMatching(/#r$/), inverse: false }], []]);
});
