import { satisfiable, XSD } from "@tyto/datatypes";
import { InputError, LimitError } from "@tyto/limits";
import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { DIFFERENT_FROM, DIFFERENT_IN, parseProgram, SAME_AS, toAsp } from "../index.ts";
import { cautious, hasClingo } from "../testing/clingo.ts";
import { sourceOf } from "../testing/source.ts";

const local = (name) => `https://w3id.org/tyto/local#${name}`;
const [a, b, c] = [..."abc"].map(local);
const only = (predicate, answers) => answers.filter((answer) => answer.startsWith(`${predicate} `));

describe("clingo", () => {
  beforeEach(({ skip }) => skip(!hasClingo, "clingo is not installed"));

  test.each([
    ["reasons by cases", "c(t). a(X) | b(X) :- c(X). d(X) :- a(X). d(X) :- b(X).", ["c t", "d t"]],
    ["uses constraints", "a | b. :- a. _h. r(x, y, z).", ["b", "r x y z"]],
    ["has an individual even if none is named", ":- hu(X).", undefined],
    ["shows no a_f", "@successor _s individual. r(X,Y) :- _s(X,Y). p(X) :- r(X,_). hu(t).", ["p t"]],
    ["gives an a_f no successor", "@successor _s individual. :- _s(X,Y), _s(Y,Z).", []],
    ["merges an a_f", "@successor _s individual. @atMost 1 _r. _r(t,u). _r(t,Y) :- _s(t,Y). p(Y) :- _s(t,Y).", ["p u"]],
    ["merges by cases", "t = u | t = v. p(u). p(v).", ["p t", "p u", "p v"]],
    ["reads an inequality by cases", "p(X) :- _r(X,Y), owl:differentFrom(X,Y). _r(t,u). p(u).", ["p t", "p u"]],
    ["finds an inequality that no fact states", "p(X) :- owl:differentFrom(X,_). _a(t). :- _a(u).", ["p t", "p u"]],
    ["keeps values apart", '@atMost 1 r. r(t,1). r(t,"1").', undefined],
    ["takes two spellings as one value", "@atMost 1 r. r(t,1). r(t,1.0).", ["r t 1"]],
    ["tests ranges", "_v(t,1). _v(u,20). p(X) :- _v(X,V), V in xsd:int[< 18].", ["p t"]],
    ["tests in a head", "_v(t,1). _v(u,20). p(X) | V < 18 :- _v(X,V). q(X) | V in {20} :- _v(X,V).", ["p u", "q t"]],
    [
      "compares known values",
      "_v(t,1,1). _v(u,1,2). p(X) :- _v(X,V,W), V != W. q(X) :- _v(X,V,W), V == W.",
      ["p u", "q t"],
    ],
    ["computes", "_v(t,2). _w(X,W) :- _v(X,V), &multiply(W,V,V). p(X) :- _w(X,W), &equal(W,4e0).", ["p t"]],
    ["shows a computed value", "_v(t,2). w(X,W) :- _v(X,V), &multiply(W,V,3).", ["w t 6"]],
    ["guards by name", "_c(t). _c(_:b). p(X) :- _c(X), named(X). q(X) :- _c(X).", ["p t", "q _:b", "q t"]],
    [
      "counts neighbours",
      "@atMost 2 ^_r for _g. _g(t). _r(u,t). _r(v,t). _r(w,t). :- u = v. :- u = w.",
      ["sameAs v w", "sameAs w v"],
    ],
    [
      "reasons by cases on an unknown value",
      `@successor _s value. V in xsd:int :- _s(t,V).
       p(X) :- _s(X,V), V in xsd:integer[< 18]. p(X) :- _s(X,V), V in xsd:integer[> 17].`,
      ["p t"],
    ],
    [
      "finds a value that is forced",
      "@successor _s value. V in {1,2} :- _s(t,V). V != 1 :- _s(t,V). r(t,V) :- _s(t,V). _v(2).",
      ["r t 2"],
    ],
    [
      "orders an unknown value that equals a known one",
      "@successor _s value. _v(t,1). V = W :- _s(t,V), _v(t,W). V < 2 :- _v(t,V). p(X) :- _v(X,V), V > 0.",
      ["p t"],
    ],
  ])("%s", (_, program, expected) => expect(cautious(program)).toEqual(expected));

  test("reads stored equality and inequality", () => {
    const merged = {
      [SAME_AS]: [
        [a, b],
        [b, c],
      ],
    };
    expect(only("p", cautious("p(a).", merged))).toEqual(["p a", "p b", "p c"]);
    expect(cautious("", merged, true)).toBeUndefined();
    expect(cautious("", { [DIFFERENT_FROM]: [[a, a]] })).toBeUndefined();
    expect(cautious("", { ...merged, [DIFFERENT_FROM]: [[c, a]] })).toBeUndefined();
    expect(
      cautious("", {
        ...merged,
        [DIFFERENT_IN]: [
          [a, "_:s"],
          [c, "_:s"],
        ],
      }),
    ).toBeUndefined();
    expect(
      only(
        "p",
        cautious("p(X) :- hu(X). a = c.", {
          [DIFFERENT_IN]: [
            [a, "_:s"],
            [b, "_:s"],
          ],
        }),
      ),
    ).toEqual(["p a", "p b", "p c"]);
  });

  test("keeps awkward text apart and intact", () => {
    const facts = { [local("p")]: ['"a"\n"', '"a"\\u000a"', '"\0é"', `"07"^^${XSD}int`].map((node) => [a, node]) };
    expect(cautious("", facts)).toEqual(['p a "\\u0000é"', 'p a "a"\\u000a"', 'p a "a"\\u005cu000a"', "p a 7"]);
  });

  test("finds unknown values exactly when the datatype solver does", () => {
    const unknown = fc.constantFrom("A", "B", "C");
    const range = fc.constantFrom("xsd:boolean", "{1, 2}", "{2, true}", "xsd:int[> 0, < 4]", "xsd:decimal", "not({2})");
    const atom = fc.oneof(
      fc.tuple(unknown, range).map(([x, r]) => `${x} in ${r}`),
      fc.tuple(unknown, fc.constantFrom("==", "!=", "!="), unknown).map((parts) => parts.join(" ")),
    );
    const scope = "_A(t,A), _B(t,B), _C(t,C)";
    const constraintOf = ({ kind, term, range, comparison, left, right }, negated) => {
      const number = ({ name }) => name.charCodeAt(0);
      if (kind === "range") return { kind, unknown: number(term), range: negated ? { kind: "not", range } : range };
      return {
        kind,
        comparison: (comparison === "=") === negated ? "!=" : "=",
        left: number(left),
        right: number(right),
      };
    };
    const check = (tests) => {
      const rules = tests.map(([text, negated]) => (negated ? `:- ${scope}, ${text}.` : `${text} :- ${scope}.`));
      const program = `@successor _A value. @successor _B value. @successor _C value. ${rules.join(" ")}`;
      const constraints = parseProgram(program).rules.map(({ head, body }) =>
        constraintOf(head[0] ?? body[3], !head[0]),
      );
      return (cautious(program) !== undefined) === satisfiable(constraints);
    };
    const tests = fc.array(
      fc.tuple(
        atom,
        fc.nat(3).map((n) => n === 0),
      ),
      { minLength: 2, maxLength: 6 },
    );
    fc.assert(fc.property(tests, check), { seed: 3, numRuns: 60 });
  });
});

test("refuses, before any output, what it cannot say exactly", () => {
  const numbers = Array.from({ length: 200 }, (_, i) => `n(${i}).`).join(" ");
  const start = (text) => () => toAsp(parseProgram(text), sourceOf({}), { uniqueNames: false });
  expect(start("@successor _s value. r(X,V) :- _s(X,V). p(X) :- r(X,V), V < 3.")).toThrow(InputError);
  expect(start(`${numbers} s(S) :- n(X), n(Y), n(Z), &add(S,X,Y,Z).`)).toThrow(LimitError);
});
