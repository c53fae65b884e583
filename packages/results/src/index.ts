export { writeResult, writeRows } from "./formats.ts";
export { unicodeEscape, writeNode, writeTriples } from "./n-triples.ts";
export { isBlank, isLiteral } from "./nodes.ts";
export { writeRdfXml } from "./rdf-xml.ts";
export type { Batches, Graph, Result, ResultFormat, Row, Table, Triple, Truth, Written } from "./result.ts";
export { quadOf, termOf } from "./terms.ts";
export { writeWorkbook } from "./workbook.ts";
