export { InputError, LimitError, type Place } from "./errors.ts";
export type { Comparison, Constraint, DataRange, Facet, Literal } from "./model.ts";
