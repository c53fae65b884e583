export { ask, rowsOf } from "./ask.ts";
export { exportAsp } from "./export.ts";
export { instances, membershipOf, QUERY_CLASS } from "./instances.ts";
export { classAtom, match, propertyAtoms } from "./match.ts";
export { materialize } from "./materialize.ts";
export type { Answers, Question } from "./question.ts";
