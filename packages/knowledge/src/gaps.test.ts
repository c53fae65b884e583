import { expect, test } from "vitest";
import { countGaps, describeGaps, distinctGaps } from "./gaps.ts";

const iri = (name) => `<http://example.org/zoo#${name}>`;
const NON_SIMPLE = "number restriction on a non-simple property";
const counted = (name) => ({
  kind: NON_SIMPLE,
  subject: `SubClassOf(${iri(name)} ObjectMaxCardinality(1 ${iri("in")}))`,
});
const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const lineOf = (gap) => describeGaps([gap]).split("\n")[1].trim();

test.each([
  [{ ...counted("Owl"), file: "/data/zoo.ofn", line: 12 }, "zoo.ofn:12: Owl SubClassOf in max 1"],
  [counted("Owl"), "Owl SubClassOf in max 1"],
  [
    { kind: "any", subject: `SubClassOf(${iri("Owl")} <http://example.org/Owl>)` },
    `${iri("Owl")} SubClassOf <http://example.org/Owl>`,
  ],
  [
    { kind: "missing import", subject: "http://example.org/birds", file: "zoo.ofn" },
    "zoo.ofn: http://example.org/birds",
  ],
  [
    {
      kind: "unmapped triple",
      subject: `${iri("Owl")} owl:onProperty "<a:b> in c: d" in /my data/zoo.ttl: no such form`,
    },
    'zoo.ttl: Owl owl:onProperty "<a:b> in c: d": no such form',
  ],
  [
    { kind: "unmapped OBO clause", subject: "/a/go.obo:7: isa: x: no", file: "/a/go.obo", line: 7 },
    "go.obo:7: isa: x: no",
  ],
  [
    {
      kind: `data range that cannot be read (${iri("d")} is circular)`,
      subject: `DataPropertyRange(${iri("u")} ${iri("d")})`,
    },
    "u Range d: d is circular",
  ],
  [{ kind: "written by hand", subject: "Broken(" }, "Broken("],
])("a gap is one line in a person's words: %#", (gap, line) => {
  expect(lineOf(gap)).toBe(line);
});

test.each([1, 2, 3, 4, 5, 6, 40])("any number of gaps of %i kinds take ten short lines", (kinds) => {
  for (const each of [1, 2, 9, 10, 300]) {
    const gaps = many(kinds * each, (at) => ({ ...counted(`${"Long".repeat(90)}${at}`), kind: `kind ${at % kinds}` }));
    const lines = describeGaps(gaps).split("\n");
    expect(lines.length).toBeLessThanOrEqual(10);
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(120);
    const [, more = 0] = /and (\d+) more.*--all-gaps/.exec(lines.at(-1)) ?? [];
    expect(lines.filter((line) => line.includes("Long")).length + Number(more)).toBe(gaps.length);
    const whole = describeGaps(gaps, { all: true });
    expect([whole.split("\n").length, whole.includes("…")]).toEqual([kinds + gaps.length, false]);
  }
});

test("gaps are counted once each, whatever their causes, and keep their place", () => {
  const caused = many(2, (at) => ({ kind: `unreadable (cause ${at})`, subject: "x" }));
  const placed = { ...counted("A"), file: "zoo.ofn" };
  expect(countGaps([counted("A"), placed, ...caused])).toBe(`${NON_SIMPLE} (1), unreadable (2)`);
  expect(distinctGaps([counted("A"), placed, counted("A")])).toEqual([placed]);
});
