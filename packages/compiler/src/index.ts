export type { Clause } from "./clause.ts";
export { type Compilation, type CompileOptions, compile, finish, type Prepared, prepare } from "./compile.ts";
export { type Outcome, type Progress, Saturation } from "./saturate/saturation.ts";
export type { Problem } from "./skolemise/problem.ts";
