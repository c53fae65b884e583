import type { Duration } from "../calendar/duration.ts";
import type { Moment } from "../calendar/moment.ts";
import type { Exact } from "../exact.ts";
import type { Precision } from "../families/floating.ts";

/** A `rational` is an `owl:rational`, which XPath lacks. It stands between `decimal` and `float` in promotion. */
export interface ExactNumber {
  readonly type: "integer" | "decimal" | "rational";
  readonly value: Exact;
}

export interface FloatingNumber {
  readonly type: Precision;
  readonly value: number;
}

export type Numeric = ExactNumber | FloatingNumber;

export interface Text {
  readonly type: "string" | "anyURI";
  readonly value: string;
}

export interface Truth {
  readonly type: "boolean";
  readonly value: boolean;
}

/** A value with its type, as XPath has it. Unlike in OWL, the integer 1 and the decimal 1 can be told apart. */
export type Atomic = Numeric | Text | Truth | Moment | Duration;

export type AtomicType = Atomic["type"];

export const TRUE: Truth = { type: "boolean", value: true };
export const FALSE: Truth = { type: "boolean", value: false };

export const boolean = (value: boolean): Truth => (value ? TRUE : FALSE);
export const string = (value: string): Text => ({ type: "string", value });
export const integer = (value: Exact): ExactNumber => ({ type: "integer", value });
export const decimal = (value: Exact): ExactNumber => ({ type: "decimal", value });
export const double = (value: number): FloatingNumber => ({ type: "double", value });

export const isExact = (a: Atomic): a is ExactNumber =>
  a.type === "integer" || a.type === "decimal" || a.type === "rational";
export const isFloating = (a: Atomic): a is FloatingNumber => a.type === "double" || a.type === "float";
export const isNumeric = (a: Atomic): a is Numeric => isExact(a) || isFloating(a);
export const isText = (a: Atomic): a is Text => a.type === "string" || a.type === "anyURI";
export const isMoment = (a: Atomic): a is Moment => "instant" in a;
export const isDuration = (a: Atomic): a is Duration => "months" in a;
