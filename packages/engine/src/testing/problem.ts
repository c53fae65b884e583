import { encodeLiteral } from "@tyto/datatypes";
import { type Node, parseProgram, type RuleSet, type Term, variablesOf } from "@tyto/dlp";
import { type Facts, short } from "../../../dlp/src/testing/source.ts";
import type { Engine, Query } from "../index.ts";

export interface Problem {
  readonly rules: RuleSet;
  readonly facts: Facts;
}

export const nodeOf = (term: Term): Node => (term.kind === "literal" ? encodeLiteral(term.literal) : term.name);

/** A program whose unary and binary facts are taken out of it and stored. */
export function problemOf(text: string): Problem {
  const program = parseProgram(text);
  const facts: Facts = {};
  const rules = program.rules.filter(({ head: [atom, ...more], body }) => {
    if (body.length + more.length > 0 || atom?.kind !== "predicate" || ![1, 2].includes(atom.terms.length)) return true;
    facts[atom.predicate] ??= [];
    facts[atom.predicate].push(atom.terms.map(nodeOf));
    return false;
  });
  return { rules: { ...program, rules }, facts };
}

/** The body of a rule, as a query for all its variables but `Z`. */
export function queryOf(text: string): Query {
  const [{ body }] = parseProgram(`:- ${text}.`).rules;
  return { variables: variablesOf(body).filter((name) => name !== "Z"), body };
}

/** Sorted rows of short names. A query without variables has one empty row if it holds. */
export function ask(engine: Engine, query: Query, slice?: { index: number; of: number }): string[] {
  const { count, rows } = engine.answer(query, slice);
  const names = engine.nodesOf(rows).map(short);
  const width = query.variables.length;
  return Array.from({ length: count }, (_, row) => names.slice(row * width, (row + 1) * width).join(" ")).sort();
}
