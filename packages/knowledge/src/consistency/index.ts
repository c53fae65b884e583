export { check } from "./check.ts";
export { addTo, Evaluator, type EvaluatorOptions, type Tally } from "./evaluator.ts";
