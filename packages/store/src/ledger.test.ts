import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { MOST_LOGGED, MOST_STANDINGS } from "./ledger.ts";
import { decode, factsOf, openStore, scratchFolder, write } from "./testing/facts.ts";

const NO_MERGES = { pairs: new Int32Array(0) };
const [A, B, C] = ["x:a", "x:b", "x:c"].map((name) => ["x:Owl", name] as const);

function standingOf(store, key = "key") {
  const snapshot = store.snapshot();
  const standing = snapshot.ledger.recall(key);
  const listed = (facts) =>
    facts.flatMap(({ name, arity, rows }) => decode(snapshot, arity, [rows]).map((row) => [name, ...row]));
  return (
    standing && { value: standing.value, added: listed(standing.since.added), removed: listed(standing.since.removed) }
  );
}

describe.each([
  ["in memory", () => ":memory:"],
  ["in a file", () => join(scratchFolder(), "facts.db")],
])("a ledger %s", (_, place) => {
  function checked() {
    const store = openStore(place());
    write(store, [A, B]);
    expect(store.snapshot().ledger.record("key", "fine", NO_MERGES)).toBe(true);
    return store;
  }

  test("gives a verdict with the net change since", () => {
    const store = checked();
    write(store, [B, C, ["x:knows", "x:a", "x:c"]]);
    write(store, [A, C, ["x:Owl", "x:nobody"]], "remove");
    expect(standingOf(store)).toEqual({ value: "fine", added: [["x:knows", "x:a", "x:c"]], removed: [A] });
  });

  test("takes no verdict of an earlier revision for one of this", () => {
    const store = checked();
    const earlier = store.snapshot();
    write(store, [C]);
    earlier.ledger.record("key", "late", NO_MERGES);
    expect(standingOf(store)).toEqual({ value: "fine", added: [C], removed: [] });
  });

  test("amends its merges", () => {
    const store = checked();
    write(store, [C]);
    const [a, b, c] = ["x:a", "x:b", "x:c"].map((node) => store.snapshot().idOf(node));
    store.snapshot().ledger.record("key", "fine", { pairs: Int32Array.of(a, a, b, a) });
    write(store, [["x:Bird", "x:a"]]);
    const { ledger } = store.snapshot();
    ledger.recall("key");
    ledger.record("key", "fine", { pairs: Int32Array.of(b, b, c, b), superseded: [a, b] });
    const { merges } = store.snapshot().ledger.recall("key");
    const classOf = (id) => [...merges.classesOf(Int32Array.of(id))].flatMap((rows) => [...rows]);
    expect([merges.size, classOf(a), classOf(c)]).toEqual([2, [], [b, b, c, b]]);
  });

  test("commits a verdict with the step that it belongs to, and logs the steps after", async () => {
    const store = checked();
    await store.update(async (update) => {
      await update.write("add", (writer) => writer.fact(...C));
      update.snapshot().ledger.record("key", "still fine", NO_MERGES);
      await update.write("remove", (writer) => writer.fact(...A));
      expect(factsOf(update.snapshot())).toEqual([B, C]);
      expect(factsOf(store.snapshot())).toEqual([A, B]);
    });
    expect(standingOf(store)).toEqual({ value: "still fine", added: [], removed: [A] });
  });

  test("forgets the verdict of an update that is undone", async () => {
    const store = checked();
    const failing = store.update(async (update) => {
      await update.write("add", (writer) => writer.fact(...C));
      update.snapshot().ledger.record("key", "other", NO_MERGES);
      throw new Error("no");
    });
    await expect(failing).rejects.toThrow("no");
    expect(standingOf(store)).toEqual({ value: "fine", added: [], removed: [] });
  });

  test("drops a verdict that is too far behind, and the oldest of too many", () => {
    const store = checked();
    for (let n = 0; n < MOST_STANDINGS; n++) store.snapshot().ledger.record(`key ${n}`, "fine", NO_MERGES);
    expect([standingOf(store), standingOf(store, "key 0")?.value]).toEqual([undefined, "fine"]);
    write(
      store,
      Array.from({ length: MOST_LOGGED + 1 }, (_, n) => ["x:Owl", `x:${n}`]),
    );
    expect(standingOf(store, "key 0")).toBeUndefined();
  });
});
