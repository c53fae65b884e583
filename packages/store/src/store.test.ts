import { join } from "node:path";
import { XSD } from "@tyto/datatypes";
import { Sort, sortOf } from "@tyto/dlp";
import { InputError } from "@tyto/limits";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Batcher } from "./index.ts";
import { keyOf } from "./literals.ts";
import { type Fact, factsOf, openStore, probe, scratchFolder, spellingsOf, typed, write } from "./testing/facts.ts";
import { hashOf } from "./writing/batch.ts";

const [one, zeroOne, oneDecimal] = [typed("1", "integer"), typed("01", "integer"), typed("1.0", "decimal")];

describe.each(["memory", "file"])("a store in %s", (kind) => {
  const fresh = () => openStore(kind === "memory" ? ":memory:" : join(scratchFolder(), "facts.db"));

  it("agrees with a set of facts under any adds and removes", () => {
    const individual = fc.constantFrom("x:a", "x:b", "_:c");
    const literal = fc.constantFrom(one, zeroOne, oneDecimal, '"1"', typed("one", "integer"), '"1"^^x:type');
    const name = fc.constantFrom("x:p", "x:q");
    const fact = fc.oneof(
      fc.tuple(name, individual),
      fc.tuple(name, individual, fc.oneof(individual, literal, literal)),
    );
    const step = fc.tuple(fc.constantFrom("add", "add", "remove"), fc.array(fact, { maxLength: 25, size: "max" }));
    const identity = (nodes) => nodes.map(keyOf).join(" ");
    const agrees = fc.property(fc.array(step, { maxLength: 5 }), (steps) => {
      const store = fresh();
      const model = new Map<string, Fact[]>();
      for (const [mode, facts] of steps) {
        const before = model.size;
        for (const fact of facts) {
          if (mode === "remove") model.delete(identity(fact));
          else model.set(identity(fact), [...(model.get(identity(fact)) ?? []), fact]);
        }
        expect(write(store, facts, mode)).toMatchObject({
          facts: facts.length,
          changed: Math.abs(model.size - before),
        });
      }
      const snapshot = store.snapshot();
      expect(factsOf(snapshot).map(identity).sort()).toEqual([...model.keys()].sort());
      expect(snapshot.predicates().reduce((sum, { count }) => sum + count, 0)).toBe(model.size);
      const irregular = new Set();
      for (const written of model.values()) {
        const [p, ...nodes] = written[0];
        nodes.forEach((node, column) => {
          const sharing = [...model.values()]
            .map(([[q, ...other]]) => (q === p && other.length === nodes.length ? other : []))
            .filter((other) => other.length > 0 && keyOf(other[column]) === keyOf(node));
          const found = probe(snapshot, p, nodes.length, column, node);
          expect(found.map(identity).sort()).toEqual(sharing.map(identity).sort());
        });
        if (!nodes[1]?.startsWith('"')) continue;
        expect(spellingsOf(snapshot, p, nodes[0], nodes[1])).toEqual([...new Set(written.map((f) => f[2]))].sort());
        if (nodes[1].startsWith('"one')) irregular.add(`${p} illTyped ${XSD}integer`);
        if (nodes[1].endsWith("x:type")) irregular.add(`${p} unknownDatatype x:type`);
      }
      const reported = snapshot.irregularLiterals().map((i) => `${i.predicate} ${i.kind} ${i.datatype}`);
      expect(reported.sort()).toEqual([...irregular].sort());
      store.close();
    });
    fc.assert(agrees, { seed: 2, numRuns: 60 });
  }, 60_000);

  it("numbers terms densely, with their sorts, and gives unknown nodes lasting ids", () => {
    const store = fresh();
    write(store, [
      ["x:p", "x:a", "_:b"],
      ["x:p", "x:a", zeroOne],
    ]);
    const snapshot = store.snapshot();
    const ids = ["x:a", "_:b", one, "x:new", "x:new"].map((node) => snapshot.idOf(node));
    expect(ids.map(sortOf)).toEqual([Sort.iri, Sort.blank, Sort.literal, Sort.iri, Sort.iri]);
    expect(ids.map((id) => id >> 2)).toEqual([0, 1, 2, 3, 3]);
    expect(snapshot.nodesOf(ids.reverse())).toEqual(["x:new", "x:new", zeroOne, "_:b", "x:a"]);
  });

  it("falls back on a subject's other facts for the spelling of a derived one", () => {
    const store = fresh();
    write(store, [
      ["x:p", "x:a", one],
      ["x:p", "x:b", zeroOne],
      ["x:q", "x:b", one],
    ]);
    const snapshot = store.snapshot();
    expect(spellingsOf(snapshot, "x:p", "x:b", one)).toEqual([zeroOne]);
    expect(spellingsOf(snapshot, "", "x:b", one)).toEqual([zeroOne, one]);
    expect(spellingsOf(snapshot, "x:super", "x:b", one)).toEqual([zeroOne, one]);
    expect(spellingsOf(snapshot, "", "x:c", oneDecimal)).toEqual([one]);
  });

  it("reports ill-typed literals, and keeps them", () => {
    const store = fresh();
    const facts = Array.from({ length: 7 }, (_, n) => ["x:age", `x:${n}`, typed("old", "int")]);
    const { illTyped } = write(store, facts);
    expect(illTyped.count).toBe(7);
    expect(illTyped.first).toHaveLength(5);
    expect(illTyped.first[0]).toEqual({ subject: "x:0", property: "x:age", literal: typed("old", "int") });
    expect(factsOf(store.snapshot())).toEqual(facts);
  });

  it("keeps quotes and control characters as text", () => {
    const store = fresh();
    const odd = `'); DROP TABLE term; --"\\\n\r\t\0\x1b\x7f\u2028é𝄞\0`;
    const facts = [
      [odd, `x:${odd}`, `"${odd}"`],
      [`${odd}2`, `x:${odd}2`],
    ];
    const writer = store.write("add");
    for (const fact of facts) writer.fact(...fact);
    writer.note(odd, odd);
    writer.commit();
    expect(write(store, facts).changed).toBe(0);
    const snapshot = store.snapshot();
    expect(factsOf(snapshot)).toEqual(facts);
    expect(probe(snapshot, odd, 2, 1, `"${odd}"`)).toEqual([facts[0].slice(1)]);
    expect(snapshot.notes()).toEqual([[odd, odd]]);
  });

  it("refuses half a surrogate pair rather than change it", () => {
    expect(() => write(fresh(), [["x:p", "x:a", '"\ud800"']])).toThrow(InputError);
  });

  it("tells apart terms with one hash", () => {
    const [a, b] = ["costarring", "liquid"];
    expect(hashOf(a)).toBe(hashOf(b));
    const store = fresh();
    write(store, [["x:A", a]]);
    expect(probe(store.snapshot(), "x:A", 1, 0, b)).toEqual([]);
    write(store, [["x:B", b]]);
    expect(factsOf(store.snapshot())).toEqual([
      ["x:A", a],
      ["x:B", b],
    ]);
  });

  it("gives a term one id across batches, and scans across pages", () => {
    const store = fresh();
    const facts = Array.from({ length: 70_000 }, (_, n) => ["x:p", `x:${n % 300}`, `x:${Math.floor(n / 300)}`]);
    expect(write(store, [...facts, facts[0]]).changed).toBe(70_000);
    const snapshot = store.snapshot();
    const ids = [...snapshot.scan(snapshot.predicates()[0])].flatMap((rows) => [...rows]);
    expect([ids.length, new Set(ids).size]).toEqual([140_000, 300]);
  });

  it("takes batches that have crossed from another thread", () => {
    const store = fresh();
    const writer = store.write("add");
    const batcher = new Batcher((batch) => writer.batch(structuredClone(batch)));
    batcher.fact("x:p", "x:a", zeroOne);
    batcher.flush();
    writer.fact("x:p", "x:a", one);
    expect(writer.commit()).toMatchObject({ facts: 2, changed: 1 });
    expect(spellingsOf(store.snapshot(), "x:p", "x:a", one)).toEqual([zeroOne, one]);
  });

  it("shows a write to no snapshot that was taken before its commit, and an aborted one to none", () => {
    const store = fresh();
    write(store, [["x:A", "x:a"]]);
    const before = store.snapshot();
    const stranger = before.idOf("x:stranger");
    const aborted = store.write("add");
    for (let n = 0; n < 40_000; n++) aborted.fact("x:p", "x:a", zeroOne);
    const during = store.snapshot();
    aborted.abort();
    write(store, [["x:p", "x:b", one]]);
    expect([factsOf(before), factsOf(during)]).toEqual([[["x:A", "x:a"]], [["x:A", "x:a"]]]);
    expect(before.idOf("x:b")).not.toBe(stranger);
    expect(factsOf(store.snapshot())).toEqual([
      ["x:A", "x:a"],
      ["x:p", "x:b", one],
    ]);
  });

  it("remembers a verdict for its revision alone", () => {
    const store = fresh();
    write(store, [["x:A", "x:a"]]);
    const old = store.snapshot();
    old.remember("program", "consistent");
    write(store, [["x:A", "x:a"]]);
    expect(store.snapshot().recall("program")).toBe("consistent");
    write(store, [["x:A", "x:b"]]);
    old.remember("late", "consistent");
    expect(["program", "late"].map((key) => store.snapshot().recall(key))).toEqual([undefined, undefined]);
  });

  it("adds and removes notes as a set", () => {
    const store = fresh();
    for (const [mode, values] of [
      ["add", ["1", "2", "1"]],
      ["remove", ["2"]],
    ]) {
      const writer = store.write(mode);
      for (const value of values) writer.note("key", value);
      writer.commit();
    }
    expect(store.snapshot().notes()).toEqual([["key", "1"]]);
  });
});
