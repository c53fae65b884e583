import { readFileSync } from "node:fs";
import { XSD } from "@tyto/datatypes";
import { InputError, LimitError } from "@tyto/limits";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { implicitOn, looksLikeProgram, parseProgram, ruleIndexOf, writeProgram, writeRule } from "../index.ts";
import { programs } from "../testing/programs.ts";

const sampleOf = (version) => readFileSync(new URL(`../fixtures/version-${version}.dlp`, import.meta.url), "utf8");
const sample = sampleOf(1);
const local = (name) => `https://w3id.org/tyto/local#${name}`;

/** A file has its own order of rules. */
const content = ({ rules, implicit, digest, ...rest }) => ({ ...rest, rules: bag(rules), implicit: bag(implicit) });
const bag = (items) => {
  const fields = (_, part) => (part?.constructor === Object ? Object.fromEntries(Object.entries(part).sort()) : part);
  return items.map((item) => JSON.stringify(item, fields)).sort();
};

test("a program comes back as it was written, in plain text", () => {
  const check = (program) => {
    const text = writeProgram(program);
    expect(content(parseProgram(text))).toEqual(content(program));
    expect(content(parseProgram(`% mine\n${text}`.replaceAll("\n", "\r\n")))).toEqual(content(program));
    expect(writeProgram(parseProgram(text))).toBe(text);
    expect(text).not.toMatch(/(?!\n)[\p{Cc}\p{Cs}\u2028]/u);
    expect(looksLikeProgram(text)).toBe(true);
  };
  fc.assert(fc.property(programs, check), { seed: 1, numRuns: 200 });
});

test("the index of a file finds what a search of its lists finds", () => {
  const check = (given) => {
    const program = parseProgram(writeProgram({ ...given, compiledBy: "skolem" }));
    expect(program.digest).toBeDefined();
    const heads = (rule) => rule.head.flatMap((atom) => atom.predicate ?? []);
    for (const name of [...given.rules.flatMap(heads), local("other")]) {
      const deriving = given.rules.filter((rule) => heads(rule).includes(name));
      expect(bag(ruleIndexOf(program).deriving(name))).toEqual(bag(deriving));
    }
    for (const name of [...given.implicit.map((one) => one.predicate), local("value")]) {
      expect(bag(implicitOn(program, name))).toEqual(bag(given.implicit.filter((one) => one.predicate === name)));
    }
  };
  fc.assert(fc.property(programs, check), { seed: 3, numRuns: 200 });
});

describe("a file written by hand", () => {
  test("needs no header", () => {
    const atom = (predicate, term) => ({ kind: "predicate", predicate, terms: [term] });
    const x = { kind: "variable", name: "X" };
    expect(parseProgram("a(X) | _b(X) :- hu(X). % why\nc(tom).").rules).toEqual([
      { head: [atom(local("a"), x), atom("_b", x)], body: [atom("hu", x)] },
      { head: [atom(local("c"), { kind: "individual", name: local("tom") })], body: [] },
    ]);
  });

  test("gets its signature from its rules", () => {
    const text = "@class z. old(X) :- age(X,A), A > 9, knows(X,_), _h(X). age(X,A) :- years(X,A). r(a,b,c).";
    expect(parseProgram(text).signature).toEqual({
      classes: [local("z"), local("old")],
      objectProperties: [local("knows")],
      dataProperties: [local("age"), local("years")],
      annotationProperties: [],
    });
  });

  test.each([
    ["a:-b,c().", "a :- b, c."],
    ["Owl(X):-p(X,Y),Y>=1.", ":Owl(X) :- p(X, Y), 1 <= Y."],
    [":-p(X),X in xsd:int[<5,>1].", ":- p(X), X in xsd:int[< 5, > 1]."],
    [`p("1"^^<${XSD}integer>, "a"@EN).`, 'p(1, "a"@en).'],
    ["p(Z) :- &abs(Z, Y), Y = X, q(X).", "p(Z) :- &abs(Z, Y), Y = X, q(X)."],
  ])("may say %s", (text, tidy) => expect(writeRule(parseProgram(text).rules[0], {})).toBe(tidy));

  test.each([
    ["a(X) :- b(Y).", /unsafe rule.* X/],
    ["a(_) :- b(_).", /unsafe rule.* _;/],
    ["a(X) :- named(X).", /unsafe/],
    [":- p(X), Y < X.", /unsafe rule.* Y/],
    ["a(X) :- b(Y), &lessThan(X, Y).", /unsafe/],
    ["a(X) :- b(X)", /found the end of the file/],
    ["a(X) ; b(X) :- c(X).", /found ";"/],
    ["ex:a.", /prefix ex: is not declared/],
    ['a("x).', /not closed/],
    ['a("x"^^xsd:int).', /ill-typed/],
    [":- p(X), X in xsd:nope.", /unknown datatype/],
    [":- p(X), &nope(X).", /unknown built-in/],
    [":- p(X), X != tom.", /is an individual/],
    ["named(tom).", /only in a body/],
    ["@import a.", /unknown @import/],
  ])("is told what is wrong with %s, and where", (text, cause) => {
    const parse = () => parseProgram(`% a comment\nfine.\n${text}`, "f.dlp");
    expect(parse).toThrow(cause);
    expect(parse).toThrow(/^f\.dlp:3:\d+: /);
  });
});

test("the sample of version 1 is written as that of version 2", () => {
  expect(writeProgram(parseProgram(sample))).toBe(sampleOf(2));
});

describe.each([1, 2])("the sample of version %i", (version) => {
  const sample = sampleOf(version);

  test("is read", () => {
    const program = parseProgram(sample);
    expect(program.compiledBy).toBe("skolem");
    expect(program.rules).toHaveLength(9);
  });

  test("stays compiled under comments, a byte-order mark and CRLF", () => {
    const changed = parseProgram(`\ufeff% mine\n${sample}`.replaceAll("\n", "\r\n"));
    expect(content(changed)).toEqual(content(parseProgram(sample)));
  });

  test.each([
    sample.replace("A < 1", "A < 2"),
    sample.replace("birds#", "owls#"),
    sample.replace(/@axiom.*/, ""),
    `${sample}extra(tom).`,
  ])("is no longer compiled after edit %#", (text) => expect(parseProgram(text)).not.toHaveProperty("compiledBy"));

  test("is refused wherever it is cut", () => {
    for (let length = "@dlp".length; length < sample.trimEnd().length; length++) {
      expect(() => parseProgram(sample.slice(0, length))).toThrow(/truncated/);
    }
  });

  test("is refused under a newer version", () => {
    expect(() => parseProgram(sample.replace(/@dlp \d/, "@dlp 3"))).toThrow(/format version 3/);
  });
});

test("deep nesting is a stated limit", () => {
  expect(() => parseProgram(`:- p(X), X in ${"not(".repeat(100_000)}`)).toThrow(LimitError);
});

test("damaged text gives a program that can be written again, or an error with a line", () => {
  const pieces = sample.match(/\w+|\s+|./g);
  const edit = fc.tuple(
    fc.nat(pieces.length),
    fc.nat(3),
    fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: "binary", maxLength: 2 })),
  );
  const check = (edits) => {
    const text = edits.reduce((parts, splice) => parts.toSpliced(...splice), pieces).join("");
    let program: ReturnType<typeof parseProgram>;
    try {
      program = parseProgram(text);
    } catch (error) {
      return error instanceof InputError && error.place.line > 0;
    }
    expect(content(parseProgram(writeProgram(program)))).toEqual(content(program));
  };
  fc.assert(fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), check), { seed: 2, numRuns: 2000 });
});
