import { join } from "node:path";
import { expect, it } from "vitest";
import { combine } from "../index.ts";
import { factsOf, openStore, probe, scratchFolder, spellingsOf, typed, write } from "../testing/facts.ts";

const [one, zeroOne] = [typed("1", "integer"), typed("01", "integer")];

function storeOf(facts, file = ":memory:") {
  const store = openStore(file);
  write(store, facts);
  return store;
}

const onDisk = (facts) => storeOf(facts, join(scratchFolder(), "facts.db"));

it("joins the facts of its parts in one id space", () => {
  const left = onDisk([
    ["x:p", "x:a", "x:b"],
    ["x:A", "x:a"],
  ]);
  const right = storeOf([
    ["x:p", "x:c", "x:b"],
    ["x:p", "x:a", "x:b"],
  ]);
  const all = combine([left.snapshot(), right.snapshot()]);
  expect(probe(all, "x:p", 2, 1, "x:b", "x:unknown")).toEqual([
    ["x:a", "x:b"],
    ["x:c", "x:b"],
  ]);
  expect(probe(all, "x:A", 1, 0, "x:c")).toEqual([]);
  expect(factsOf(all)).toEqual([
    ["x:A", "x:a"],
    ["x:p", "x:a", "x:b"],
    ["x:p", "x:c", "x:b"],
  ]);
});

it("gives one value one id, and each fact its own spelling", () => {
  const all = combine([onDisk([["x:p", "x:a", one]]).snapshot(), storeOf([["x:p", "x:b", zeroOne]]).snapshot()]);
  const rows = probe(all, "x:p", 2, 1, typed("1.0", "decimal"));
  expect(rows.map(([subject]) => subject)).toEqual(["x:a", "x:b"]);
  expect([one, zeroOne]).toContain(rows[0][1]);
  expect(["x:a", "x:b"].map((subject) => spellingsOf(all, "x:p", subject, one))).toEqual([[one], [zeroOne]]);
});

it.each([
  ["both on disk", onDisk],
  ["one in memory", storeOf],
])("recalls a verdict only for the same revisions of the same parts, %s", (_, other) => {
  const [left, right] = [onDisk([["x:A", "x:a"]]), other([["x:B", "x:a"]])];
  const both = () => combine([left.snapshot(), right.snapshot()]);
  both().remember("program", "consistent");
  expect([both(), left.snapshot(), right.snapshot()].map((s) => s.recall("program"))).toEqual([
    "consistent",
    undefined,
    undefined,
  ]);
  write(right, [["x:C", "x:a"]]);
  expect(both().recall("program")).toBeUndefined();
});

it("probes two large parts by their own indexes", () => {
  const chain = (from, to) =>
    Array.from({ length: to - from }, (_, n) => ["x:next", `x:${from + n}`, `x:${from + n + 1}`]);
  const all = combine([storeOf(chain(3000, 5500)).snapshot(), onDisk(chain(0, 3000)).snapshot()]);
  expect(all.predicates()).toEqual([{ name: "x:next", arity: 2, count: 5500 }]);
  expect(probe(all, "x:next", 2, 0, "x:2999", "x:3000", "x:5000")).toEqual([
    ["x:2999", "x:3000"],
    ["x:3000", "x:3001"],
    ["x:5000", "x:5001"],
  ]);
});

it("shows a value as a fact wrote it, not as a query did", () => {
  const all = combine([
    storeOf([
      ["x:A", "x:a"],
      ["x:A", "x:b"],
    ]).snapshot(),
    storeOf([["x:p", "x:a", zeroOne]]).snapshot(),
  ]);
  expect(probe(all, "x:p", 2, 1, one)).toEqual([["x:a", zeroOne]]);
});
