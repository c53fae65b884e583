export type { Clause } from "./clause.ts";
export { type Compilation, type CompileOptions, compile } from "./compile.ts";
export { compileDistributed, type JobHandle, type Traffic } from "./distribute/distribute.ts";
export { type Assignment, type Report, SaturationJob } from "./distribute/job.ts";
export { type Addition, type Extensible, extend } from "./extend/extend.ts";
export type { Outcome } from "./saturate/saturation.ts";
