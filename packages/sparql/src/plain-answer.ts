import { ask, match, type Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { Row, Table, Truth } from "@tyto/results";
import { bodyOf, resolveNames } from "./facts.ts";
import { components, type PlainQuery, variablesIn } from "./plain.ts";
import { inBatches, mapBatches, paced, slice } from "./solutions.ts";

type Rows = Iterable<readonly Row[]>;

export function answerPlain(reasoner: Reasoner, query: PlainQuery, limits: Limits): Table | Truth {
  const { form, variables, distinct, offset, limit } = query;
  const { gaps } = reasoner.theory;
  const patterns = resolveNames(query.patterns, reasoner, limits);
  const repeats = form === "select" ? !distinct : offset > 0;
  const factors = components(patterns).map((factor) => ({
    variables: variables.filter((name) => variablesIn(factor).includes(name)),
    body: bodyOf(factor),
  }));
  const isWhole = form === "select" && offset === 0 && limit === Number.POSITIVE_INFINITY;
  if (isWhole && factors.length === 1 && factors[0].variables.length === variables.length) {
    const answers = ask(reasoner, reasoner.theory, [{ kind: "solutions", query: factors[0], repeats }], limits);
    return { kind: "solutions", variables, ...answers, gaps };
  }
  reasoner.consistent(limits);
  const matches = factors.map((factor) => match(reasoner, factor, limits, { repeats }));
  const rows = slice(matches.length === 1 ? matches[0] : inBatches(product(matches, limits)), offset, limit);
  if (form === "ask") return { kind: "boolean", value: hasAny(rows), gaps };
  const bound = factors.flatMap((factor) => factor.variables);
  // A selected variable that the pattern does not have leaves a hole.
  const columns = variables.map((name) => bound.indexOf(name));
  const arranged = mapBatches(rows, (batch) => batch.map((row) => columns.map((column) => row[column])));
  return { kind: "solutions", variables, rows: paced(arranged, limits), gaps };
}

/** Patterns that share no variable are answered apart, and their cross product is made only as far as it is read. */
function* product([first = [[[]]], ...others]: readonly Rows[], limits: Limits): Iterable<Row> {
  const tables = others.map((batches) => [...batches].flat());
  if (tables.some((table) => table.length === 0)) return;
  function* extend(row: Row, at: number): Iterable<Row> {
    if (at === tables.length) return yield row;
    limits.checkpoint();
    for (const more of tables[at]) yield* extend(row.concat(more), at + 1);
  }
  for (const batch of first) for (const row of batch) yield* extend(row, 0);
}

function hasAny(batches: Rows): boolean {
  for (const batch of batches) if (batch.length > 0) return true;
  return false;
}
