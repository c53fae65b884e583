import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { InputError, LimitError } from "@tyto/limits";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { damaged } from "../testing/arbitraries.ts";
import { toJsonLd, toLines, toOwlXml, toRdfXml } from "../testing/other-syntaxes.ts";
import { functional, manchester, owlXml, rdfXml, readText, turtle } from "../testing/reading.ts";
import { record } from "../testing/recording.ts";
import { readAnySyntax } from "./syntax.ts";

const fixture = (extension) =>
  readFileSync(new URL(`../../fixtures/every-construct.${extension}`, import.meta.url), "utf8");
const reference = await readText(fixture("ofn"));
const DOCUMENTS = {
  functional: fixture("ofn"),
  Manchester: fixture("omn"),
  Turtle: fixture("ttl"),
  TriG: `${fixture("ttl").replace("\n\n", "\n:graph {\n")}}`,
  "N-Triples": toLines(fixture("ttl")),
  "N-Quads": toLines(fixture("ttl")).replaceAll(" .\n", " <http://example.org/graph> .\n"),
  "RDF/XML": toRdfXml(fixture("ttl")),
  "JSON-LD": toJsonLd(fixture("ttl")),
  "OWL/XML": toOwlXml(reference.all),
};

test("the reference has one axiom for each that is written", () => {
  expect(reference.axioms).toHaveLength(37);
  expect(reference.axioms).toContain("SubClassOf(:D DataSomeValuesFrom(:e :d tyto:lessThan))");
});

