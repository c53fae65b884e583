export { check } from "./check.ts";
export { type Clearance, clearanceOf, clearedBy } from "./clearance.ts";
export { addTo, Evaluator, type EvaluatorOptions, type Tally } from "./evaluator.ts";
export { type Share, type Sharing, shareOf } from "./shares.ts";
