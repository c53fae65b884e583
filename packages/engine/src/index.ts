export type { Answers } from "./answers.ts";
export type { Certificate, Verdict } from "./check/verdict.ts";
export { classify, type Subsumptions } from "./classify/classify.ts";
export { Engine, type EngineOptions, type Query } from "./engine.ts";
export { Merges, type SavedMerges } from "./equality/merges.ts";
export { isLocal } from "./locality.ts";
export { EVERYTHING, type Slice, slicesOf } from "./slices.ts";
export type { Statistics } from "./statistics.ts";
export { hasNested } from "./unfold/frontier.ts";
