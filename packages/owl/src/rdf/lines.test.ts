import fc from "fast-check";
import { expect, test } from "vitest";
import { record } from "../testing/recording.ts";
import { readLines } from "./lines.ts";
import { readTurtle } from "./turtle.ts";

const mostly = (common, rare) =>
  fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...common) }, { weight: 1, arbitrary: fc.constantFrom(...rare) });
const iri = mostly(
  ["<a:b>", "<http://example.org/é#x>"],
  ["<relative>", "<a:\\u00e9>", "<a:b c>", "<a:{>", "xa:b>", "a"],
);
const resource = fc.oneof(iri, mostly(["_:b", "_:1-x_"], ["_:a.b", "_:é", "[]"]));
const literal = mostly(
  ['""', '"a . <b> #é"', '"a"@EN-gb', '"1"^^<a:int>', '"a"^^<http://www.w3.org/2001/XMLSchema#string>'],
  [
    '"a\\"\\n"',
    '"""a\n<a:b> <a:b> <a:b> .\n"""',
    "5",
    '"a"@',
    '"a"@en--ltr',
    '"\\x"',
    "'a'",
    '"\\u00E9\\\\"@fr',
    '"\\uD83D"',
    '"\\U0001F600"',
  ],
);
const gap = mostly([" ", "\t"], ["  ", "\n"]);
const line = fc
  .tuple(
    resource,
    gap,
    iri,
    gap,
    fc.oneof(resource, literal),
    mostly(["", " <a:g>"], [" _:g", ", <a:c>"]),
    mostly([" .\n", ".\n"], [" . # c\n\n", " . ", " ;\n"]),
  )
  .map((parts) => parts.join(""));

test("the line scanner agrees with n3, on triples and on the line of an error", async () => {
  const property = fc.asyncProperty(
    fc.array(line, { maxLength: 6 }),
    fc.integer({ min: 1, max: 200 }),
    async (lines, size) => {
      const outcome = (read) => record(read, lines.join(""), size).catch((error) => error.place.line);
      expect(await outcome(readLines)).toEqual(await outcome(readTurtle));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 1500 });
});
