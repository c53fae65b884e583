import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { totalOf } from "../suites/bench.ts";
import { report } from "./markdown.ts";
import { logAxis } from "./plot.ts";
import { publish } from "./publish.ts";
import { merge } from "./results.ts";

const conditions = { hardware: "a machine", software: "Node", seed: 1 };
const base = { suite: "horn", size: 1e4, system: "Tyto", step: "total", outcome: "done", seconds: 0.5, megabytes: 80 };
const results = (...changes) => ({ conditions, measurements: changes.map((change) => ({ ...base, ...change })) });

it("merges runs, keeping the later figure of a subject", () => {
  const merged = merge(results({}, { size: 1e5 }), results({ seconds: 2 }, { suite: "chains" }));
  expect(merged).toEqual(results({ seconds: 2 }, { size: 1e5 }, { suite: "chains" }));
  expect(() => merge(merged, { ...merged, conditions: { ...conditions, seed: 2 } })).toThrow(/different conditions/);
});

it("totals time by sum, memory by peak and answers by the worst", () => {
  const [right, wrong] = ["right", "wrong"].map((verdict) => ({ rows: 2, verdict }));
  const total = totalOf(base, results({ answers: right }, { megabytes: 90, answers: wrong }).measurements);
  expect(total).toMatchObject({ seconds: 1, megabytes: 90, answers: { rows: 4, verdict: "wrong" } });
});

it("shows gaps, limits and wrong answers as such", () => {
  const { markdown, plots } = report([
    results(
      {},
      { size: 1e6, seconds: 12.34, megabytes: 2400 },
      { system: "Konclude", answers: { rows: 7, verdict: "wrong" } },
      { system: "Konclude", size: 1e6, outcome: "out of time", seconds: 45, megabytes: undefined },
      { system: "clingo", outcome: "failed", megabytes: undefined },
    ),
  ]);
  expect(markdown).toContain("| Tyto | total | 500 ms, 80 MB | 12.3 s, 2.4 GB |");
  expect(markdown).toContain("| Konclude | total | 500 ms, 80 MB (**wrong**: 7 rows) | over 45 s |");
  expect(markdown).toContain("| clingo | total | failed | – |");
  expect(plots.get("horn.svg")).toContain("out of time");
  expect(plots.get("horn.svg")).toContain("wrong answers");
  expect(plots.get("horn.svg")).not.toMatch(/NaN|undefined/);
});

it("gives the ratios to Konclude, to a tenth of the axioms and to the baseline", () => {
  const tbox = { suite: "tbox-plain", step: "classify" };
  const { markdown } = report([
    results(
      tbox,
      { ...tbox, size: 1e5, seconds: 6, megabytes: 400 },
      { ...tbox, system: "Konclude", seconds: 0.25, megabytes: 160 },
      { ...tbox, baseline: true, seconds: 2 },
      { ...tbox, baseline: true, size: 1e5, outcome: "out of time", seconds: 55 },
    ),
  ]);
  expect(markdown).toMatch(/against Konclude[^#]*\| Tyto \| classify \| 2.00×, 0.50× \| – \|/);
  expect(markdown).toMatch(/10k to 100k[^#]*\| Tyto \| classify \| 12.00×, 5.00× \|/);
  expect(markdown).toContain("| Tyto | classify | 0.25×, 1.00× | baseline: over 55 s |");
});

it("spaces decades evenly, and gives a lone value some room", () => {
  const axis = logAxis([0.02, 70], 0, 400);
  expect(axis.ticks).toEqual([0.01, 0.1, 1, 10, 100]);
  expect(axis.ticks.map(axis.place)).toEqual([0, 100, 200, 300, 400]);
  expect(logAxis([10], 0, 1).ticks).toEqual([10, 30]);
});

it("publishes into the marked region of the page, renewing some suites and keeping the others", () => {
  const docs = mkdtempSync(join(tmpdir(), "tyto-docs-"));
  onTestFinished(() => rmSync(docs, { recursive: true }));
  const page = readFileSync(new URL("../../../docs/benchmarks.md", import.meta.url), "utf8");
  writeFileSync(join(docs, "benchmarks.md"), page);
  publish(results({ suite: "chains" }, { size: 1e5, seconds: 7 }), docs);
  publish({ ...results({}), conditions: { ...conditions, hardware: "another machine" } }, docs);
  const published = readFileSync(join(docs, "benchmarks.md"), "utf8");
  const outside = (text) => text.replace(/<!-- results.*end of results -->/s, "");
  expect(outside(published)).toBe(outside(page));
  expect(published.match(/benchmarks\/\w+\.svg/g)).toEqual(["benchmarks/horn.svg", "benchmarks/chains.svg"]);
  expect(published).toMatch(/Horn university\s+Measured on another machine.*along chains\s+Measured on a machine/s);
  expect(published).not.toContain("| 7 s");
  expect(readdirSync(join(docs, "benchmarks")).sort()).toEqual(["chains.svg", "horn.svg", "results.json"]);
});
