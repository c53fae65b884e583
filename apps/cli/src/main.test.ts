import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import Database from "better-sqlite3";
import { beforeAll, describe, expect, test } from "vitest";
import { builtCommand } from "./testing/command.ts";

const { folder, tyto, shell, start, write } = builtCommand();
const NS = "http://example.org/reserve#";
const KB = ["reserve.dlp", "reserve.db"];
const turtle = (name, triples) => write(name, `@prefix : <${NS}> .\n${triples}`);
const functional = (name, axioms) => write(name, `Prefix(:=<${NS}>) Ontology(${axioms})`);
const contentOf = (name) => readFileSync(join(folder, name), "utf8");

beforeAll(() => {
  expect(tyto("compile", "reserve.omn", "survey.ttl", "-o", "reserve.dlp")).toEqual({
    status: 0,
    stdout: "",
    stderr: expect.stringMatching(/^compiled \d+ axioms to \d+ rules.*\npassed over 13 assertions; tyto load/s),
  });
  expect(tyto("load", "reserve.omn", "survey.ttl", "--db", "reserve.db")).toEqual({
    status: 0,
    stdout: "",
    stderr: expect.stringMatching(/^added 13 facts.*\npassed over \d+ schema axioms/),
  });
});

describe("the everyday path", () => {
  test.each([
    ["SiteWithRoomToGrow", "meadow"],
    ["PestController", "alba"],
    ["hunts some Mouse", "alba"],
  ])("%s is %s, stored or from the documents", (expression, name) => {
    const answer = { status: 0, stdout: `?x\n<${NS}${name}>\n`, stderr: "" };
    expect(tyto("query", ...KB, "--class", expression)).toEqual(answer);
    expect(tyto("query", "survey.ttl", "reserve.omn", "--class", expression, "--no-magic-sets")).toEqual(answer);
  });

  test("the other commands", () => {
    expect(tyto("check", ...KB).stdout).toBe("consistent\n");
    expect(tyto("materialize", ...KB, "--only", "properties").stdout).toContain(
      `<${NS}box2> <${NS}nextTo> <${NS}box1> .\n`,
    );
    expect(tyto("classify", ...KB).stdout).toContain(
      `<${NS}BarnOwl> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <${NS}PestController> .\n`,
    );
    expect(tyto("entails", ...KB, "--axioms", turtle("claim.ttl", ":pip a :BarnOwl .")).stdout).toBe("no\n");
    expect(tyto("export", ...KB, "--to", "asp").stdout).toContain("alba");
  });

  test("several queries are answered each into its own file", () => {
    const files = [write("q1.rq", "ASK { :alba a :Bird }"), write("q2.rq", "SELECT ?b { ?b a :Vacant }")];
    expect(tyto("query", ...KB, "--file", ...files, "--format", "csv", "--output", "out").status).toBe(0);
    expect([contentOf("out/q1.csv"), contentOf("out/q2.csv")]).toEqual(["true\n", `b\r\n${NS}box3\r\n`]);
  });

  test.each([
    ["compile", "reserve.omn", "-o", "./reserve.omn"],
    ["query", ...KB, "--class", "Bird", "-o", "reserve.db"],
    ["query", ...KB, "--class", "Bird", "-o", "reserve.dlp"],
  ])("%s does not write over its input (%#)", (...words) => {
    const before = contentOf(words.at(-1));
    expect(tyto(...words)).toMatchObject({ status: 2, stderr: expect.stringContaining("would overwrite this input") });
    expect(contentOf(words.at(-1))).toBe(before);
  });

  test("a table has short names and shows control characters", () => {
    const data = turtle("odd.ttl", ':a :says "x\\n\\u001B[2J" .');
    expect(tyto("query", data, "--sparql", "SELECT * { ?s :says ?o }", "--format", "table").stdout).toBe(
      `?s  ?o\n──  ${"─".repeat(14)}\n:a  "x\\n\\u001B[2J"\n(1 row)\n`,
    );
  });

  test("a query may come from a pipe, and results go to one", () => {
    const { stdout, stderr } = shell(
      `echo 'ASK { [] a :Bird }' | tyto query ${KB.join(" ")} --file /dev/stdin --stats | cat`,
    );
    expect([stdout, stderr]).toEqual(["true\n", expect.stringContaining("facts stored: 13\n")]);
  });

  test("a mapping reads a user's own tables, beside Tyto's", () => {
    new Database(join(folder, "own.db"))
      .exec("CREATE TABLE owl (name TEXT PRIMARY KEY); INSERT INTO owl VALUES ('hoot')")
      .close();
    const base = ["--base", "http://own.example/"];
    const mapping = write("own.ttl", tyto("mapping", "own.db", ...base).stdout);
    const bridge = functional("bridge.ofn", "SubClassOf(<http://own.example/owl> :BarnOwl)");
    const { stdout } = tyto(
      "query",
      ...KB,
      "own.db",
      bridge,
      "--mapping",
      mapping,
      ...base,
      "--class",
      "PestController",
    );
    expect(stdout.trim().split("\n").sort()).toEqual([`<${NS}alba>`, expect.stringContaining("hoot"), "?x"]);
  });

  test("statistics show a remembered verdict, and can be JSON", () => {
    tyto("check", ...KB);
    const { stderr } = tyto("check", ...KB, "--stats", "--log-json", "--quiet");
    expect(JSON.parse(stderr)).toMatchObject({ factsStored: 13, factsRead: 0, factsDerived: 0, modelsTried: 0 });
  });
});

