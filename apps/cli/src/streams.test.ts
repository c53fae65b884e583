// Pipes, outputs and limits: what the command does at its edges.

import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { beforeAll, describe, expect, test } from "vitest";
import { builtCommand } from "./testing/command.ts";
import { owls } from "./testing/shared-work.ts";

const { folder, tyto, shell, write } = builtCommand();
const NS = "http://example.org/reserve#";
const ALBA = { status: 0, stdout: `?x\n<${NS}alba>\n`, stderr: "" };
const contentOf = (name) => readFileSync(join(folder, name), "utf8");
const mapping = (name, table, type) =>
  write(
    name,
    `@prefix rr: <http://www.w3.org/ns/r2rml#> .
    <#m> rr:logicalTable [ rr:sqlQuery "${table}" ] ; rr:subjectMap [ rr:template "${NS}{id}" ; rr:class <${type}> ] .`,
  );

beforeAll(() => {
  new Database(join(folder, "own.db")).exec("CREATE TABLE t (id); INSERT INTO t VALUES ('alba'), ('pip')").close();
  mapping("alba.ttl", "SELECT id FROM t WHERE id = 'alba'", `${NS}BarnOwl`);
});

describe("pipes", () => {
  test.each([
    "gzip -c survey.ttl | tyto query reserve.omn - --class PestController -o -",
    "tyto compile - -o - -q <reserve.omn | tyto query - survey.ttl --class PestController",
    "cat survey.ttl | tyto load - --db piped.db -q && tyto query reserve.omn piped.db --class PestController",
    "cat alba.ttl | tyto query reserve.omn own.db --mapping - --class PestController",
    "echo 'SELECT ?x { ?x a :PestController }' | tyto query reserve.omn survey.ttl --file -",
    "mkfifo a b; { cat reserve.omn >a; cat survey.ttl >b; } & tyto query a b --class PestController --workers 2",
  ])("%s", (line) => expect(shell(line)).toMatchObject(ALBA));

  test("of two questions the last is answered, with a warning", () => {
    expect(shell("tyto query reserve.omn survey.ttl --class Bird --class PestController")).toMatchObject({
      ...ALBA,
      stderr: "warning: --class is given more than once, and only the last counts\n",
    });
  });

  test.each([
    ["tyto entails reserve.omn - --axioms - </dev/null", "stdin is named twice"],
    ["tyto load survey.ttl --db -", "--db needs a file"],
    [
      "printf 'id,name\\n1,alba\\n' | tyto load - --db no.db",
      "stdin:1: not an OWL or RDF document: the file is a table",
    ],
  ])("%s is refused", (line, message) => {
    expect(shell(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

describe("an output", () => {
  test("that cannot be finished leaves the old one, and no draft", () => {
    write("old.tsv", "old");
    const line = `ulimit -f 8; tyto query reserve.omn ${write("owls.ttl", owls(2000))} --class Bird -o old.tsv`;
    expect(shell(line)).toMatchObject({ status: 5, stderr: expect.stringContaining("old.tsv: the disk is full") });
    expect([contentOf("old.tsv"), readdirSync(folder).filter((name) => name.endsWith(".tmp"))]).toEqual(["old", []]);
  });

  test("keeps its permissions and the link that leads to it", () => {
    chmodSync(join(folder, write("private.tsv", "old")), 0o600);
    symlinkSync("private.tsv", join(folder, "link.tsv"));
    tyto("query", "reserve.omn", "survey.ttl", "--class", "PestController", "-o", "link.tsv");
    expect(contentOf("private.tsv")).toBe(ALBA.stdout);
    expect(statSync(join(folder, "private.tsv")).mode & 0o777).toBe(0o600);
    expect(lstatSync(join(folder, "link.tsv")).isSymbolicLink()).toBe(true);
  });

  test("may be a workbook or RDF/XML", () => {
    const queries = [write("table.rq", "SELECT ?x { ?x a :Bird }"), write("graph.rq", "DESCRIBE :pip")];
    for (const format of ["xlsx", "rdfxml"])
      tyto("query", "reserve.omn", "survey.ttl", "--file", ...queries, "--format", format, "-o", "out");
    const heads = readdirSync(join(folder, "out")).map((name) => `${name} ${contentOf(`out/${name}`).slice(0, 2)}`);
    expect(heads).toEqual(["graph.rdf <?", "graph.xlsx PK", "table.xlsx PK", "table.xml <?"]);
    expect(tyto("entails", "reserve.omn", "survey.ttl", "--axioms", "out/graph.rdf").stdout).toBe("yes\n");
  });
});

describe("mappings", () => {
  test("add up, in a query and in a load", () => {
    const both = [
      "own.db",
      "--mapping",
      "alba.ttl",
      "--mapping",
      mapping("pip.ttl", "SELECT 'pip' AS id", `${NS}Bird`),
    ];
    const birds = (...files) =>
      tyto("query", "reserve.omn", ...files, "--class", "Bird")
        .stdout.match(/alba|pip/g)
        .sort();
    expect(tyto("load", ...both, "--db", "copy.db").stderr).toContain("added 2 facts");
    expect([birds(...both), birds("copy.db")]).toEqual([
      ["alba", "pip"],
      ["alba", "pip"],
    ]);
  });

  test("are warned of a name that nearly is the ontology's, and of no other", () => {
    const types = [`${NS}BarnOlw`, `${NS}barn_owl`, "https://example.org/reserve/BarnOwl", `${NS}Ledger`, `${NS}Bird`];
    const flags = types.flatMap((type, at) => ["--mapping", mapping(`near${at}.ttl`, "SELECT id FROM t", type)]);
    const warning = (type) =>
      `warning: the mapping has the class <${type}>, which the ontology lacks; did you mean <${NS}BarnOwl>?\n`;
    expect(tyto("check", "reserve.omn", "own.db", ...flags).stderr).toBe(types.slice(0, 3).map(warning).join(""));
  });
});

describe("limits", () => {
  test("the time limit ends a statement that SQLite would never finish", () => {
    const endless = "WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) AS id FROM n";
    const flags = ["--mapping", mapping("endless.ttl", endless, `${NS}Bird`), "--timeout", "1"];
    expect(tyto("materialize", "own.db", ...flags)).toMatchObject({
      status: 5,
      stderr: "error: the time limit of 1 s was reached; raise it with --timeout\n",
    });
  });

  test("a heap that is too small for one step is a limit, and one that only may be is none", () => {
    const under = (megabytes, file) => shell(`NODE_OPTIONS=--max-old-space-size=${megabytes} tyto check ${file}`);
    const rules = Array.from({ length: 400_000 }, (_, n) => `a${n}(X) :- b${n}(X).`).join("\n");
    expect(under(40, write("large.dlp", rules))).toMatchObject({
      status: 5,
      stderr: expect.stringMatching(/^error: .*memory limit.*\n$/),
    });
    const padded = write("padded.ttl", `${contentOf("survey.ttl")}:box1 a :Vacant .\n${"# padding\n".repeat(400_000)}`);
    expect(under(100, `reserve.omn ${padded}`)).toMatchObject({ status: 3, stdout: "inconsistent\n" });
  });

  test("a rule that feeds itself stops at --max-invented", () => {
    const [x, n, m] = ["x", "n", "m"].map((name) => `Variable(:${name})`);
    const add = `BuiltInAtom(<http://www.w3.org/2003/11/swrlb#add> ${m} ${n} "1"^^xsd:integer)`;
    const counting = write(
      "counting.ofn",
      `Prefix(:=<${NS}>) Ontology(DataPropertyAssertion(:n :a "0"^^xsd:integer)
      DLSafeRule(Body(DataPropertyAtom(:n ${x} ${n}) ${add}) Head(DataPropertyAtom(:n ${x} ${m}))))`,
    );
    expect(tyto("materialize", counting, "--max-invented", "50", "--timeout", "20")).toMatchObject({
      status: 5,
      stderr: expect.stringMatching(/\b50\b.*--max-invented/),
    });
  });
});

test("the bytecode of another release of Node is not used", () => {
  const report = `process.on("exit", () => console.log(require("./dist/cli.cjs").script.cachedDataRejected));
    process.argv = ["node", "tyto", "--version"]; require("./dist/cli.cjs")`;
  const rejected = (before) => shell(`"$0" -e '${before}; ${report}' -- | tail -1`).stdout;
  expect(rejected("")).toBe("false\n");
  expect(rejected('Object.defineProperty(process, "version", { value: "v20.0.0" })')).toBe("undefined\n");
});
