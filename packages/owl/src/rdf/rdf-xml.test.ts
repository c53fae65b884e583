import { RDF } from "@tyto/datatypes";
import { expect, test } from "vitest";
import { rdfXml, readText } from "../testing/reading.ts";

const valueIn = async (content) => (await readText(content)).triples.at(-1)[2];

test("entities may use one another, in namespaces too", async () => {
  const doctype = `<!DOCTYPE rdf:RDF [ <!-- <!ENTITY ex "wrong"> --> <!ENTITY site 'http://example.org'> <!ENTITY ex "&site;/" > ]>`;
  const { axioms } = await readText(rdfXml('<x:A xmlns:x="&ex;" rdf:about="&ex;a"/>', doctype));
  expect(axioms).toEqual(["ClassAssertion(:A :a)"]);
});

test("an external entity is refused", async () => {
  const document = rdfXml("<A><p>&e;</p></A>", '<!DOCTYPE r [<!ENTITY e SYSTEM "other.txt">]>');
  await expect(readText(document)).rejects.toThrow(/:2: the entity &e; is external/);
});

test("a declared encoding is used", async () => {
  const document = rdfXml("<A><p>café</p></A>", '<?xml version="1.0" encoding="ISO-8859-1"?>');
  expect(await valueIn(Buffer.from(document, "latin1"))).toBe('"café"');
});

test("text is whole across comments and CDATA", async () => {
  expect(await valueIn(rdfXml("<A><p>a<!-- c -->b<![CDATA[<c>]]>d</p></A>"))).toBe('"ab<c>d"');
});

test("an XML literal is canonical", async () => {
  const value = await valueIn(rdfXml(`<A><p rdf:parseType="Literal">&lt;<b z='1' a="&amp;"><i/></b></p></A>`));
  expect(value).toBe(`"&lt;<b xmlns="http://example.org/" a="&amp;" z="1"><i></i></b>"^^${RDF}XMLLiteral`);
});

test("a node element may be the root", async () => {
  const { axioms } = await readText(
    `<A xmlns="http://example.org/" xmlns:rdf="${RDF}" rdf:about="http://example.org/a"/>`,
  );
  expect(axioms).toEqual(["ClassAssertion(:A :a)"]);
});

test("an ID need not be an XML name", async () => {
  expect((await readText(rdfXml('<A rdf:ID="1.0"/>'))).axioms).toEqual([
    "ClassAssertion(:A <http://example.org/#1.0>)",
  ]);
});
