import { localName } from "@tyto/knowledge";
import { InputError } from "@tyto/limits";
import type { QueryContext } from "../plain.ts";

/** A query or an update as it was written. */
export interface Source {
  readonly text: string;
  readonly context: QueryContext;
}

export function errorAtName(source: Source, iri: string, reason: string): InputError {
  return errorAt(source, new RegExp(`[:/#<]${localName(iri).replace(/\W/g, "\\$&")}(?!\\w)`), reason);
}

export function errorAtKeyword(source: Source, keyword: string, reason: string): InputError {
  return errorAt(source, new RegExp(`(?<![\\w?$:/#])${keyword}\\b`, "i"), reason);
}

export function errorAtVariable(source: Source, name: string, reason: string): InputError {
  return errorAt(source, new RegExp(`[?$]${name.slice(1)}(?!\\w)`), reason);
}

/** The syntax tree keeps no positions, so the line is the first, comments aside, on which the culprit is written. */
function errorAt({ text, context }: Source, culprit: RegExp, reason: string): InputError {
  const at = text.split("\n").findIndex((line) => culprit.test(line.replace(/(^|\s)#.*/, "")));
  return new InputError(reason, { file: context.file ?? "query", line: at < 0 ? undefined : at + 1 });
}
