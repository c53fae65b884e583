import { execFileSync } from "node:child_process";
import { EventEmitter } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { DataFactory, Parser, Store } from "n3";
import { describe, expect, onTestFinished, test } from "vitest";
import { readDocuments } from "../index.ts";
import { toJsonLd, toLines, toRdfXml } from "../testing/other-syntaxes.ts";
import { functional, manchester, owlXml, readLogical, readText, turtle } from "../testing/reading.ts";

const pieces = (content, size) =>
  Array.from({ length: Math.ceil(content.length / size) }, (_, at) => content.slice(at * size, (at + 1) * size));
const ignore = { triple() {}, axiom() {} };
const padding = `${" ".repeat(5000)}\n`;
const data = turtle(`:a :p "é😀" .${padding} :a :q [ a :A ] .`);

describe.each([
  ["Turtle", data],
  ["N-Triples", toLines(data).replace("\n", padding)],
  ["RDF/XML", toRdfXml(data)],
  ["JSON-LD", toJsonLd(data)],
  ["functional syntax", functional(`${padding}ClassAssertion(:A _:x)`)],
  ["Manchester syntax", manchester(`${padding}Individual: _:x Types: A`)],
  ["OWL/XML", owlXml(`${padding}<ClassAssertion><Class IRI="A"/><AnonymousIndividual nodeID="x"/></ClassAssertion>`)],
])("%s", (_, text) => {
  test.each([
    ["text", () => ({ text })],
    ["a Node stream, a byte at a time", () => ({ stream: Readable.from(pieces(Buffer.from(text), 1)) })],
    ["a stream of strings", () => ({ stream: Readable.from(pieces(text, 1)) })],
    ["a web stream", () => ({ stream: new Blob([text]).stream() })],
  ])("from %s is what it is from a file, blank nodes and all", async (_, source) => {
    const { axioms } = await readText(text);
    expect(axioms.join()).toContain("_:");
    expect((await readLogical([source()])).axioms).toEqual(axioms);
  });
});

test("a long gzipped stream has the blank nodes of its file", async () => {
  const lines = Array.from({ length: 9000 }, (_, at) => `_:a${at} <a:p> "${"x".repeat(1000)}" .\n`);
  const content = gzipSync(lines.join(""), { level: 0 });
  const { triples } = await readLogical([{ stream: Readable.from(pieces(content, 50_000)) }]);
  expect(triples.map(([subject]) => subject)).toEqual((await readText(content)).triples.map(([subject]) => subject));
});

test("facts reach the sink before a stream ends", async () => {
  let count = 0;
  async function* stream() {
    for (let at = 0; count === 0 && at < 100; at++) yield "<a:s> <a:p> <a:o> .\n".repeat(1000);
  }
  await readDocuments([{ stream: stream() }], { triple: () => count++ });
  expect(count).toBeLessThan(30_000);
});

test("a silent stream is given up when the progress callback throws", async () => {
  const stream = new PassThrough();
  let calls = 0;
  const onProgress = () => {
    if (++calls > 2) throw new RangeError("time");
  };
  await expect(readDocuments([{ stream }], ignore, { onProgress })).rejects.toThrow("time");
  expect(stream.destroyed).toBe(true);
});

test("a stream's faults have its name and their line", async () => {
  const lines = [...Array(9000).fill("<a:s> <a:p> <a:o> .\n"), '<a:s> <a:p> "caf\xe9" .\n'];
  const stream = Readable.from(pieces(Buffer.from(lines.join(""), "latin1"), 999));
  await expect(readLogical([{ name: "upload", stream }])).rejects.toThrow("upload:9001: the bytes are not valid UTF-8");
  const broken = new PassThrough();
  const reading = readLogical([{ text: data }, { stream: broken }]);
  broken.destroy(new Error("cut off"));
  await expect(reading).rejects.toThrow("cut off");
});

test("text is not decoded again by the encoding that it declares", async () => {
  const text = `<?xml version="1.0" encoding="ISO-8859-1"?>${toRdfXml(turtle(':a :p "é" .'))}`;
  expect((await readLogical([{ text }])).triples[0][2]).toBe('"é"');
});

test("text meets the imports of other sources, and opens no file for its own", async () => {
  const text = turtle(`:o owl:imports :other, <${import.meta.url}> .`);
  const { gaps } = await readLogical([{ text }, { text: functional(":other") }]);
  expect(gaps).toEqual([{ kind: "missing import", subject: import.meta.url, file: "text" }]);
});

test.skipIf(process.platform === "win32")("a named pipe is read once", async () => {
  const folder = mkdtempSync(join(tmpdir(), "tyto-owl-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const pipe = join(folder, "pipe");
  execFileSync("mkfifo", [pipe]);
  const [{ axioms }] = await Promise.all([readLogical([pipe, pipe]), writeFile(pipe, data)]);
  expect(axioms).toEqual((await readText(data)).axioms);
});

describe("quads", () => {
  const text = turtle(':A rdfs:subClassOf [ owl:onProperty :p ; owl:hasValue "a\\n\\"b"@en ] . :a a :A ; :d 1 .');
  const quads = new Parser().parse(text);
  function bareStream() {
    const rest = [...quads];
    const stream = new EventEmitter();
    stream.read = () => rest.shift() ?? (setImmediate(() => stream.emit("end")) && null);
    return stream;
  }

  test.each([
    ["an array", () => quads],
    ["a store", () => new Store(quads)],
    ["a Node stream", () => Readable.from(quads)],
    ["a stream that is not iterable", bareStream],
  ])("come from %s", async (_, source) => {
    expect((await readLogical([{ quads: source() }])).axioms).toEqual((await readText(text)).axioms);
  });

  test("may be none, and may not hold a variable", async () => {
    expect((await readLogical([{ quads: [] }])).gaps).toEqual([]);
    const odd = DataFactory.quad(DataFactory.variable("x"), quads[0].predicate, quads[0].object);
    await expect(readLogical([{ quads: [quads[0], odd] }])).rejects.toThrow("quads:2: a term of type Variable");
  });
});

test("the progress callback can stop the work that follows the last byte", async () => {
  const text = turtle(Array.from({ length: 5000 }, (_, at) => `:A${at} rdfs:subClassOf :B .`).join("\n"));
  let count = 0;
  const onProgress = () => {
    if (count > 0) throw new RangeError("time");
  };
  await expect(readDocuments([{ text }], { axiom: () => count++ }, { onProgress })).rejects.toThrow("time");
  expect(count).toBeLessThan(5000);
});