describe.each(Object.entries(DOCUMENTS))("%s", (_, text) => {
  test.each([
    ["as it is", text],
    ["gzipped", gzipSync(text)],
    ["with a byte-order mark and CRLF", `\ufeff${text.replaceAll("\n", "\r\n")}`],
    ["in UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["in UTF-16BE without a mark", Buffer.from(text, "utf16le").swap16()],
  ])("gives the same axioms %s", async (_, content) => {
    const { axioms, gaps, warnings } = await readText(content);
    expect({ axioms, gaps, warnings }).toEqual({ axioms: reference.axioms, gaps: [], warnings: [] });
  });

  test("reads the same wherever the chunks end", async () => {
    // Past the part that is gathered to tell the syntax.
    const padded = text.replace("\n", `${" ".repeat(5000)}\n`);
    expect(await record(readAnySyntax, padded, 7)).toEqual(await record(readAnySyntax, padded));
  });
});

test.each([
  ["functional", 600],
  ["Manchester", 600],
  ["Turtle", 100],
  ["OWL/XML", 50],
  ["RDF/XML", 20],
])("damaged %s gives a result or an error with its line", async (syntax, numRuns) => {
  const property = fc.asyncProperty(damaged(DOCUMENTS[syntax]), async (text) => {
    const reading = syntax === "Turtle" ? readText(text) : record(readAnySyntax, text);
    await reading.catch((error) => {
      if (error instanceof LimitError) return;
      if (!(error instanceof InputError)) throw error;
      expect(error.place.line, error.message).toBeGreaterThan(0);
    });
  });
  await fc.assert(property, { seed: 1, numRuns });
});

test.each([
  [
    functional("SubClassOf(:A :B)\nSubClassOf(:A)"),
    ":3: expected a class expression in SubClassOf, found nothing more",
  ],
  [functional("SubClasOf(:A :B)"), ":2: expected an axiom, found SubClasOf(…)"],
  [functional("SubClassOf(:A x:B)"), ':2: the prefix "x:" of "x:B" is not declared'],
  [functional('\nDataPropertyAssertion(:d :a "x)'), ":3: a string is never closed"],
  [manchester("Class: A\n SubClassOf: p some\nClass: B"), ':4: expected a class expression, found "Class:"'],
  [manchester("Class: A\n SubclassOf: B"), ":3: expected a frame"],
  [turtle(":a :p :b .\n:a x:p :b ."), ':3: undefined prefix "x:"'],
  ["<a:a> <a:p> <a:b> .\n\n<a:a> <a:p> .\n<a:a> <a:p> <a:b> .\n", ":3: expected entity"],
  ["<a:a> <a:p> <a:b> .\n<a:a> <a:p> <a:b>", ":2: expected"],
  [rdfXml("<A>\n</B>"), ":3: malformed XML"],
  [rdfXml('<A rdf:about="a" rdf:ID="b"/>'), ":2: Only one of rdf:about"],
  [rdfXml("<A/>").slice(0, -10), ":3: malformed XML: the file ends before"],
  [owlXml('<SubClassOf>\n<Class IRI="A"/>\n<ObjectProperty IRI="p"/></SubClassOf>'), ":4: expected the IRI of a Class"],
  ['{"@id": "a:a",\n"a:p": [1,\n]}', ':3: malformed JSON: expected a value, found "]"'],
  ['[{"@id": "a:a"},\n{"@id": 5}]', ":2: Found illegal @id"],
  ['{"@context": "http://example.invalid/context", "@id": "a:a", "p": 1}', "never fetches a context"],
  ["<!DOCTYPE html>\n<html></html>", "an HTML page"],
  ['<?xml version="1.0"?>\n<project/>', ":2: the XML is neither RDF/XML nor OWL/XML: its root element is <project>"],
  [Buffer.from(turtle(':a :p "x" .\n:a :p "café" .'), "latin1"), ":3: the bytes are not valid UTF-8"],
  [gzipSync(fixture("ttl")).subarray(0, 300), "the gzip data is damaged or cut short"],
])("names the file, the line and the cause (%#)", async (content, message) => {
  const error = await readText(content).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain("doc.owl");
  expect(error.message).toContain(message);
});

test.each(["", " \n", "\ufeff", "# nothing\n", "{}", "[ ]\n", gzipSync("")])(
  "an empty file is a gap (%#)",
  async (content) => {
    const { all, gaps } = await readText(content);
    expect(all).toEqual([]);
    expect(gaps).toMatchObject([{ kind: "empty document", file: expect.stringContaining("doc.owl") }]);
  },
);

const bytes = (text) => Buffer.from(text, "latin1");
const tar = bytes(`${"a.ttl".padEnd(257, "\0")}ustar${"\0".repeat(300)}`);

test.each([
  [bytes("PK\x03\x04\x14\0\0\0\x08\0\xe9a.ttl"), "a zip archive; unpack"],
  [bytes("PK\x03\x04\x14\0\0\0\x08\0[Content_Types].xml"), "spreadsheet"],
  [bytes("BZh91AY&SY\xe9\xff"), "bzip2 -dc"],
  [bytes("\xfd7zXZ\0\0\x04"), "xz -dc"],
  [bytes("(\xb5/\xfd\x04X"), "zstd -dc"],
  [gzipSync(tar), "a tar archive"],
  [gzipSync(gzipSync("<a:a> <a:a> <a:a> .")), "gzip -dc"],
  ["id,name\n7,Ann\n", "a table (CSV)"],
  ['"id";"name"\r\n"7";"Ann; Bob"\r\n', "a table (CSV, with semicolons)"],
  [bytes("Report\nid,name\n7,Ren\xe9\n8,Bob\n"), "a table (CSV)"],
  ["?x\t?y\n<a:a>\t<a:b>\n", "a table (TSV)"],
  ["PREFIX : <a:>\nSELECT * {}", "a SPARQL query"],
  ["404: Not Found", 'starts with "404: Not Found"'],
  ["Too many requests, try later", "in no syntax that Tyto reads"],
  ['{"message": "Not Found", "status": 404}', 'JSON without a JSON-LD @context: {"message": "Not Found"'],
  ['[{"error": {"code": 7}}]', "JSON without a JSON-LD @context"],
  ["<Error><Code>AccessDenied</Code></Error>", "its root element is <Error>; see whether the download"],
  ['<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body/></s:Envelope>', "<Envelope>"],
  ['<feed xmlns="http://www.w3.org/2005/Atom"><title>x</title></feed>', "its root element is <feed>"],
])("says what a file is that is no document (%#)", async (content, message) => {
  const error = await readText(content).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
});

test("a node element may be the root of RDF/XML, and unknown xml attributes are passed over", async () => {
  const text =
    '<Owl xmlns="http://example.org/" xmlFoo="1"><name xml:space="preserve" XMLbar="2" xml:lang="en">Alba</name></Owl>';
  const { triples, warnings } = await readText(text);
  expect(triples.map(([, , object]) => object)).toEqual(["http://example.org/Owl", '"Alba"@en']);
  expect(warnings).toEqual([expect.stringContaining("does not mention RDF")]);
});

test("a character that straddles two chunks stays whole", async () => {
  const text = "é€😀".repeat(30_000);
  expect((await readText(`<a:a> <a:p> "${text}" .`)).triples).toEqual([["a:a", "a:p", `"${text}"`]]);
});

test.each([
  "<a> a <#A> .",
  "Ontology(ClassAssertion(<#A> <a>))",
  "Individual: <a> Types: <#A>",
  '{"@id": "a", "@type": "#A"}',
  '<Ontology><ClassAssertion><Class IRI="#A"/><NamedIndividual IRI="a"/></ClassAssertion></Ontology>',
])("relative IRIs resolve against the base in %s", async (text) => {
  expect((await readText(text, { base: "http://example.org/" })).axioms).toEqual([
    "ClassAssertion(<http://example.org/#A> :a)",
  ]);
});
