export type { CallOptions, Progress } from "./api.ts";
export { BusyError, InputError, LimitError, type Place, timeIsUp } from "./errors.ts";
export { Limits, type LimitsOptions } from "./limits.ts";
