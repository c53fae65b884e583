export { InputError, LimitError, type Place } from "@tyto/limits";
export type * from "./api.ts";
export { InconsistentError, OutsideLogicError } from "./errors.ts";
export { compile, load, open } from "./library/entry-points.ts";
