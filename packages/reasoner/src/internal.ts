// What Tyto's own applications build on. Unlike index.ts, it is not published and promises nothing.

export { overlay } from "./data/overlay.ts";
export { type Fact, isBlank, isLiteral, untagged } from "./data/predicates.ts";
export { onFile, readText, statusOf } from "./files/sort.ts";
export { describeGaps } from "./gaps.ts";
export { Job, type JobOptions } from "./job.ts";
export type { Evaluator } from "./reasoning/evaluator.ts";
export { type Content, reasonOver } from "./reasoning/in-memory.ts";
export { Inputs, type Recipe } from "./reasoning/inputs.ts";
export { localName, Names } from "./reasoning/names.ts";
export type { Reasoner, Theory } from "./reasoning/reasoner.ts";
export { type ResultFormat, writeResult } from "./results/formats.ts";
export { unicodeEscape, writeNode } from "./results/n-triples.ts";
export type { Graph, Result, Row, Table, Triple, Truth } from "./results/result.ts";
export { answerSparql } from "./sparql/answer.ts";
export { check } from "./tasks/check.ts";
export { classify, directSuperclasses, hierarchyOf } from "./tasks/classify.ts";
export { entailsDocument } from "./tasks/entails/document.ts";
export { exportAsp } from "./tasks/export.ts";
export { instances, readClass } from "./tasks/instances.ts";
export { proposeMapping } from "./tasks/mapping.ts";
export { match } from "./tasks/match.ts";
export { materialize } from "./tasks/materialize.ts";
export { VERSION } from "./version.ts";
