import { decodeLiteral, encodeLiteral, xpath } from "@tyto/datatypes";
import type { Node } from "@tyto/dlp";
import { LimitError } from "@tyto/limits";
import { isLiteral } from "@tyto/results";

/** A term as it was written, or the result of a function, which is spelled only if it ends up in a solution. */
export type Value = Node | xpath.Atomic;

/** Undefined is an error, which spoils one solution at most. */
export type Outcome = Value | undefined;

export type Builtin = (...operands: Value[]) => Outcome;

export function nodeOf(value: Value): Node {
  return typeof value === "string" ? value : encodeLiteral(xpath.toLiteral(value));
}

/** Undefined for an IRI, a blank node, and a literal that is ill-typed, has a language or is of an unknown type. */
export function atomicOf(value: Outcome): xpath.Atomic | undefined {
  if (typeof value !== "string") return value;
  return isLiteral(value) ? attempt(xpath.fromLiteral, decodeLiteral(value)) : undefined;
}

/** To XPath, a number or a year with more digits than an implementation keeps is an error like any other. */
export function attempt<Operands extends unknown[], Result>(
  compute: (...operands: Operands) => Result,
  ...operands: Operands
): Result | undefined {
  try {
    return compute(...operands);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** What the specification calls a string literal. */
export interface Text {
  readonly text: string;
  /** Empty if it has none. */
  readonly language: string;
}

export function textOf(value: Outcome): Text | undefined {
  if (typeof value === "string" && isLiteral(value)) {
    const end = value.lastIndexOf('"');
    if (value[end + 1] !== "^") return { text: value.slice(1, end), language: value.slice(end + 2).toLowerCase() };
  }
  const atomic = atomicOf(value);
  return atomic?.type === "string" ? { text: atomic.value, language: "" } : undefined;
}

/** The text of a string without a language. */
export function simpleTextOf(value: Outcome): string | undefined {
  const found = textOf(value);
  return found?.language === "" ? found.text : undefined;
}

export const textValue = (text: string, language = ""): Node => (language ? `"${text}"@${language}` : `"${text}"`);

/** The effective boolean value. A boolean or a number that is ill-typed is false. */
export function truthOf(value: Outcome): boolean | undefined {
  const atomic = atomicOf(value);
  if (atomic) return atomic.type === "anyURI" ? undefined : xpath.truthOf(atomic);
  if (typeof value !== "string" || !isLiteral(value)) return undefined;
  const { lexical, datatype, language } = decodeLiteral(value);
  if (language) return lexical !== "";
  return xpath.isNumberOrBoolean(datatype) ? false : undefined;
}

export const truthValue = (truth: boolean | undefined): Outcome =>
  truth === undefined ? undefined : xpath.boolean(truth);
