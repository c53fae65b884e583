import { readdirSync, readFileSync, renameSync } from "node:fs";
import { dirname } from "node:path";
import { RDFS } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { keyOf } from "../literals.ts";
import { connect } from "../sqlite/connection.ts";
import { factsOf, probe, spellingsOf, typed } from "../testing/facts.ts";
import { mapOfT, mapped, userDatabase } from "../testing/mapped.ts";
import { ViewQueries } from "./tables/select.ts";

const BY_ID = 'rr:template "x:t/{id}"';
const VALUE = mapOfT(BY_ID, { ":v": 'rr:column "v"' });
const facts = async (sql, turtle, base) => factsOf((await mapped(userDatabase(sql), turtle, base)).snapshot());

describe("terms", () => {
  it.each([
    ["INTEGER", "9007199254740993", typed("9007199254740993", "integer")],
    ["INTEGER", "'n/a'", '"n/a"'],
    ["INTEGER", "1.0000000000000002", typed("1.0000000000000002E0", "double")],
    ["REAL", "0.1 + 0.2", typed("3.0000000000000004E-1", "double")],
    ["REAL", "-9e999", typed("-INF", "double")],
    ["DECIMAL(9,8)", "-0.00000012", typed("-0.00000012", "decimal")],
    ["BOOLEAN", "0", typed("false", "boolean")],
    ["DATE", "'2001-02-03'", typed("2001-02-03", "date")],
    ["DATETIME", "'2001-02-03 04:05:06'", typed("2001-02-03T04:05:06", "dateTime")],
    ["DATE", "'soon'", '"soon"'],
    ["BLOB", "x'00ff'", typed("00FF", "hexBinary")],
    ["TEXT", "'a' || char(0, 10, 34, 39) || 'b'", `"a\0\n"'b"`],
  ])("a column of type %s with %s gives its natural literal", async (type, value, literal) => {
    const sql = `CREATE TABLE t (id, v ${type}); INSERT INTO t VALUES (1, ${value}), (2, NULL), (NULL, 3)`;
    expect(await facts(sql, VALUE)).toEqual([["x:v", "x:t/1", literal]]);
  });

  it("come from templates, constants, languages, datatypes and queries", async () => {
    const objects = {
      ":iri": 'rr:template "rel/{v}"',
      ":text": String.raw`rr:template "\\{{v}\\}" ; rr:language "EN"`,
      ":price": 'rr:column "price" ; rr:datatype xsd:decimal',
      ":json": 'rr:column "list"',
      ":fixed": "rr:constant 5",
    };
    const query = `rr:sqlQuery "SELECT 1 AS id, 'é /!' AS v, 2.5 AS price, json_array(1) AS list; -- all"`;
    expect(await facts("CREATE TABLE unused (a)", mapOfT(BY_ID, objects, query), "x:base/")).toEqual([
      ["x:fixed", "x:t/1", typed("5", "integer")],
      ["x:iri", "x:t/1", "x:base/rel/é%20%2F%21"],
      ["x:json", "x:t/1", '"[1]"'],
      ["x:price", "x:t/1", typed("2.5", "decimal")],
      ["x:text", "x:t/1", '"{é /!}"@en'],
    ]);
  });

  it("name classes and properties too", async () => {
    const sql = `CREATE TABLE t (id, p COLLATE NOCASE, o);
      INSERT INTO t VALUES (1, 'x:p', 'a'), (2, 'x:P', 'a'), (3, 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type', 'Owl')`;
    const turtle = `[] rr:logicalTable [ rr:tableName "t" ] ; rr:subjectMap [ ${BY_ID} ; rr:graph :g ] ;
      rr:predicateObjectMap [ rr:predicateMap [ rr:column "p" ] ; rr:objectMap [ rr:template "x:{o}" ] ] .`;
    expect(await facts(sql, turtle)).toEqual([
      ["x:Owl", "x:t/3"],
      ["x:P", "x:t/2", "x:a"],
      ["x:p", "x:t/1", "x:a"],
    ]);
  });

  it("keep each row's spelling of a value", async () => {
    const database = userDatabase("CREATE TABLE t (id PRIMARY KEY, v TEXT); INSERT INTO t VALUES (1, '7'), (2, '07')");
    const snapshot = (
      await mapped(database, mapOfT(BY_ID, { ":v": 'rr:column "v" ; rr:datatype xsd:int' }))
    ).snapshot();
    const seven = typed("7.0", "decimal");
    expect(probe(snapshot, "x:v", 2, 1, seven)).toHaveLength(2);
    expect(["x:t/1", "x:t/2"].map((s) => spellingsOf(snapshot, "", s, seven))).toEqual([
      [typed("7", "int")],
      [typed("07", "int")],
    ]);
  });

  it("that state axioms, or have unknown datatypes, are reported", async () => {
    const objects = { [`<${RDFS}subClassOf>`]: BY_ID, ":v": 'rr:column "id" ; rr:datatype :odd' };
    const snapshot = (
      await mapped(userDatabase("CREATE TABLE t AS SELECT 1 AS id"), mapOfT(BY_ID, objects))
    ).snapshot();
    expect(snapshot.notes()).toContainEqual(["gap", expect.stringContaining("subClassOf")]);
    expect(snapshot.notes()).toContainEqual(["prefix", '["","x:"]']);
    expect(snapshot.irregularLiterals()).toEqual([{ predicate: "x:v", kind: "unknownDatatype", datatype: "x:odd" }]);
  });
});

