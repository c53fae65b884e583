import { encodeLiteral } from "@tyto/datatypes";
import {
  type FactSource,
  type Id,
  makeId,
  type Node,
  parseProgram,
  type RuleSet,
  Sort,
  type Term,
  variablesOf,
} from "@tyto/dlp";
import { type Facts, short, sourceOf } from "../../../dlp/src/testing/source.ts";
import type { Engine, Query, Slice } from "../index.ts";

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

/**
 * A source that can be read by ranges of ids, as a database can.
 *
 * @param dictionary gives the ids, if they are to be those of another source
 */
export function storeOf(facts: Facts, dictionary: FactSource = sourceOf({})): FactSource & { idLimit: Id } {
  const tables = new Map(
    Object.entries(facts).map(([name, rows]) => [name, rows.map((row) => row.map(dictionary.idOf))]),
  );
  const predicates = [...tables].map(([name, rows]) => ({ name, arity: rows[0].length as 1 | 2, count: rows.length }));
  const where = (name: string, keep: (row: Id[]) => boolean): Int32Array[] => [
    Int32Array.from((tables.get(name) ?? []).filter(keep).flat()),
  ];
  return {
    ...dictionary,
    idLimit: makeId((Math.max(0, ...[...tables.values()].flat(2)) >> 2) + 1, Sort.iri),
    predicates: () => predicates,
    scan: ({ name }) => where(name, () => true),
    probe: ({ name }, column, keys) => where(name, (row) => keys.includes(row[column])),
    scanIds: ({ name }, column, { from, to }) => where(name, (row) => row[column] >= from && row[column] < to),
  };
}

/** The body of a rule, as a query for all its variables but `Z`. */
export function queryOf(text: string): Query {
  const [{ body }] = parseProgram(`:- ${text}.`).rules;
  return { variables: variablesOf(body).filter((name) => name !== "Z"), body };
}

/** Sorted rows of short names. A query without variables has one empty row if it holds. */
export function ask(engine: Engine, query: Query, slice?: Slice): string[] {
  const { count, rows } = engine.answer(query, slice);
  const names = engine.nodesOf(rows).map(short);
  const width = query.variables.length;
  return Array.from({ length: count }, (_, row) => names.slice(row * width, (row + 1) * width).join(" ")).sort();
}
