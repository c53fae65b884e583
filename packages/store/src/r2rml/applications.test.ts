// Databases as applications leave them.

import { truncateSync } from "node:fs";
import { BusyError } from "@tyto/limits";
import { describe, expect, it } from "vitest";
import { openMapped, starterMapping } from "../index.ts";
import { connect } from "../sqlite/connection.ts";
import { factsOf, probe, typed } from "../testing/facts.ts";
import { mapOfT, mapped, userDatabase } from "../testing/mapped.ts";
import { ForeignDatabase } from "./database.ts";

const BY_ID = 'rr:template "x:t/{id}"';
const facts = async (file, turtle) => factsOf((await mapped(file, turtle)).snapshot());

describe("a collation of the application's own", () => {
  /** The driver cannot register one, so its name is written into the schema. */
  function collated(sql) {
    const file = userDatabase(sql);
    const rename = "PRAGMA writable_schema = ON; UPDATE sqlite_schema SET sql = replace(sql, 'RTRIM', 'LOCALIZED')";
    connect(file).unsafeMode().exec(rename).close();
    return file;
  }
  const ROWS = "INSERT INTO t VALUES (1, 'a', '')";
  const ON_COLUMN = `CREATE TABLE t (id INTEGER PRIMARY KEY, v TEXT COLLATE RTRIM, w); CREATE INDEX i ON t (v); ${ROWS}`;
  const ON_INDEX = `CREATE TABLE t (id INTEGER PRIMARY KEY, v TEXT, w); CREATE INDEX i ON t (v COLLATE RTRIM); ${ROWS}`;

  it.each([
    [ON_COLUMN, undefined],
    [ON_INDEX, undefined],
    [ON_COLUMN, 'rr:sqlQuery "SELECT * FROM t WHERE id > 0"'],
    [ON_INDEX, 'rr:sqlQuery "SELECT * FROM t WHERE id > 0"'],
  ])("is no obstacle in %s, %s", async (sql, table) => {
    const mapping = mapOfT(`${BY_ID} ; rr:class :T`, { ":v": 'rr:column "v"' }, table);
    const snapshot = (await mapped(collated(sql), mapping)).snapshot();
    expect(probe(snapshot, "x:v", 2, 1, '"a"')).toEqual([["x:t/1", '"a"']]);
    expect(factsOf(snapshot)).toEqual([
      ["x:T", "x:t/1"],
      ["x:v", "x:t/1", '"a"'],
    ]);
  });

  it("is named where the answer would depend on it", async () => {
    const compared = mapOfT(BY_ID, {}, `rr:sqlQuery "SELECT id FROM t WHERE v = 'A'"`);
    await expect(facts(collated(ON_COLUMN), compared)).rejects.toThrow(/^mapping.ttl: .*collation sequence: LOCALIZED/);
    const join = 'rr:parentTriplesMap :m ; rr:joinCondition [ rr:child "w" ; rr:parent "v" ]';
    const joined = mapOfT(BY_ID, { ":p": join }).replace("[]", ":m");
    await expect(facts(collated(ON_COLUMN), joined)).rejects.toThrow(/joins on column "v" .* COLLATE BINARY/);
  });
});

it.each([
  ["COLLATE NOCASE", "", "('Ab')", "'aB'"],
  ["", "COLLATE NOCASE", "('Ab'), ('ab')", "'Ab'"],
])("a foreign key to TEXT %s from TEXT %s links what SQLite links", async (parent, child, keys, value) => {
  const file = userDatabase(`CREATE TABLE p (k TEXT ${parent} PRIMARY KEY); INSERT INTO p VALUES ${keys};
    CREATE TABLE c (id INTEGER PRIMARY KEY, k TEXT ${child} REFERENCES p); INSERT INTO c VALUES (1, ${value})`);
  const snapshot = (await mapped(file, starterMapping(file, { base: "x:" }))).snapshot();
  const link = [["x:c/id=1", "x:p/k=Ab"]];
  expect(probe(snapshot, "x:c#ref-k", 2, 0, "x:c/id=1")).toEqual(link);
  expect(probe(snapshot, "x:c#ref-k", 2, 1, "x:p/k=Ab")).toEqual(link);
});

