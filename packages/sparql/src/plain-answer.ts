import { DIFFERENT_FROM, variablesOf } from "@tyto/dlp";
import { ask, match, type Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { Row, Table, Truth } from "@tyto/results";
import { bodyOf, resolveNames } from "./facts.ts";
import type { PlainQuery } from "./plain.ts";

export function answerPlain(reasoner: Reasoner, query: PlainQuery, limits: Limits): Table | Truth {
  const { form, variables, distinct, offset, limit } = query;
  const gaps = query.patterns.some(([, predicate]) => predicate === DIFFERENT_FROM)
    ? reasoner.allGaps()
    : reasoner.theory.gaps;
  const body = bodyOf(resolveNames(query.patterns, reasoner, limits));
  const inBody = variablesOf(body);
  const bound = variables.filter((name) => inBody.includes(name));
  const repeats = form === "select" ? !distinct : offset > 0;
  if (form === "select" && bound.length === variables.length && offset === 0 && limit === Number.POSITIVE_INFINITY) {
    const answers = ask(
      reasoner,
      reasoner.theory,
      [{ kind: "solutions", query: { variables, body }, repeats }],
      limits,
    );
    return { kind: "solutions", variables, ...answers, gaps };
  }
  const rows = window(match(reasoner, { variables: bound, body }, limits, { repeats }), offset, limit);
  if (form === "ask") return { kind: "boolean", value: !rows.next().done, gaps };
  return {
    kind: "solutions",
    variables,
    rows: bound.length < variables.length ? spread(rows, bound, variables) : rows,
    gaps,
  };
}

/** OFFSET and LIMIT. It gives no empty batch. */
function* window(batches: Iterable<readonly Row[]>, offset: number, limit: number): Generator<readonly Row[]> {
  let position = 0;
  for (const batch of batches) {
    const part = batch.slice(Math.max(0, offset - position), offset + limit - position);
    if (part.length > 0) yield part;
    position += batch.length;
    if (position >= offset + limit) return;
  }
}

/** Leaves a hole for each selected variable that the pattern does not have. */
function* spread(batches: Iterable<readonly Row[]>, from: readonly string[], to: readonly string[]): Iterable<Row[]> {
  const columns = to.map((name) => from.indexOf(name));
  for (const batch of batches) yield batch.map((row) => columns.map((column) => row[column]));
}