describe("probes", () => {
  it("find what a scan finds, whatever the types, indexes and templates", async () => {
    const value = fc.constantFrom(
      ..."NULL|0|1|10|-1|1.0|2.5|1e20|9007199254740993|''|'1'|'01'|'a'|'A'|'a-1'|'-'|'é %'|'true'|'2001-02-03 04:05:06'|x'10'".split(
        "|",
      ),
    );
    const type = fc.constantFrom(
      "",
      "INTEGER",
      "TEXT",
      "TEXT COLLATE NOCASE",
      "REAL",
      "DECIMAL",
      "BOOLEAN",
      "DATETIME",
    );
    const resource = fc.constantFrom(
      'rr:template "x:{a}"',
      'rr:template "x:{a}-{b}"',
      'rr:template "{b}{a}"',
      "rr:constant :c",
      'rr:template "{a}-{b}" ; rr:termType rr:BlankNode',
    );
    const literal = fc.constantFrom(
      'rr:column "b"',
      'rr:column "b" ; rr:language "en"',
      'rr:template "{a} {b}" ; rr:termType rr:Literal',
    );
    const table = fc.constantFrom(
      'rr:tableName "t"',
      'rr:sqlQuery "SELECT * FROM t"',
      'rr:sqlQuery "SELECT +a AS a, b FROM t"',
    );
    const rows = fc.array(fc.tuple(value, value), { minLength: 8, maxLength: 16 });
    const agrees = fc.asyncProperty(
      fc.tuple(type, type),
      rows,
      resource,
      fc.oneof(resource, literal),
      table,
      async (types, values, subject, object, from) => {
        const fitting = values.map((row) => row.map((v, at) => (v[0] === "x" && /INT|TEXT/.test(types[at]) ? "0" : v)));
        const database = userDatabase(`PRAGMA synchronous = OFF; CREATE TABLE t (a ${types[0]}, b ${types[1]});
        CREATE INDEX ab ON t (a, b); CREATE INDEX ba ON t (b, a); INSERT INTO t VALUES (${fitting.join("),(")})`);
        const source = await mapped(database, mapOfT(subject, { ":p": object }, from), "x:base/");
        const byValue = (pairs) => [...new Set(pairs.map((pair) => JSON.stringify(pair.map(keyOf))))].sort();
        const all = factsOf(source.snapshot()).map((fact) => fact.slice(1));
        for (const column of [0, 1]) {
          for (const key of new Set(all.map((pair) => pair[column]))) {
            const snapshot = source.snapshot();
            const expected = all.filter((pair) => keyOf(pair[column]) === keyOf(key));
            expect(byValue(probe(snapshot, "x:p", 2, column, key))).toEqual(byValue(expected));
            snapshot.close();
          }
        }
        source.close();
      },
    );
    await fc.assert(agrees, { seed: 6, numRuns: 100 });
  }, 60_000);

  it.each([
    ["a rowid", "id INTEGER PRIMARY KEY, v", BY_ID, "x:t/5", true],
    ["two columns", "id INTEGER, v TEXT, PRIMARY KEY (id, v)", 'rr:template "x:{id}/{v}"', "x:5/it%27s", true],
    ["no index", "id INTEGER, v", BY_ID, "x:t/5", false],
  ])("by %s scan the table at most once", async (_, columns, subject, key, indexed) => {
    const database = userDatabase(`CREATE TABLE t (${columns}); INSERT INTO t VALUES (5, 'it''s'), (6, 'b')`);
    const snapshot = (await mapped(database, mapOfT(subject, { ":v": 'rr:column "v"' }))).snapshot();
    const scans = vi.spyOn(ViewQueries.prototype, "ranges").mockClear();
    const others = Array.from({ length: 600 }, (_, n) => key.replace("5", `${n + 10}`));
    expect(probe(snapshot, "x:v", 2, 0, ...others, key)).toEqual([[key, `"it's"`]]);
    expect(probe(snapshot, "x:v", 2, 0, `${key}'OR'1`)).toEqual([]);
    expect(scans).toHaveBeenCalledTimes(indexed ? 0 : 1);
  });

  it.each(["", "WITHOUT ROWID"])("and scans reach every page of a large table %s", async (option) => {
    const database = userDatabase(`CREATE TABLE t (id INTEGER PRIMARY KEY) ${option};
      WITH n(i) AS (VALUES (-5) UNION ALL SELECT i + 1 FROM n LIMIT 70000) INSERT INTO t SELECT i FROM n`);
    const snapshot = (await mapped(database, mapOfT(`${BY_ID} ; rr:class :A`))).snapshot();
    const ids = [...snapshot.scan(snapshot.predicates()[0])].flatMap((batch) => [...batch]);
    expect([snapshot.predicates()[0].count, ids.length, new Set(ids).size]).toEqual([70_000, 70_000, 70_000]);
  });
});

