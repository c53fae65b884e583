import { expect, test } from "vitest";
import { writeResult } from "./formats.ts";

const awkward = 'a\t"b",<&>\n\u001b\\';
const rows = [
  [["http://e/a b", `"${awkward}"@en`]],
  [],
  [
    ["_:b", undefined],
    [undefined, '"1"^^http://e/t'],
  ],
];

async function text(result, format) {
  let all = "";
  for await (const piece of writeResult(result, format)) all += piece;
  return all;
}
const table = (format) => text({ kind: "solutions", variables: ["x", "y"], rows, gaps: [] }, format);

test("tsv", async () => {
  expect(await table("tsv")).toBe(
    '?x\t?y\n<http://e/a\\u0020b>\t"a\\t\\"b\\",<&>\\n\\u001B\\\\"@en\n_:b\t\n\t"1"^^<http://e/t>\n',
  );
});

test("csv", async () => {
  expect(await table("csv")).toBe('x,y\r\nhttp://e/a b,"a\t""b"",<&>\n\u001b\\"\r\n_:b,\r\n,1\r\n');
});

test("json", async () => {
  expect(JSON.parse(await table("json"))).toEqual({
    head: { vars: ["x", "y"] },
    results: {
      bindings: [
        { x: { type: "uri", value: "http://e/a b" }, y: { type: "literal", value: awkward, "xml:lang": "en" } },
        { x: { type: "bnode", value: "b" } },
        { y: { type: "literal", value: "1", datatype: "http://e/t" } },
      ],
    },
  });
  expect(JSON.parse(await text({ kind: "boolean", value: true }, "json"))).toEqual({ head: {}, boolean: true });
});

test("xml", async () => {
  const xml = await table("xml");
  expect(xml).toContain('<literal xml:lang="en">a&#9;&quot;b&quot;,&lt;&amp;&gt;&#10;\\u001B\\</literal>');
  expect(xml).toContain('<result><binding name="x"><bnode>b</bnode></binding></result>');
  expect(xml).toContain('<literal datatype="http://e/t">1</literal>');
});
