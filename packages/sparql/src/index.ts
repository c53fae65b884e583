export { answerSparql, loadSparql, parseUpdate } from "./answer.ts";
export { claimsOf } from "./claims.ts";
export type { FactChange, UpdateOperation } from "./update/model.ts";