describe.each(["DELETE", "WAL"])("their database, in journal mode %s,", (mode) => {
  const create = () =>
    userDatabase(`PRAGMA journal_mode = ${mode}; CREATE TABLE t (id, v); INSERT INTO t VALUES (1, 'a')`);

  it("is left as it was", async () => {
    const file = create();
    const bytes = readFileSync(file);
    const source = await mapped(file, VALUE);
    source.snapshot().remember("program", "consistent");
    expect(factsOf(source.snapshot())).toHaveLength(1);
    source.close();
    expect(readdirSync(dirname(file))).toEqual(["own.db"]);
    expect(readFileSync(file).equals(bytes)).toBe(true);
  });

  it("shows a change in the next snapshot, which has no verdict", async () => {
    const file = create();
    const theirs = connect(file).exec("SELECT * FROM t");
    const source = await mapped(file, VALUE);
    const look = () => {
      const snapshot = source.snapshot();
      const seen = [factsOf(snapshot)[0][2], snapshot.recall("program")];
      snapshot.remember("program", "consistent");
      snapshot.close();
      return seen;
    };
    expect([look(), look()]).toEqual([
      ['"a"', undefined],
      ['"a"', "consistent"],
    ]);
    theirs.exec("UPDATE t SET v = 'b'");
    expect(look()).toEqual(['"b"', undefined]);
    theirs.close();
  });

  it("can be replaced by another", async () => {
    const file = create();
    const source = await mapped(file, VALUE);
    source.snapshot().remember("program", "consistent");
    renameSync(userDatabase("CREATE TABLE t AS SELECT 2 AS id, 'c' AS v"), file);
    expect([factsOf(source.snapshot()), source.snapshot().recall("program")]).toEqual([
      [["x:v", "x:t/2", '"c"']],
      undefined,
    ]);
  });
});

