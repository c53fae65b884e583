import { isVariable, type PatternTerm } from "../plain.ts";
import type { Expression, Operation } from "./model.ts";

type Part = Operation | Expression;

export const isNameable = (variable: string): boolean => !/^\?(_:|#)/.test(variable);

function childrenOf(part: Part): readonly Part[] {
  switch (part.kind) {
    case "basic":
    case "values":
    case "term":
      return [];
    case "join":
    case "union":
      return part.inputs;
    case "leftJoin":
      return [part.left, part.right, ...part.conditions];
    case "minus":
      return [part.left, part.right];
    case "filter":
      return [part.input, ...part.conditions];
    case "extend":
      return [part.input, part.expression];
    case "group":
      return [part.input, ...part.aggregates.flatMap(({ operand }) => operand ?? [])];
    case "order":
      return [part.input, ...part.orderings.map(({ expression }) => expression)];
    case "call":
      return part.operands;
    case "cast":
      return [part.operand];
    case "exists":
      return [part.pattern];
    default:
      return [part.input];
  }
}

/** Every operation and expression within one, itself included. */
export function partsOf(whole: Part): Part[] {
  const parts = [whole];
  for (const part of parts) for (const child of childrenOf(part)) parts.push(child);
  return parts;
}

/** The terms that a part has itself, and not by its children. */
export function termsOf(part: Part): PatternTerm[] {
  switch (part.kind) {
    case "basic":
      return [...part.triples.flat(), ...part.paths.flatMap(([subject, , object]) => [subject, object])];
    case "values":
      return [...part.variables, ...part.solutions.flatMap(Object.values)];
    case "term":
      return [part.term];
    case "extend":
      return [part.variable];
    default:
      return [];
  }
}

export const variablesAmong = (terms: readonly PatternTerm[]): string[] => [...new Set(terms.filter(isVariable))];
export const variablesWithin = (part: Part): string[] => variablesAmong(partsOf(part).flatMap(termsOf));

/** The variables that an operation may bind. */
export function scopeOf(operation: Operation): readonly string[] {
  switch (operation.kind) {
    case "basic":
      return variablesAmong(termsOf(operation));
    case "values":
    case "project":
      return operation.variables;
    case "join":
    case "union":
      return variablesAmong(operation.inputs.flatMap(scopeOf));
    case "leftJoin":
      return variablesAmong([operation.left, operation.right].flatMap(scopeOf));
    case "minus":
      return scopeOf(operation.left);
    case "extend":
      return [...scopeOf(operation.input), operation.variable];
    case "group":
      return [...operation.keys, ...operation.aggregates.map(({ variable }) => variable)];
    default:
      return scopeOf(operation.input);
  }
}

/**
 * The variables whose values matter outside the one basic pattern that binds them.
 *
 * @param wanted Those that the form of the query takes.
 */
export function exportedVariables(whole: Operation, wanted: readonly PatternTerm[]): Set<string> {
  const matched = new Set<string>();
  const exported = new Set(wanted);
  for (const part of partsOf(whole)) {
    for (const name of part.kind === "basic" ? scopeOf(part) : []) (matched.has(name) ? exported : matched).add(name);
    for (const name of readBy(part)) exported.add(name);
  }
  return exported;
}

function readBy(part: Part): readonly string[] {
  if (part.kind === "project" || part.kind === "values") return part.variables;
  if (part.kind !== "group") return part.kind === "basic" ? [] : termsOf(part);
  return part.aggregates.some(({ distinct, operand }) => distinct && !operand) ? scopeOf(part.input) : part.keys;
}
