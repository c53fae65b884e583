/* XPath's functions and operators, as SPARQL uses them. Where XPath raises an error, the result is undefined. */

export type { Duration } from "../calendar/duration.ts";
export { type Fields, fieldsOf, hasField, type Moment, writeZone } from "../calendar/moment.ts";
export * from "./atomic.ts";
export { cast, construct, isCastTarget, isNumberOrBoolean, truthOf } from "./casts.ts";
export { datatypeOf, fromLiteral, stringOf, toLiteral, typeNamed } from "./literals.ts";
export { abs, ceiling, floor, round, toNumber, unaryMinus, unaryPlus } from "./numbers.ts";
export { add, divide, multiply, subtract } from "./operators.ts";
export { compare, equal, totalOrder } from "./order.ts";
export { matches, replace } from "./regex.ts";
export * from "./strings.ts";
export { dateTimeAt, timezone } from "./times.ts";
export { resolveUri } from "./uri.ts";
