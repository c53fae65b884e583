import { decodeLiteral, XSD } from "@tyto/datatypes";
import type { Node } from "@tyto/dlp";
import { writeNode, writeTriples } from "./n-triples.ts";
import { isBlank, isLiteral } from "./nodes.ts";
import type { Result, ResultFormat, Row, Table } from "./result.ts";
import { escapeXml } from "./xml.ts";

/** A W3C SPARQL result format. */
interface Format {
  head(variables: readonly string[]): string;
  row(row: Row, variables: readonly string[]): string;
  readonly separator: string;
  readonly foot: string;
  boolean(value: boolean): string;
}

/** The TSV and CSV formats leave ASK open; one word is what other tools print. */
const word = (value: boolean): string => `${value}\n`;

const tsv: Format = {
  head: (variables) => `${variables.map((name) => `?${name}`).join("\t")}\n`,
  row: (row) => `${row.map((node) => (node === undefined ? "" : writeNode(node))).join("\t")}\n`,
  separator: "",
  foot: "",
  boolean: word,
};

function csvField(node: Node | undefined = ""): string {
  const text = isLiteral(node) ? decodeLiteral(node).lexical : node;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const csv: Format = {
  head: (variables) => `${variables.join(",")}\r\n`,
  row: (row) => `${row.map(csvField).join(",")}\r\n`,
  separator: "",
  foot: "",
  boolean: word,
};

/** A term as the JSON and XML formats both take it apart. */
interface Parts {
  readonly type: "uri" | "bnode" | "literal";
  readonly value: string;
  readonly "xml:lang"?: string;
  readonly datatype?: string;
}

function partsOf(node: Node): Parts {
  if (isBlank(node)) return { type: "bnode", value: node.slice(2) };
  if (!isLiteral(node)) return { type: "uri", value: node };
  const { lexical: value, language, datatype } = decodeLiteral(node);
  if (language) return { type: "literal", value, "xml:lang": language };
  return datatype === `${XSD}string` ? { type: "literal", value } : { type: "literal", value, datatype };
}

function bindings(row: Row, variables: readonly string[], write: (name: string, parts: Parts) => string): string[] {
  const written: string[] = [];
  row.forEach((node, at) => {
    if (node !== undefined) written.push(write(variables[at], partsOf(node)));
  });
  return written;
}

const json: Format = {
  head: (variables) => `{"head":{"vars":${JSON.stringify(variables)}},"results":{"bindings":[`,
  row: (row, variables) => `\n{${bindings(row, variables, (name, parts) => `"${name}":${JSON.stringify(parts)}`)}}`,
  separator: ",",
  foot: "\n]}}\n",
  boolean: (value) => `{"head":{},"boolean":${value}}\n`,
};

const XML_START = '<?xml version="1.0"?>\n<sparql xmlns="http://www.w3.org/2005/sparql-results#">\n';

function xmlBinding(name: string, { type, value, ...rest }: Parts): string {
  const attributes = Object.entries(rest).map(([key, text]) => ` ${key}="${escapeXml(text)}"`);
  return `<binding name="${name}"><${type}${attributes.join("")}>${escapeXml(value)}</${type}></binding>`;
}

const xml: Format = {
  head: (variables) =>
    `${XML_START}<head>${variables.map((name) => `<variable name="${name}"/>`).join("")}</head>\n<results>\n`,
  row: (row, variables) => `<result>${bindings(row, variables, xmlBinding).join("")}</result>\n`,
  separator: "",
  foot: "</results>\n</sparql>\n",
  boolean: (value) => `${XML_START}<head/>\n<boolean>${value}</boolean>\n</sparql>\n`,
};

const FORMATS = { tsv, csv, json, xml } as const;

export function writeRows(rows: readonly Row[], variables: readonly string[], formatName: ResultFormat): string {
  const format = FORMATS[formatName];
  return rows.map((row) => format.row(row, variables)).join(format.separator);
}

async function* writeBatches({ rows, variables }: Table, formatName: ResultFormat): AsyncIterable<string> {
  for await (const batch of rows) if (batch.length > 0) yield writeRows(batch, variables, formatName);
}

/** A result as text, a batch at a time. Triples are N-Triples whatever the format. */
export async function* writeResult(result: Result, formatName: ResultFormat = "tsv"): AsyncIterable<string> {
  const format = FORMATS[formatName];
  if (result.kind === "boolean") {
    yield format.boolean(result.value);
  } else if (result.kind === "triples") {
    if (result.written) yield* result.written(formatName);
    else for await (const batch of result.triples) yield writeTriples(batch);
  } else {
    yield format.head(result.variables);
    let lead = "";
    for await (const text of result.written?.(formatName) ?? writeBatches(result, formatName)) {
      yield lead + text;
      lead = format.separator;
    }
    yield format.foot;
  }
}
