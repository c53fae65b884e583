import { chmodSync, copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Store } from "../../index.ts";
import { connect } from "../../sqlite/connection.ts";
import { type Fact, factsOf, openStore, probe, scratchFolder, spellingsOf, typed, write } from "../../testing/facts.ts";

/** What the fixture was loaded from, in that order. */
const FACTS: Fact[] = [
  ["x:lasts", "x:a", typed("PT24H", "dayTimeDuration")],
  ["x:lasts", "x:a", typed("P1D", "duration")],
  ["x:lasts", "x:b", typed("P1D", "duration")],
  ["x:lasts", "x:b", typed("PT1440M", "duration")],
  ["x:lasts", "x:c", typed("P12M", "yearMonthDuration")],
  ["x:waits", "x:c", typed("P1Y", "duration")],
  ["x:founded", "x:a", typed("1921+00:00", "gYear")],
  ["x:founded", "x:b", typed("1921Z", "gYear")],
  ["x:founded", "x:c", typed("1987", "gYear")],
  ["x:founded", "x:d", typed("1987-01-01", "gYear")],
  ["x:founded", "x:e", typed("1900", "integer")],
  ["x:opens", "x:a", typed("09:00:00.0", "time")],
  ["x:shape", "x:a", '"POINT(1 2)"^^x:wkt'],
];

function oldDatabase() {
  const file = join(scratchFolder(), "old.db");
  copyFileSync(new URL("fixtures/version-1.db", import.meta.url), file);
  return file;
}

function versionOf(file) {
  const database = connect(file);
  const version = database.pragma("user_version", { simple: true });
  database.close();
  return version;
}

function contentsOf(store) {
  const snapshot = store.snapshot();
  const contents = {
    facts: factsOf(snapshot),
    spellings: FACTS.map(([predicate, subject, value]) => spellingsOf(snapshot, predicate, subject, value)),
    holders: FACTS.map(([predicate, , value]) => probe(snapshot, predicate, 2, 1, value)),
    irregular: snapshot
      .irregularLiterals()
      .map(Object.values)
      .map((values) => values.sort().join())
      .sort(),
  };
  snapshot.close();
  return contents;
}

function freshlyLoaded(facts) {
  const store = openStore(join(scratchFolder(), "new.db"));
  write(store, facts);
  return contentsOf(store);
}

test("a read-only database of version 1 reads as a fresh load does, and is not migrated", () => {
  const file = oldDatabase();
  chmodSync(file, 0o444);
  const store = Store.open(file, { readonly: true });
  expect(contentsOf(store)).toEqual(freshlyLoaded(FACTS));
  store.close();
  expect(versionOf(file)).toBe(1);
});

test("its first write migrates it, and finds each value in any spelling", () => {
  const file = oldDatabase();
  const store = openStore(file);
  expect(write(store, [["x:waits", "x:c", typed("P1Y", "duration")]]).changed).toBe(0);
  expect(versionOf(file)).toBe(2);
  expect(contentsOf(store)).toEqual(freshlyLoaded(FACTS));
  expect(write(store, [["x:lasts", "x:b", typed("PT86400S", "duration")]], "remove").changed).toBe(1);
});

test("a first write that fails leaves it at version 1", async () => {
  const file = oldDatabase();
  const store = openStore(file);
  const failing = store.update(async (update) => {
    await update.write("add", (writer) => writer.fact("x:Owl", "x:a"));
    throw new Error("no");
  });
  await expect(failing).rejects.toThrow("no");
  expect(versionOf(file)).toBe(1);
  expect(contentsOf(store)).toEqual(freshlyLoaded(FACTS));
});
