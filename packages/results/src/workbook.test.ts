import { crc32, inflateRawSync } from "node:zlib";
import { XSD } from "@tyto/datatypes";
import { expect, test } from "vitest";
import { writeWorkbook } from "./workbook.ts";

/** Reads the archive from its directory, as a spreadsheet does. */
async function partsOf(result, rowsASheet) {
  const chunks = [];
  for await (const chunk of writeWorkbook(result, rowsASheet)) chunks.push(chunk);
  const bytes = Buffer.concat(chunks);
  const parts = {};
  for (let at = bytes.readUInt32LE(bytes.length - 6); at < bytes.length - 22; ) {
    const name = bytes.toString("utf8", at + 46, at + 46 + bytes.readUInt16LE(at + 28));
    const start = bytes.readUInt32LE(at + 42) + 30 + name.length;
    const content = inflateRawSync(bytes.subarray(start, start + bytes.readUInt32LE(at + 20)));
    expect([crc32(content), content.length]).toEqual([bytes.readUInt32LE(at + 16), bytes.readUInt32LE(at + 24)]);
    parts[name] = content.toString();
    at += 46 + name.length;
  }
  return parts;
}

const table = (...rows) => ({ kind: "solutions", variables: ["x"], rows, gaps: [] });
const text = (content) => `<c t="inlineStr"><is><t xml:space="preserve">${content}</t></is></c>`;

test.each([
  ['"=1+1"', text("=1+1")],
  ['"007"', text("007")],
  ['"<\u0001_x0041_"@en', text("&lt;_x0001__x005f_x0041_")],
  ["http://e/a", text("http://e/a")],
  [`"-07"^^${XSD}int`, "<c><v>-7</v></c>"],
  [`"1.5e3"^^${XSD}double`, "<c><v>1500</v></c>"],
  [`"INF"^^${XSD}double`, text("INF")],
  [`"=2"^^${XSD}integer`, text("=2")],
  [`"1234567890123456789"^^${XSD}integer`, text("1234567890123456789")],
  [`"true"^^${XSD}boolean`, '<c t="b"><v>1</v></c>'],
  [undefined, "<c/>"],
])("the cell of %s", async (node, cell) => {
  expect((await partsOf(table([[node]])))["xl/sheet1.xml"]).toContain(`<row>${text("x")}</row><row>${cell}</row>`);
});

test("rows that do not fit go on in further sheets", async () => {
  const parts = await partsOf(table([['"a"'], ['"b"'], ['"c"']], [], [['"d"']]), 2);
  const letters = (name) => [...parts[name].matchAll(/preserve">(\w)/g)].map(([, letter]) => letter).join("");
  const sheets = Object.keys(parts).filter((name) => name.startsWith("xl/sheet"));
  expect(sheets.map(letters)).toEqual(["xab", "xcd"]);
  expect(parts["xl/workbook.xml"].match(/<sheet /g)).toHaveLength(2);
});

test("no answers make one sheet, and a text that no cell holds is an error", async () => {
  expect((await partsOf(table()))["xl/sheet1.xml"]).toContain(text("x"));
  await expect(partsOf(table([[`"${"a".repeat(40_000)}"`]]))).rejects.toThrow(/at most 32767 characters/);
});
