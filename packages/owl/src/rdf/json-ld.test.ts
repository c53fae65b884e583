import { expect, test } from "vitest";
import { readText } from "../testing/reading.ts";

const context = { "@vocab": "http://example.org/", ex: "http://example.org/", knows: { "@type": "@id" } };
const graph = Array.from({ length: 250 }, (_, at) => ({ knows: "_:shared", "@type": "A", "@id": `ex:a${at}` }));

test.each([
  ["before", { "@context": context, "@graph": graph }],
  ["after", { "@graph": graph, "@context": context }],
  ["around a named graph and", { "@context": context, "@graph": [{ "@id": "ex:g", "@graph": graph }] }],
])("a context %s the nodes holds for all of them", async (_, json) => {
  const { triples, prefixes, warnings } = await readText(JSON.stringify(json));
  expect(triples).toHaveLength(500);
  expect(new Set(triples.map(([, , object]) => object)).size).toBe(2);
  expect({ prefixes, warnings }).toEqual({ prefixes: { "": context.ex, ex: context.ex }, warnings: [] });
});

test("lists, nested nodes and native values", async () => {
  const json = {
    "@context": { ...context, owl: "http://www.w3.org/2002/07/owl#" },
    "@id": "ex:a",
    "@type": "A",
    age: 5,
    likes: { "@id": "ex:B", "owl:unionOf": { "@list": [{ "@id": "ex:C" }, { "@id": "ex:D" }] } },
  };
  expect((await readText(JSON.stringify(json))).axioms).toEqual([
    "ClassAssertion(:A :a)",
    'DataPropertyAssertion(:age :a "5"^^xsd:integer)',
    "EquivalentClasses(:B ObjectUnionOf(:C :D))",
    "ObjectPropertyAssertion(:likes :a :B)",
  ]);
});

test.each([
  ['{"@id": "a:a", "a:p": "x", "name": "y"}', 'lacks the key "name"'],
  ['[{"@id": "a:a", "a:p": "x"}, {"@id": "a:a", "a:p": {"@id": "a:b", "name": "y"}}]', 'lacks the key "name"'],
  ['{"@id": "a:a", "a:p": "x", "rdfs:subClassOf": {"@id": "a:b"}}', 'lacks the prefix of "rdfs:subClassOf"'],
  ['{"@id": "a:a", "a:p": "x", "@type": "owl:Class"}', 'lacks the prefix of "owl:Class"'],
])("a name that the context does not map is a gap: %s", async (text, cause) => {
  const { triples, gaps } = await readText(text);
  expect(triples).toContainEqual(["a:a", "a:p", '"x"']);
  expect(gaps).toMatchObject([{ subject: expect.stringContaining(cause) }]);
});

test("a key that the context maps to null is left out on purpose", async () => {
  expect((await readText('{"@context": {"name": null}, "@id": "a:a", "name": "y"}')).gaps).toEqual([]);
});

test("the keys of a value may come in any order", async () => {
  const text = '{"a:p": [{"@direction": "ltr", "@language": "en", "@value": "x"}], "@id": "a:a"}';
  expect(await readText(text)).toMatchObject({ triples: [["a:a", "a:p", '"x"@en']], gaps: [] });
});
