export { check } from "./check.ts";
export { type Clearance, clearanceOf, clearedBy } from "./clearance.ts";
export { addTo, Evaluator, type EvaluatorOptions, type Tally } from "./evaluator.ts";
