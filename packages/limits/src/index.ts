export type { CallOptions, Progress } from "./api.ts";
export { InputError, LimitError, type Place } from "./errors.ts";
export { Limits, type LimitsOptions } from "./limits.ts";
