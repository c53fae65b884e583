// Callers need not be typed, so what they give is checked at the door.

import { InputError } from "@tyto/limits";

type Kind = readonly [description: string, test: (value: unknown) => boolean];

const flag: Kind = ["true or false", (value) => typeof value === "boolean"];
const text: Kind = ["a string", (value) => typeof value === "string"];
const callback: Kind = ["a function", (value) => typeof value === "function"];
const count: Kind = [
  "a whole number above 0",
  (value) => value === Number.POSITIVE_INFINITY || (Number.isInteger(value) && Number(value) > 0),
];
const oneOf = (...values: unknown[]): Kind => [`one of ${values.join(", ")}`, (value) => values.includes(value)];

/** An option means the same wherever it is taken. */
const OPTIONS: Readonly<Record<string, Kind>> = {
  all: flag,
  assumeConsistent: flag,
  axiom: text,
  base: ["an absolute IRI", (value) => typeof value === "string" && URL.canParse(value)],
  class: text,
  direct: flag,
  individual: text,
  keepConsistent: flag,
  language: text,
  magicSets: flag,
  max: count,
  maxClauses: count,
  maxInvented: count,
  only: oneOf("types", "properties", "same"),
  onlyNew: flag,
  onProgress: callback,
  onWarning: callback,
  remove: flag,
  signal: ["an AbortSignal", (value) => typeof (value as AbortSignal).throwIfAborted === "function"],
  strategy: oneOf("skolem", "pure"),
  strict: flag,
  syntax: oneOf("turtle", "rdfxml", "functional"),
  timeout: ["a number of seconds", (value) => typeof value === "number" && value >= 0],
  uniqueNames: flag,
  workers: count,
};

export function checkOptions(options: unknown): void {
  if (options === undefined) return;
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new InputError(`the options must be an object, not ${describe(options)}`);
  }
  for (const [name, [description, test]] of Object.entries(OPTIONS)) {
    const value: unknown = Reflect.get(options, name);
    if (value === undefined || value === null || test(value)) continue;
    throw new InputError(`the option ${name} must be ${description}, not ${describe(value)}`);
  }
}

export function checkText(value: unknown, what: string): void {
  if (typeof value !== "string") throw new InputError(`${what} must be a string, not ${describe(value)}`);
}

export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  const name = value.constructor?.name ?? "Object";
  return name === "Object" ? `{ ${Object.keys(value).slice(0, 5).join(", ")} }` : `an instance of ${name}`;
}
