import { RDF, XSD } from "@tyto/datatypes";
import { expect, test } from "vitest";
import { readDocuments } from "../../owl/src/index.ts";
import { writeRdfXml } from "./rdf-xml.ts";

async function written(...triples) {
  let text = "";
  for await (const piece of writeRdfXml({ kind: "triples", triples, gaps: [] })) text += piece;
  return text;
}

test("a graph reads back as it was", async () => {
  const triples = [
    ["http://e/a?b&c", "http://e/p", '"<a>\r\n\t & "b" "@en'],
    ["http://e/a?b&c", "http://e/1größe", `"01"^^${XSD}integer`],
    ["http://e/d", `${RDF}type`, "http://e/C"],
    ["http://e/d", "urn:x:y", '""'],
    ["http://e/d", "http://e/q", "_:1:x"],
    ["_:1:x", "http://e/q", "http://e/d"],
  ];
  const found = [];
  const text = await written(triples.slice(0, 3), [], triples.slice(3));
  await readDocuments([{ text }], { triple: (...triple) => found.push(triple), axiom() {} }, {});
  const blank = found.at(-1)[0];
  expect(found.map((triple) => triple.map((node) => (node === blank ? "_:1:x" : node)))).toEqual(triples);
});

test.each([
  [["http://e/a", "http://e/1", '"x"'], "the property <http://e/1>"],
  [["http://e/a", `${RDF}li`, '"x"'], "the property"],
  [["http://e/a", "http://e/p", '"\u0001"'], "the character \\u0001"],
])("refuses %s", (triple, what) => expect(written([triple])).rejects.toThrow(`RDF/XML cannot hold ${what}`));
