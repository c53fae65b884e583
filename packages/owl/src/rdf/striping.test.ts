import { expect, test } from "vitest";
import { rdfXml, readText } from "../testing/reading.ts";

const about = (properties) => rdfXml(`<A rdf:about="a">\n${properties}\n</A>`);

test.each([
  ['<p rdf:resource="b"><B rdf:about="c"/></p>', "cannot also hold <B>"],
  ['<p rdf:datatype="T"><B rdf:about="c"/></p>', "cannot also hold <B>"],
  ["<p>some <b>bold</b> text</p>", "cannot also hold <b>"],
  ['<p><B rdf:about="c"/> text</p>', '<p> cannot hold the text "text"'],
  ['<p rdf:resource="b">text</p>', '<p> cannot hold the text "text"'],
  ['<p rdf:parseType="Resource">text</p>', '<p> cannot hold the text "text"'],
  ['<p rdf:parseType="Collection">text</p>', '<p> cannot hold the text "text"'],
  ['<p rdfs:label="x">text</p>', '<p> cannot hold the text "text"'],
  ["<p><name>Alba</name></p>", '<name> cannot hold the text "Alba"'],
  ["text\n\n", '<A> cannot hold the text "text"'],
])("%j is an error", async (properties, cause) => {
  await expect(readText(about(properties))).rejects.toMatchObject({
    reason: expect.stringContaining(cause),
    message: expect.stringContaining("doc.owl:3:"),
  });
});

test("white space may stand anywhere, and rdf:type may be a relative attribute", async () => {
  const { axioms } = await readText(
    about('<p rdf:resource="b"> </p> <p> <rdf:Description rdf:about="c" rdf:type="C"/> </p>'),
  );
  expect(axioms).toEqual([
    "ClassAssertion(:A :a)",
    "ClassAssertion(:C :c)",
    "ObjectPropertyAssertion(:p :a :b)",
    "ObjectPropertyAssertion(:p :a :c)",
  ]);
});
