import { expect, it } from "vitest";
import { starterMapping } from "../index.ts";
import { factsOf, probe, typed } from "../testing/facts.ts";
import { mapped, userDatabase } from "../testing/mapped.ts";

async function started(sql) {
  const file = userDatabase(sql);
  return (await mapped(file, starterMapping(file, { base: "x:" }))).snapshot();
}

it("maps tables, columns and foreign keys", async () => {
  const snapshot = await started(`PRAGMA foreign_keys = OFF;
    CREATE TABLE nest (site TEXT, n INTEGER, PRIMARY KEY (site, n));
    CREATE TABLE owl (id INTEGER PRIMARY KEY AUTOINCREMENT, site, n, lost REFERENCES gone, FOREIGN KEY (site, n) REFERENCES NEST);
    INSERT INTO nest VALUES ('old barn', 2); INSERT INTO owl VALUES (1, 'old barn', 2, NULL), (2, 'nowhere', 1, NULL)`);
  const nest = "x:nest/site=old%20barn;n=2";
  expect(probe(snapshot, "x:owl#ref-site;n", 2, 1, nest)).toEqual([["x:owl/id=1", nest]]);
  expect(factsOf(snapshot).filter(([, subject]) => subject === nest || subject === "x:owl/id=2")).toEqual([
    ["x:nest#n", nest, typed("2", "integer")],
    ["x:nest#site", nest, '"old barn"'],
    ["x:nest", nest],
    ["x:owl#id", "x:owl/id=2", typed("2", "integer")],
    ["x:owl#n", "x:owl/id=2", typed("1", "integer")],
    ["x:owl#site", "x:owl/id=2", '"nowhere"'],
    ["x:owl", "x:owl/id=2"],
  ]);
});

it("gives each row of a table with no key a blank node", async () => {
  const facts = factsOf(await started("CREATE TABLE log (v); INSERT INTO log VALUES (NULL), (NULL)"));
  expect(facts.map(([, subject]) => subject.slice(0, 2))).toEqual(["_:", "_:"]);
});

it("keeps quotes, braces and control characters in names as text", async () => {
  const name = `"a""'{\\}\n\x1b; --"`;
  const snapshot = await started(`CREATE TABLE ${name} (${name} TEXT PRIMARY KEY); INSERT INTO ${name} VALUES ('v')`);
  const safe = "a%22%27%7B%5C%7D%0A%1B%3B%20--";
  expect(probe(snapshot, `x:${safe}#${safe}`, 2, 0, `x:${safe}/${safe}=v`)).toEqual([[`x:${safe}/${safe}=v`, '"v"']]);
});