it("fails rather than mix two revisions, where it holds no lock", async () => {
  const file = userDatabase("PRAGMA journal_mode = WAL; CREATE TABLE t AS SELECT 1 AS id, 'a' AS v");
  const snapshot = (await mapped(file, VALUE)).snapshot();
  connect(file).exec("INSERT INTO t VALUES (2, zeroblob(9000))").close();
  expect(() => factsOf(snapshot)).toThrow(/changed while it was being read/);
});

it("refuses bytes in a column of text, which no look-up would find", async () => {
  await expect(facts("CREATE TABLE t (id, v TEXT); INSERT INTO t VALUES (1, x'00')", VALUE)).rejects.toThrow(
    /a BLOB in/,
  );
});

it("keeps no verdict about a query that reads the clock", async () => {
  const query = `rr:sqlQuery "SELECT id FROM t WHERE id < date('now')"`;
  const source = await mapped(userDatabase("CREATE TABLE t (id)"), mapOfT(`${BY_ID} ; rr:class :A`, {}, query));
  source.snapshot().remember("program", "consistent");
  expect(source.snapshot().recall("program")).toBeUndefined();
});

it.each([
  [mapOfT(BY_ID, {}, 'rr:tableName "u"'), /has no table "u"/],
  [mapOfT('rr:template "x:{key}"'), /table "t" has no column "key"; it has "id", "v"/],
  [mapOfT(BY_ID, {}, 'rr:sqlQuery "DELETE FROM t RETURNING id"'), /not a SELECT/],
  [mapOfT(BY_ID, {}, 'rr:sqlQuery "SELECT id FROM t; DROP TABLE t"'), /more than one statement/],
  [mapOfT(BY_ID, {}, 'rr:sqlQuery "SELECT ? AS id"'), /parameter/],
  [mapOfT(BY_ID, {}, 'rr:sqlQuery "SELECT id, v AS ID FROM t"'), /two columns called "ID"/],
  [mapOfT(`${BY_ID} ; rr:class :A`, {}, 'rr:sqlQuery "SELECT json(v) AS id FROM t"'), /malformed JSON/],
  [mapOfT('rr:template "x:{id"'), /braces/],
  [mapOfT(`${BY_ID} ; rr:termType rr:Literal`), /no subject map can have/],
  [mapOfT(`${BY_ID} ; rr:clas :A`), /rr:clas is not a property/],
  [mapOfT(BY_ID, { ":p": 'rr:column "v" ; rr:language "english"' }), /not a language tag/],
  [mapOfT(BY_ID, { ":p": "rr:parentTriplesMap :none" }), /not a triples map/],
  [
    mapOfT(BY_ID, { ":p": 'rr:column "v" ; rr:datatype xsd:int' }),
    /column "v" of table "t", in the row where rowid = 1: "x:a b" is not a valid/,
  ],
  [mapOfT('rr:column "v" ; rr:class :A'), /"x:a b" is not a valid IRI/],
  [mapOfT('rr:column "id" ; rr:class :A'), /relative IRI/],
  ["", /no triples map/],
  ["\n:a :b .", /mapping\.ttl:4: not a mapping in Turtle/],
])("names the fault in %s", async (turtle, reason) => {
  const error = await facts("CREATE TABLE t AS SELECT 1 AS id, 'x:a b' AS v", turtle).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(reason);
});
