import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { XSD } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import { describe, expect, it } from "vitest";
import { isDatabase, Store } from "../index.ts";
import { connect } from "../sqlite/connection.ts";
import { decode, factsOf, openStore, probe, scratchFolder, spellingsOf, typed, write } from "../testing/facts.ts";
import { bundle } from "../testing/processes.ts";

function loaded(facts = [["x:A", "x:a"]]) {
  const folder = scratchFolder();
  const file = join(folder, "facts #1?.db");
  const store = openStore(file);
  write(store, facts);
  return { folder, file, store };
}

function alter(file, sql) {
  connect(file).exec(sql).close();
}

describe("a database file", () => {
  it("of format version 1 can be read and added to", () => {
    const file = join(scratchFolder(), "sample.db");
    copyFileSync(new URL("fixtures/version-1.db", import.meta.url), file);
    const store = openStore(file);
    expect(
      write(store, [
        ["x:age", "x:ann", typed("7.0", "decimal")],
        ["x:Owl", "x:ann"],
      ]).changed,
    ).toBe(0);
    const snapshot = store.snapshot();
    expect(factsOf(snapshot)).toEqual([
      ["x:Owl", "x:ann"],
      ["x:age", "_:bo", typed("7", "integer")],
      ["x:age", "x:ann", typed("7", "integer")],
      ["x:knows", "x:ann", "_:bo"],
      ["x:name", "x:ann", '"Änn"@de'],
      ["x:ring", "x:ann", typed("A7", "int")],
    ]);
    expect(probe(snapshot, "x:name", 2, 1, '"Änn"@de')).toHaveLength(1);
    expect(spellingsOf(snapshot, "x:age", "_:bo", typed("7", "int"))).toEqual([typed("07", "integer")]);
    expect(snapshot.irregularLiterals()).toEqual([{ predicate: "x:ring", kind: "illTyped", datatype: `${XSD}int` }]);
    expect(snapshot.notes()).toEqual([["source", "sample"]]);
  });

  it.each([
    ["of a newer version", (file) => alter(file, "PRAGMA user_version = 3"), /format version 3, newer/],
    ["of someone else's", (file) => alter(file, "PRAGMA application_id = 0"), /not one of Tyto's/],
    ["that lacks a page", (file) => truncateSync(file, statSync(file).size - 4096), /truncated/],
    ["that lacks a byte", (file) => truncateSync(file, statSync(file).size - 1), /truncated/],
    ["cut within its header", (file) => truncateSync(file, 40), /truncated/],
    ["cut to nothing", (file) => truncateSync(file, 0), /truncated/],
    ["that is text", (file) => writeFileSync(file, "owl ".repeat(500)), /not an SQLite database/],
  ])("%s is refused by name, and left as it is", (_, damage, reason) => {
    const { folder, file } = loaded();
    damage(file);
    const bytes = readFileSync(file);
    expect(() => Store.open(file)).toThrow(InputError);
    expect(() => Store.open(file)).toThrow(reason);
    expect(() => Store.open(file)).toThrow(file);
    expect(readFileSync(file).equals(bytes)).toBe(true);
    expect(readdirSync(folder)).toHaveLength(1);
  });

  it("is recognised by its content", () => {
    const { folder, file } = loaded();
    writeFileSync(join(folder, "text.db"), "SQLite");
    expect([file, join(folder, "text.db"), join(folder, "none"), folder].map(isDatabase)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  it("does not exist until a first load commits", () => {
    const folder = scratchFolder();
    const file = join(folder, "facts.db");
    expect(() => Store.open(file)).toThrow(/no such file/);
    const store = openStore(file);
    store.write("add").fact("x:A", "x:a");
    expect(store.snapshot().predicates()).toEqual([]);
    store.close();
    expect(readdirSync(folder)).toEqual([]);
  });

  it("is not replaced by a first load that started before it was made", () => {
    const file = join(scratchFolder(), "facts.db");
    const slow = openStore(file).write("add");
    write(openStore(file), [["x:A", "x:a"]]);
    expect(() => slow.commit()).toThrow(/another load created the database/);
    expect(factsOf(openStore(file).snapshot())).toEqual([["x:A", "x:a"]]);
  });

  it("keeps a verdict for the next to open it, and no file beside it", () => {
    const { folder, file, store } = loaded();
    store.snapshot().remember("program", "consistent");
    store.close();
    const later = Store.open(file, { readonly: true });
    expect(later.snapshot().recall("program")).toBe("consistent");
    expect(() => later.write("add")).toThrow(/read-only/);
    later.close();
    expect(readdirSync(folder)).toHaveLength(1);
  });

  it("keeps a verdict in memory only, rather than wait for a writer", () => {
    const { store, file } = loaded();
    const writer = store.write("add");
    store.snapshot().remember("program", "consistent");
    writer.abort();
    expect(store.snapshot().recall("program")).toBe("consistent");
    expect(Store.open(file).snapshot().recall("program")).toBeUndefined();
  });

  it.skipIf(process.platform === "win32").each([
    ["file", 0o444, 0o777],
    ["folder", 0o666, 0o555],
  ])("can be read from a read-only %s", (_, fileMode, folderMode) => {
    const { folder, file } = loaded();
    chmodSync(file, fileMode);
    chmodSync(folder, folderMode);
    const output = execFileSync(process.execPath, [bundle("read-process.ts"), file, loaded().file], {
      encoding: "utf8",
    });
    chmodSync(folder, 0o700);
    expect(output).toMatch(/^x:a\nInputError: .*read-only/);
    expect(readdirSync(folder)).toHaveLength(1);
  });

  it("finds a range of values without a scan", () => {
    const { store } = loaded(Array.from({ length: 100 }, (_, n) => ["x:age", `x:${n}`, typed(`${n}`, "integer")]));
    const snapshot = store.snapshot();
    const [age] = snapshot.predicates();
    const facets = [{ facet: `${XSD}minInclusive`, value: { lexical: "98", datatype: `${XSD}integer` } }];
    const rows = snapshot.scanRange(age, { kind: "restriction", datatype: `${XSD}integer`, facets });
    expect(decode(snapshot, 2, rows).map(([subject]) => subject)).toEqual(["x:98", "x:99"]);
    expect(snapshot.scanRange(age, { kind: "datatype", iri: `${XSD}string` })).toBeUndefined();
  });
});
