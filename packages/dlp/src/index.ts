export { toAsp } from "./asp/export.ts";
export { withoutHints } from "./hints.ts";
export type * from "./model.ts";
export * from "./source.ts";
export { termsOf, variablesOf } from "./terms.ts";
export { parseProgram } from "./text/parse.ts";
export { looksLikeProgram } from "./text/recognise.ts";
export { writeRule } from "./text/rule-writer.ts";
export { writeProgram } from "./text/write.ts";