describe("exit codes", () => {
  test.each([
    [["query", ...KB], "give one of --class"],
    [["query", ...KB, "--class", "Brid"], "unknown class Brid; did you mean :Bird"],
    [["query", ...KB, "--sparql", "SELECT * {\n?x a }"], "query:2: syntax error"],
    [["check", "absent.owl"], "absent.owl: no such file"],
    [["check", ...KB, "--timeout", "soon"], "Expected a number"],
    [["load", "reserve.dlp", "--db", "x.db"], "found a .dlp program"],
    [["load", "survey.ttl", "--db", "absent.db", "--remove"], "absent.db"],
    [["compile", "reserve.omn", "-o", "absent/x.dlp"], "absent/x.dlp: no such file"],
    [["mapping", "survey.ttl"], "not a SQLite database"],
    [["chekc"], "Did you mean check?"],
  ])("2 for %j", (words, message) => {
    const { status, stdout, stderr } = tyto(...words);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/\n\s+at /);
  });

  test("3, with no answers, for an inconsistent knowledge base", () => {
    const kb = [...KB, turtle("clash.ttl", ":box1 a :Vacant .")];
    const stderr = expect.stringContaining(`${NS}box1`);
    expect(tyto("check", ...kb)).toEqual({ status: 3, stdout: "inconsistent\n", stderr });
    expect(tyto("check", ...kb).stderr).toContain("tyto explain");
    expect(tyto("explain", ...kb)).toMatchObject({ status: 0, stdout: expect.stringContaining("box1 Type Vacant") });
    for (const words of [["query", "--class", "Bird"], ["materialize"], ["classify"]]) {
      expect(tyto(...words, ...kb)).toEqual({ status: 3, stdout: "", stderr });
    }
    expect(tyto("entails", ...kb, "--axioms", "survey.ttl")).toEqual({
      status: 0,
      stdout: "yes\n",
      stderr: expect.stringContaining("inconsistent"),
    });
  });

  test("one warning for a gap, or 4 under --strict", () => {
    const partial = functional("partial.ofn", "Import(<urn:one>) Import(<urn:two>)");
    const { status, stdout, stderr } = tyto("check", ...KB, partial, "--quiet");
    expect([status, stdout, stderr.match(/may be incomplete.*\(2\)/g)?.length]).toEqual([0, "unknown\n", 1]);
    expect(tyto("check", ...KB, partial, "--strict")).toMatchObject({ status: 4, stdout: "" });
    expect(tyto("compile", partial, "-o", "partial.dlp", "--strict").status).toBe(4);
    expect(existsSync(join(folder, "partial.dlp"))).toBe(false);
  });

  test("5 for a limit, which leaves the old program in place", () => {
    const before = contentOf("reserve.dlp");
    for (const [flag, value] of [
      ["--timeout", "0.000001"],
      ["--max-clauses", "1"],
    ]) {
      expect(tyto("compile", "reserve.omn", "-o", "reserve.dlp", flag, value)).toMatchObject({
        status: 5,
        stderr: expect.stringContaining(flag),
      });
    }
    expect(contentOf("reserve.dlp")).toBe(before);
  });
});

