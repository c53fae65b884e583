import { decodeLiteral, XSD, xpath } from "@tyto/datatypes";
import type { Node } from "@tyto/dlp";
import { LimitError } from "@tyto/limits";
import { isLiteral } from "./nodes.ts";
import type { Batches, Row, Table, Truth } from "./result.ts";
import { escapeXml } from "./xml.ts";
import { type ZipEntry, zip } from "./zip.ts";

/** What Excel and LibreOffice can hold. The first row of a sheet names the variables. */
const ROWS_A_SHEET = 2 ** 20 - 1;
const CHARACTERS_A_CELL = 32_767;
const DIGITS_A_NUMBER = 15;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;

/**
 * Answers as an Office Open XML workbook (.xlsx). Unlike a field of CSV, a cell has a type, so no text is taken for a
 * formula, a number or a date.
 */
export function writeWorkbook(result: Table | Truth, rowsASheet = ROWS_A_SHEET): AsyncIterable<Uint8Array> {
  if (result.kind === "solutions") return zip(partsOf(result.variables, result.rows, rowsASheet));
  return zip(partsOf(["answer"], [[[`"${result.value}"^^${XSD}boolean`]]], rowsASheet));
}

/** The sheets come first, since only their end shows how many there are. */
async function* partsOf(variables: readonly string[], rows: Batches<Row>, room: number): AsyncIterable<ZipEntry> {
  const pieces = piecesOf(rows, room);
  const sheets: number[] = [];
  try {
    let next = await pieces.next();
    async function* sheet(number: number): AsyncIterable<string> {
      yield `${DECLARATION}<worksheet xmlns="${MAIN}"><sheetData><row>${variables.map(textCell).join("")}</row>`;
      for (; !next.done && next.value.sheet === number; next = await pieces.next()) {
        yield next.value.rows.map((row) => `<row>${row.map(cellOf).join("")}</row>`).join("");
      }
      yield "</sheetData></worksheet>";
    }
    do {
      const number = sheets.push(sheets.length + 1);
      yield { name: `xl/sheet${number}.xml`, text: sheet(number) };
    } while (!next.done);
  } finally {
    await pieces.return(undefined);
  }
  yield* contentsOf(sheets);
}

/** The batches, cut where a sheet is full. */
async function* piecesOf(batches: Batches<Row>, room: number): AsyncGenerator<{ sheet: number; rows: Row[] }> {
  let count = 0;
  for await (const batch of batches) {
    for (let at = 0; at < batch.length; ) {
      const rows = batch.slice(at, at + room - (count % room));
      yield { sheet: Math.floor(count / room) + 1, rows };
      at += rows.length;
      count += rows.length;
    }
  }
}

function contentsOf(sheets: readonly number[]): ZipEntry[] {
  const part = (name: string, root: string, namespace: string, children: readonly string[]): ZipEntry => ({
    name,
    text: [`${DECLARATION}<${root} xmlns="${namespace}">${children.join("")}</${root}>`],
  });
  const links = (name: string, type: string, targets: readonly string[]): ZipEntry => {
    const link = (target: string, at: number): string =>
      `<Relationship Id="r${at + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`;
    return part(name, "Relationships", `${SCHEMAS}/package/2006/relationships`, targets.map(link));
  };
  const typed = (name: string, type: string): string =>
    `<Override PartName="/xl/${name}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const files = sheets.map((number) => `sheet${number}.xml`);
  const tabs = sheets.map((number) => `<sheet name="Answers ${number}" sheetId="${number}" r:id="r${number}"/>`);
  return [
    part("xl/workbook.xml", "workbook", MAIN, [`<sheets xmlns:r="${RELATIONSHIPS}">`, ...tabs, "</sheets>"]),
    links("xl/_rels/workbook.xml.rels", "worksheet", files),
    links("_rels/.rels", "officeDocument", ["xl/workbook.xml"]),
    part("[Content_Types].xml", "Types", `${SCHEMAS}/package/2006/content-types`, [
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      typed("workbook.xml", "sheet.main"),
      ...files.map((file) => typed(file, "worksheet")),
    ]),
  ];
}

/** A number that a cell would round stays text. */
function cellOf(node: Node | undefined): string {
  if (node === undefined) return "<c/>";
  if (!isLiteral(node)) return textCell(node);
  const literal = decodeLiteral(node);
  const digits = literal.lexical.replace(/[eE].*|\D/g, "").replace(/^0+/, "");
  const isBinary = literal.datatype === `${XSD}double` || literal.datatype === `${XSD}float`;
  const value = isBinary || digits.length <= DIGITS_A_NUMBER ? xpath.fromLiteral(literal) : undefined;
  if (value?.type === "boolean") return `<c t="b"><v>${Number(value.value)}</v></c>`;
  const number = value && xpath.isNumeric(value) ? Number(literal.lexical) : Number.NaN;
  const fits = Number.isFinite(number) && (number !== 0 || digits === "");
  return fits ? `<c><v>${number}</v></c>` : textCell(literal.lexical);
}

function textCell(text: string): string {
  if (text.length > CHARACTERS_A_CELL) {
    const reason = `a cell holds at most ${CHARACTERS_A_CELL} characters, and a value has ${text.length}`;
    throw new LimitError(`${reason}; cut it with SUBSTR, or ask for TSV instead`);
  }
  // The format's own escape is `_xHHHH_`.
  const coded = (character: string): string => `_x${character.charCodeAt(0).toString(16).padStart(4, "0")}_`;
  const content = escapeXml(text.replace(/_(?=x[\da-fA-F]{4}_)/g, coded), coded);
  return `<c t="inlineStr"><is><t xml:space="preserve">${content}</t></is></c>`;
}
