import { readFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { beforeAll, describe, expect, test } from "vitest";
import { builtCommand } from "./testing/command.ts";
import { chain, sites, sorted } from "./testing/shared-work.ts";

const { folder, tyto, shell, write } = builtCommand();
const KB = ["reserve.dlp", "sites.db"];
const contentOf = (name) => readFileSync(join(folder, name), "utf8");
const statistics = ({ stderr }) => JSON.parse(stderr.trim().split("\n").at(-1));

beforeAll(() => {
  tyto("compile", "reserve.omn", "-o", "reserve.dlp");
  tyto("load", write("sites.ttl", sites(60)), "--db", "sites.db");
  write("chain.ofn", chain(30));
  new Database(join(folder, "own.db"))
    .exec("CREATE TABLE box (id INTEGER PRIMARY KEY, size TEXT); INSERT INTO box VALUES (1, 'S'), (2, 'L')")
    .close();
  write("own.ttl", tyto("mapping", "own.db").stdout);
});

describe("compile", () => {
  test("gives the program of one thread, and says how the work was spread", () => {
    tyto("compile", "chain.ofn", "-o", "one.dlp");
    const figures = statistics(
      tyto("compile", "chain.ofn", "-o", "three.dlp", "--workers", "3", "--stats", "--log-json"),
    );
    expect(contentOf("three.dlp")).toBe(contentOf("one.dlp"));
    expect(figures.clausesPerWorker.map(Math.sign)).toEqual([1, 1, 1]);
    expect(figures.clausesSent).toBeGreaterThan(0);
    expect(figures.compileSeconds).toBeLessThan(figures.seconds);
  });

  test.each([
    [["--max-clauses", "100"], 5, "--max-clauses raises it"],
    [["--timeout", "0.001"], 5, "time limit"],
    [["--workers", "100000"], 2, "from 1 to 256"],
  ])("%s ends it", (flags, status, message) => {
    expect(tyto("compile", "chain.ofn", "-o", "x.dlp", "--workers", "3", ...flags)).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    });
  });
});

describe("three workers answer as one does", () => {
  test.each([
    ["query", ...KB, "--class", "SiteWithRoomToGrow"],
    ["query", ...KB, "--class", "hasBox some Vacant", "--assume-consistent"],
    ["query", "reserve.omn", "sites.db", "--sparql", "SELECT ?s { ?s :hasBox ?b . ?b a :NestBox }", "--format", "csv"],
    ["query", ...KB, "--sparql", "SELECT ?v ?s { ?s :area ?v }"],
    ["materialize", ...KB],
    ["materialize", "reserve.omn", "sites.ttl"],
    ["materialize", "own.db", "--mapping", "own.ttl"],
    ["classify", "chain.ofn"],
  ])("%#: %s %s %s", (...words) => {
    const [one, three] = ["1", "3"].map((workers) => tyto(...words, "--workers", workers));
    expect(sorted(one.stdout).length).toBeGreaterThan(5);
    expect(three).toMatchObject({ status: 0, stderr: one.stderr });
    expect(sorted(three.stdout)).toEqual(sorted(one.stdout));
  });

  test("in JSON, with more workers than answers", () => {
    const { stdout } = tyto(
      "query",
      ...KB,
      "--sparql",
      "SELECT ?b { :b7 :nextTo ?b }",
      "--format",
      "json",
      "--workers",
      "3",
    );
    expect(JSON.parse(stdout).results.bindings).toHaveLength(2);
  });
});

test("an inconsistency is found before any worker answers", () => {
  const clash = write("clash.ttl", "<http://example.org/reserve#a1> a <http://example.org/reserve#Vacant> .");
  expect(tyto("materialize", ...KB, clash, "--workers", "2")).toMatchObject({ status: 3, stdout: "" });
});

test("the library shares its threads among calls, keeps each call's snapshot, and lets the process end", () => {
  write("more.ttl", "<x:new> a <http://example.org/reserve#Site> .");
  write(
    "use.mjs",
    `import { compile, load, open } from "./dist/index.js";
    const count = async (results) => { let n = 0; for await (const _ of results) n++; return n; };
    await compile(["reserve.omn"], { output: "own.dlp", workers: 2 });
    await load(["sites.ttl"], { database: "changing.db" });
    const kb = await open(["own.dlp", "changing.db"], { workers: 2, onWarning() {} });
    const counts = [];
    for await (const _ of await kb.instances("Site")) {
      counts.push(...(await Promise.all(["Site", "NestBox"].map(async (name) => count(await kb.instances(name))))));
      break;
    }
    const before = await kb.instances("Site");
    await load(["more.ttl"], { database: "changing.db" });
    console.log(...counts, await count(before), await count(await kb.instances("Site")));`,
  );
  expect(shell('"$0" use.mjs')).toMatchObject({ status: 0, stdout: "60 180 60 61\n", stderr: "" });
});
