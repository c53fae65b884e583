export { answerSparql, loadSparql } from "./answer.ts";
export { claimsOf } from "./claims.ts";
