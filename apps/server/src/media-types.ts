import {
  type Graph,
  type ResultFormat,
  type Table,
  type Truth,
  writeRdfXml,
  writeResult,
  writeWorkbook,
} from "@tyto/results";

export const WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const RDF_XML = "application/rdf+xml";

/** In the order of preference. */
export const TABLE_TYPES: Readonly<Record<string, ResultFormat | "xlsx">> = {
  "application/sparql-results+json": "json",
  "application/sparql-results+xml": "xml",
  "text/tab-separated-values": "tsv",
  "text/csv": "csv",
  "application/json": "json",
  "application/xml": "xml",
  [WORKBOOK]: "xlsx",
};

/** N-Triples is both of the first two. */
export const GRAPH_TYPES = ["text/turtle", "application/n-triples", RDF_XML];

export function writeGraph(graph: Graph, type: string): AsyncIterable<string> {
  return type === RDF_XML ? writeRdfXml(graph) : writeResult(graph);
}

export function writeTable(result: Table | Truth, type: string): AsyncIterable<string | Uint8Array> {
  const format = TABLE_TYPES[type];
  return format === "xlsx" ? writeWorkbook(result) : writeResult(result, format);
}
