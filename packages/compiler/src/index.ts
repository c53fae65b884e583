export type { Clause } from "./clause.ts";
export { type Compilation, type CompileOptions, compile, finish, type Prepared, prepare } from "./compile.ts";
export { compileDistributed, type Peer, type Traffic } from "./distribute/distribute.ts";
export { type Assignment, type Report, Share } from "./distribute/share.ts";
export { type Outcome, type Progress, Saturation } from "./saturate/saturation.ts";
export type { Problem } from "./skolemise/problem.ts";