describe("loading", () => {
  const facts = () => tyto("materialize", ...KB).stdout;
  // Large enough to be parsed in a thread.
  const BIRDS = 30_000;
  const flock = () => Array.from({ length: BIRDS }, (_, at) => `:bird${at} a :Bird . # ${"-".repeat(900)}\n`).join("");

  test.each([
    ["small", () => ":new a :Bird .\n", 3],
    ["large", flock, BIRDS + 2],
  ])("a %s document with a mistake names its line, and changes nothing", (_, triples, line) => {
    const before = facts();
    const bad = turtle("bad.ttl", `${triples()}:new a a .\n`);
    expect(tyto("load", bad, "--db", "reserve.db")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`bad.ttl:${line}:`),
    });
    expect(facts()).toBe(before);
    expect(tyto("load", bad, "--db", "new.db").status).toBe(2);
    expect(readdirSync(folder).filter((name) => name.startsWith("new.db"))).toEqual([]);
  });

  test("Ctrl-C during a load leaves no file", async () => {
    const made = () => readdirSync(folder).filter((name) => name.startsWith("stopped.db"));
    const loader = start("load", turtle("flock.ttl", flock()), "--db", "stopped.db");
    await expect.poll(made, { interval: 1, timeout: 30_000 }).not.toEqual([]);
    loader.kill("SIGINT");
    expect([await once(loader, "exit"), made()]).toEqual([[null, "SIGINT"], []]);
  });

  test("a large load can be read through a pipe that closes, and removed again", async () => {
    const before = facts();
    const document = turtle("flock.ttl", flock());
    expect(tyto("load", document, "--db", "reserve.db").stderr).toContain("added 30,000 facts");
    const reader = start("query", ...KB, "--class", "Bird");
    reader.stdout.once("data", () => reader.stdout.destroy());
    expect(await Promise.all([text(reader.stderr), once(reader, "exit")])).toEqual(["", [0, null]]);
    expect(tyto("load", document, "--db", "reserve.db", "--remove").stderr).toContain("removed 30,000 facts");
    expect(facts()).toBe(before);
  });
});

describe.each([
  ["a program", '% café\nname(alba, "Édith").\n', (file) => ["materialize", file]],
  ["a query", '# café\nSELECT ?x { BIND("Édith" AS ?x) }\n', (file) => ["query", ...KB, "--file", file]],
  [
    "a mapping",
    `# café\n@prefix rr: <http://www.w3.org/ns/r2rml#> .
     [] rr:logicalTable [ rr:sqlQuery "SELECT 'Édith' AS n" ] ; rr:subject <x:a> ;
        rr:predicateObjectMap [ rr:predicate <x:p> ; rr:objectMap [ rr:column "n" ] ] .`,
    (file) => ["materialize", "plain.db", "--mapping", file],
  ],
])("the text of %s", (_, source, words) => {
  beforeAll(() => void new Database(join(folder, "plain.db")).exec("CREATE TABLE IF NOT EXISTS t (n)").close());

  test.each([
    ["CR", Buffer.from(source.replaceAll("\n", "\r"))],
    ["UTF-16 with a mark", Buffer.from(`\ufeff${source}`, "utf16le")],
    ["UTF-16 without one", Buffer.from(source, "utf16le").swap16()],
  ])("is the same in %s", (_, bytes) => {
    expect(tyto(...words(write("text", bytes)))).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('"Édith"'),
    });
  });

  test("is refused in Latin-1, with the line", () => {
    const { status, stderr } = tyto(...words(write("text", Buffer.from(`\n${source}`, "latin1"))));
    expect([status, stderr]).toEqual([2, expect.stringContaining("text:2: the bytes are not valid UTF-8")]);
  });
});
