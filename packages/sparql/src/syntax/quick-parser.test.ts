import fc from "fast-check";
import { expect, test } from "vitest";
import { parseQuery, plainQueryOf } from "./parser.ts";
import { parseQuickly } from "./quick-parser.ts";

const context = { prefixes: { "": "http://e/", k: "http://k/" }, file: "q.rq" };
const parseFully = (text) => plainQueryOf(parseQuery(text, context), context);

const resource = fc.constantFrom("?x", "$y", "?z1", ":a", "k:b-c", "p:1", "<http://f/g#h>", "<urn:x>");
const object = fc.oneof(resource, fc.constantFrom("12", "007", '"t #"', '""', '"t"@en-GB', '"1"^^k:d', '"é"^^<urn:d>'));
const separated = (item, separator) =>
  fc
    .array(item, { minLength: 1, maxLength: 2 })
    .map((items) => items.flatMap((each, at) => (at ? [separator, each] : [each])));
const words = fc
  .tuple(
    fc.constantFrom(["PREFIX", "p:", "<http://p/>"], ["prefix", ":", "<urn:o:>", "PREFIX", "p:", "<urn:p>"]),
    fc.constantFrom(["SELECT", "*"], ["select", "DISTINCT", "?x", "?y"], ["SELECT", "?q", "WHERE"], ["ASK"]),
    fc.constant("{"),
    separated(
      fc.tuple(resource, separated(fc.tuple(fc.oneof(resource, fc.constant("a")), separated(object, ",")), ";")),
      ".",
    ),
    fc.constantFrom(["}"], [".", "}"]),
    fc.constantFrom([], ["LIMIT", "3"], ["OFFSET", "1", "LIMIT", "0"], ["LIMIT", "2", "OFFSET", "5"]),
  )
  .map((parts) => parts.flat(10));

test("the quick parser reads everyday queries, and as the full one does", () => {
  const property = fc.property(words, fc.constantFrom(" ", "\r\n", " # a ?b .\n\t"), (parts, space) => {
    expect(parseQuickly(parts.join(space), context)).toEqual(parseFully(parts.join(space)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("whatever the quick parser accepts of a damaged query, the full one reads the same", () => {
  const noise = fc.constantFrom(
    "",
    "",
    " ",
    ...'.;,:"^@-+5eaé%{}<>?*#/|'.split(""),
    "a ",
    ".5",
    "FILTER(?x)",
    " LIMIT 1",
    "_:b",
  );
  let accepted = 0;
  const property = fc.property(
    words,
    fc.array(fc.tuple(fc.nat(), fc.nat(1), noise), { maxLength: 3 }),
    (parts, edits) => {
      let text = parts.join(" ");
      for (const [place, cut, insert] of edits) {
        const at = place % text.length;
        text = text.slice(0, at) + insert + text.slice(at + cut);
      }
      const quick = parseQuickly(text, context);
      if (!quick) return;
      accepted++;
      expect(quick).toEqual(parseFully(text));
    },
  );
  fc.assert(property, { seed: 2, numRuns: 5000 });
  expect(accepted).toBeGreaterThan(1000);
});

test("abbreviations, escapes and relative IRIs become plain patterns", () => {
  expect(parseFully('BASE <http://b/c/> ASK { <../d> :p [ :q\\.r "a\\n" ] { ?x :p 1.0 } }').patterns).toEqual([
    [expect.stringMatching(/^_:/), "http://e/q.r", '"a\n"'],
    ["http://b/d", "http://e/p", expect.stringMatching(/^_:/)],
    ["?x", "http://e/p", '"1.0"^^http://www.w3.org/2001/XMLSchema#decimal'],
  ]);
});

test.each([
  ["SELECT * {\n ?x a }", 'q.rq:2: syntax error: unexpected "}"'],
  ["SELECT * {\n\n ?x a :A", "q.rq:3: syntax error: unexpected end of the query"],
  ["SELECT * {\n ?x a u:b }", "q.rq:2: unknown prefix u:"],
  ["SELECT * {\n ?x ~ }", 'q.rq:2: unexpected character "~"'],
  ["INSERT DATA { :a :b :c }", "updates are refused"],
  ["", "there is no query"],
])("%j is refused with its place and cause", (text, message) => {
  expect(() => parseFully(text)).toThrow(message);
});
