export type { Answers } from "./answers.ts";
export { type Certificate, Engine, type EngineOptions, type Query, type Verdict } from "./engine.ts";
export { isLocal } from "./locality.ts";
export type { Slice } from "./slices.ts";
export type { Statistics } from "./statistics.ts";