it.each([
  ["TEXT", "2021-06-01 14:30:00", "dateTime", "2021-06-01T14:30:00"],
  ["DATE", "2021-06-01 14:30:00.250", "dateTime", "2021-06-01T14:30:00.250"],
  ["DATETIME", "2021-06-01 14:30", "dateTime", "2021-06-01T14:30:00"],
  ["", "2021-06-01 14:30:00 +02:00", "dateTimeStamp", "2021-06-01T14:30:00+02:00"],
  ["TEXT", "14:30", "time", "14:30:00"],
  ["TEXT", "2021-06-01 14:30:00", "string", undefined],
])("a %s column with %s is an xsd:%s", async (type, value, datatype, lexical) => {
  const file = userDatabase(`CREATE TABLE t (id, v ${type}); INSERT INTO t VALUES (1, '${value}')`);
  const mapping = mapOfT(BY_ID, { ":v": `rr:column "v" ; rr:datatype xsd:${datatype}` });
  expect(await facts(file, mapping)).toEqual([["x:v", "x:t/1", lexical ? typed(lexical, datatype) : `"${value}"`]]);
});

it.each([
  [undefined, "id = 8 and site = 'barn'"],
  ['rr:sqlQuery "SELECT * FROM t"', "id = 8:"],
])("a bad value in %s names its row", async (table, row) => {
  const file = userDatabase(`CREATE TABLE t (id, site, v, PRIMARY KEY (id, site));
    INSERT INTO t VALUES (7, 'barn', 1), (8, 'barn', 2.5), (9, 'oak', 3)`);
  const mapping = mapOfT(BY_ID, { ":v": 'rr:column "v" ; rr:datatype xsd:int' }, table);
  await expect(facts(file, mapping)).rejects.toThrow(`in the row where ${row}`);
});

it("several documents are one mapping, each with its own base and its own name in errors", async () => {
  const file = userDatabase("CREATE TABLE t (id, up); INSERT INTO t VALUES (1, 2), (2, NULL)");
  const document = (name, turtle) => ({ file: name, text: `@prefix rr: <http://www.w3.org/ns/r2rml#> .\n${turtle}` });
  const first = document("a.ttl", `@base <x:a/> . ${mapOfT('rr:template "{id}"').replace("[]", "<x:m>")}`);
  const up = (column) => `rr:parentTriplesMap <x:m> ; rr:joinCondition [ rr:child "${column}" ; rr:parent "id" ]`;
  const second = (column) =>
    document("b.ttl", `@base <x:b/> . ${mapOfT('rr:template "{id}"', { "<x:up>": up(column) })}`);
  const source = await openMapped(file, first, second("up"));
  expect([...source.triples()].flat()).toEqual([["x:b/1", "x:up", "x:a/2"]]);
  source.close();
  await expect(openMapped(file, first, second("down"))).rejects.toThrow(/^b.ttl: .*no column "down"/);
});

it.each(["WAL", "DELETE"])("a file in %s mode that shrinks under a reader is an error, not a signal", async (mode) => {
  const file = userDatabase(`PRAGMA journal_mode = ${mode}; CREATE TABLE t AS
    WITH RECURSIVE n (id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM n LIMIT 20000) SELECT id FROM n`);
  const snapshot = (await mapped(file, mapOfT(`${BY_ID} ; rr:class :T`))).snapshot();
  const database = new ForeignDatabase(file);
  const { reader } = database.begin();
  expect(reader.database.pragma("mmap_size", { simple: true })).toBe(0);
  reader.database.close();
  database.close();
  truncateSync(file, 8192);
  expect(() => factsOf(snapshot)).toThrow(BusyError);
});
