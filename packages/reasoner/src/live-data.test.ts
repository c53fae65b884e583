import { createReadStream, readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { DataFactory, Store, StreamParser } from "n3";
import { describe, expect, test } from "vitest";
import { NS, names, scratch } from "../../knowledge/src/testing/fixtures.ts";
import { userDatabase } from "../../store/src/testing/mapped.ts";
import { ClashError, compile, InputError, LimitError, load, open } from "./index.ts";

const { path, functional, turtle } = scratch();
const { namedNode, quad } = DataFactory;
const RDF_TYPE = namedNode("http://www.w3.org/1999/02/22-rdf-syntax-ns#type");
const typed = (name, type) => quad(namedNode(NS + name), RDF_TYPE, namedNode(NS + type));
const ONTOLOGY = functional("SubClassOf(:Owl :Bird) DisjointClasses(:Bird :Mouse)");
const DATA = turtle(":a a :Owl .");
const TEXT = readFileSync(DATA, "utf8");

async function compiled() {
  const output = path("dlp");
  await compile([ONTOLOGY], { output });
  return output;
}

async function loaded(documents, options = {}) {
  const database = path("db");
  await load(documents, { database, ...options });
  return database;
}

describe("in the place of a file", () => {
  test.each([
    ["a URL", () => pathToFileURL(DATA)],
    ["text", () => ({ text: TEXT })],
    ["gzipped bytes", () => gzipSync(TEXT)],
    ["a Node stream", () => createReadStream(DATA)],
    ["a stream of strings", () => Readable.from([...TEXT])],
    ["a web stream", () => new Blob([TEXT]).stream()],
    ["a list of quads", () => [typed("a", "Owl")]],
    ["a quad", () => typed("a", "Owl")],
    ["a dataset", () => new Store([typed("a", "Owl")])],
    ["a stream of quads", () => createReadStream(DATA).pipe(new StreamParser())],
    ["named quads", () => ({ name: "mine", quads: new Store([typed("a", "Owl")]).match() })],
  ])("%s is opened, loaded and entailed", async (_, input) => {
    const kb = await open([ONTOLOGY, input()], { strict: true });
    expect(await names(kb.instances("Bird"))).toEqual(["a"]);
    expect(await names((await open([ONTOLOGY, await loaded(input())])).instances("Bird"))).toEqual(["a"]);
    expect((await kb.entails(input())).verdict).toBe("yes");
    expect((await (await open(ONTOLOGY)).entails(input())).verdict).toBe("no");
  });

  test("a program may be text or a stream, and an ontology is compiled from either", async () => {
    const output = pathToFileURL(path("dlp"));
    await compile({ text: readFileSync(ONTOLOGY, "utf8") }, { output });
    for (const program of [{ text: readFileSync(output, "utf8") }, createReadStream(output)]) {
      expect(await names((await open([program, createReadStream(DATA)])).instances("Bird"))).toEqual(["a"]);
    }
  });

  test("a mapping may be text, and its rows can be loaded", async () => {
    const own = userDatabase("CREATE TABLE t (id); INSERT INTO t VALUES ('a'); CREATE TABLE empty (id)");
    const over = (table) => ({
      text: `@prefix rr: <http://www.w3.org/ns/r2rml#> .
      [] rr:logicalTable [ rr:tableName "${table}" ] ; rr:subjectMap [ rr:template "${NS}{id}" ; rr:class <${NS}Owl> ] .`,
    });
    expect(await names((await open([ONTOLOGY, own], { mapping: over("t") })).instances("Bird"))).toEqual(["a"]);
    const copy = await loaded([own, turtle(":b a :Owl .")], { mapping: over("t") });
    expect(await names((await open([ONTOLOGY, copy])).instances("Bird"))).toEqual(["a", "b"]);
    expect(await load(own, { database: copy, mapping: over("empty") })).toMatchObject({ facts: 0, gaps: [] });
  });

  test("text keeps its characters, whatever encoding it declares", async () => {
    const text = `<?xml version="1.0" encoding="ISO-8859-1"?><Owl xmlns="${NS}" xmlns:r="${RDF_TYPE.value.slice(0, -4)}" r:about="${NS}é"/>`;
    expect(await names((await open([{ text }, ONTOLOGY])).instances("Bird"))).toEqual(["é"]);
  });

  test("a stream that stays silent is given up at the time limit", async () => {
    await expect(open([new Readable({ read() {} })], { timeout: 0.1 })).rejects.toThrow(LimitError);
  });
});

test.each([
  [/expected a path, .* not undefined/, () => open()],
  [/not 7/, () => open([7])],
  [/not \{ path \}/, () => open([{ path: DATA }])],
  [/not an instance of Promise/, () => open([Promise.resolve(DATA)])],
  [/as \{ text \}/, () => open([TEXT])],
  [/fetches nothing/, () => open([new URL("https://example.org/a.ttl")])],
  [/fetches nothing/, () => open(["https://example.org/a.ttl"])],
  [/missing.ttl: no such file/, () => open([createReadStream(DATA), createReadStream("missing.ttl")])],
  [/expected an RDF\/JS quad/, () => open([[DATA]])],
  [/options must be an object/, () => open([DATA], "strict")],
  [/uniqueNames must be true or false, not "no"/, () => open([DATA], { uniqueNames: "no" })],
  [/strategy must be one of/, () => compile([ONTOLOGY], { output: path("dlp"), strategy: "fast" })],
  [/output must be a path/, () => compile([ONTOLOGY])],
  [/database must be a path/, () => load([DATA], {})],
  [/a query must be a string/, async () => (await open(DATA)).query({})],
  [/a class expression must be a string/, async () => (await open(DATA)).instances(namedNode(`${NS}Owl`))],
  [/timeout must be a number/, async () => (await open(DATA)).check({ timeout: "5" })],
  [/a change is \{ add \}/, async () => (await open(DATA)).change([typed("a", "Owl")])],
])("a wrong argument is an InputError: %s", async (message, call) => {
  const error = await call().catch((thrown) => thrown);
  expect([error instanceof InputError, error.message]).toEqual([true, expect.stringMatching(message)]);
});

describe.each([
  ["in memory", async () => [ONTOLOGY, DATA]],
  ["in a database", async () => [await compiled(), await loaded(DATA)]],
])("a change %s", (_, files) => {
  test("removes and adds, and is not seen by results that began before it", async () => {
    const kb = await open(await files());
    const before = await kb.instances("Bird");
    const report = await kb.change({ remove: [typed("a", "Owl")], add: [typed("b", "Owl"), typed("a", "Mouse")] });
    expect(report).toEqual({ added: 2, removed: 1, gaps: [] });
    expect([await names(before), await names(kb.instances("Bird"))]).toEqual([["a"], ["b"]]);
  });

  test("is undone whole by a mistake or a clash, which is named", async () => {
    const kb = await open(await files());
    await expect(kb.change({ remove: DATA, add: { text: "<x:a> <x:b" } })).rejects.toThrow(InputError);
    const add = [typed("b", "Owl"), typed("a", "Mouse")];
    const error = await kb.change({ add }, { keepConsistent: true }).catch((thrown) => thrown);
    expect([error instanceof ClashError, error.facts.toSorted()]).toEqual([true, ["a Type Mouse", "a Type Owl"]]);
    expect(await names(kb.instances("Bird"))).toEqual(["a"]);
  });

  test("may repair an inconsistent knowledge base step by step", async () => {
    const kb = await open(await files());
    await kb.change({ add: [typed("a", "Mouse"), typed("b", "Owl"), typed("b", "Mouse")] });
    for (const [name, verdict] of [
      ["a", "inconsistent"],
      ["b", "consistent"],
    ]) {
      await kb.change({ remove: typed(name, "Mouse") }, { keepConsistent: true });
      expect((await kb.check()).verdict).toBe(verdict);
    }
  });

  test("may be a SPARQL update, each of whose operations sees those before it", async () => {
    const kb = await open(await files());
    const update =
      "INSERT DATA { :b a :Owl } ; INSERT { ?x :eats :m } WHERE { ?x a :Bird } ; DELETE DATA { :a a :Owl }";
    expect(await kb.update(update)).toEqual({ added: 3, removed: 1, gaps: [] });
    expect(await names(kb.query("SELECT ?x { ?x :eats :m }"))).toEqual(["a", "b"]);
    expect(await names(kb.instances("Bird"))).toEqual(["b"]);
  });

  test("waits for those that were called before it", async () => {
    const kb = await open(await files());
    async function* late() {
      await new Promise((resolve) => setTimeout(resolve, 30));
      yield typed("b", "Owl");
    }
    const reports = await Promise.all([kb.change({ add: late() }), kb.change({ remove: typed("b", "Owl") })]);
    expect(reports).toMatchObject([{ added: 1 }, { removed: 1 }]);
  });
});

test.each([
  ["a program among the documents", async () => [await compiled(), await loaded(DATA)]],
  ["the schema of an earlier load", async () => [turtle(":z a :Owl ."), await loaded([ONTOLOGY, DATA])]],
])("a load keeps a database consistent with %s", async (_, files) => {
  const [other, database] = await files();
  const adding = (name) => load([other, typed(name, "Mouse")], { database, keepConsistent: true });
  await expect(adding("a")).rejects.toThrow(/nothing was changed.*a Type Mouse/s);
  await adding("b");
  expect(await names((await open([ONTOLOGY, database])).instances("Mouse"))).toEqual(["b"]);
});

test.each([
  ["# nothing", /has no operation/, () => [DATA]],
  ["DELETE DATA { :a a :Bird }", /not stored, and so not deleted: 1 /, () => [ONTOLOGY, DATA]],
  ["INSERT DATA { :b a :Birds }", /class <.*Birds>.*did you mean <.*Bird>/, () => [ONTOLOGY, DATA]],
  ["INSERT DATA { :a a :Mouse }", /no ontology/, async () => [await loaded(DATA)]],
])("%s gets a warning, %s", async (update, message, files) => {
  const warnings = [];
  await (await open(await files())).update(update, { keepConsistent: true, onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual([expect.stringMatching(message)]);
});
