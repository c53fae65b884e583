import { describeGaps, instances, Names, readClass } from "@tyto/knowledge";
import { isBlank, isLiteral, type Result, type Row, termOf } from "@tyto/results";
import { answerSparql, claimsOf } from "@tyto/sparql";
import { type Answers, type Cell, isSparql } from "../page-model.ts";
import type { Context } from "./context.ts";
import { labelsOf } from "./labels.ts";

const ROWS_SHOWN = 1000;

/** The first answers to a class expression or a SPARQL query, as the page shows them. */
export async function answers(text: string, { reasoner, limits, warnings }: Context): Promise<Answers> {
  const result = isSparql(text)
    ? await answerSparql(reasoner, text, limits)
    : await instances(reasoner, await readClass(reasoner, text), limits);
  const claims = isSparql(text) ? await claimsOf(reasoner, text) : () => [text.trim()];
  const { columns, batches } = asTable(result);
  const taken: Row[] = [];
  for await (const batch of batches) {
    if (taken.push(...batch.slice(0, ROWS_SHOWN + 1)) > ROWS_SHOWN) break;
  }
  const rows = taken.slice(0, ROWS_SHOWN);

  const iris = rows.flat().filter((node): node is string => !!node && !isLiteral(node) && !isBlank(node));
  const labels = await labelsOf(iris, reasoner, limits);
  const names = new Names(reasoner.vocabulary);
  const cellOf = (node: string, expression: string | undefined): Cell => {
    const term = termOf(node);
    if (term.termType === "BlankNode") return { kind: "name", text: node };
    if (term.termType === "Literal") {
      const datatype = node.endsWith('"') ? undefined : names.short(term.datatype.value);
      return { kind: "literal", text: term.value, detail: term.language ? `@${term.language}` : datatype };
    }
    const claim = expression === undefined ? undefined : { individual: `<${node}>`, class: expression };
    return { kind: "name", text: names.short(node), detail: node, label: labels.get(node), claim };
  };
  const incomplete = result.gaps.length > 0 ? [`Answers may be incomplete: ${describeGaps(result.gaps)}`] : [];
  return {
    columns,
    rows: rows.map((row) => {
      const expressions = claims(row, columns);
      return row.map((node, at) => (node === undefined ? null : cellOf(node, expressions[at])));
    }),
    isCut: taken.length > ROWS_SHOWN,
    warnings: [...incomplete, ...warnings],
  };
}

type Batches = Iterable<readonly Row[]> | AsyncIterable<readonly Row[]>;

function asTable(result: Result): { columns: readonly string[]; batches: Batches } {
  switch (result.kind) {
    case "solutions":
      return { columns: result.variables, batches: result.rows };
    case "triples":
      return { columns: ["subject", "predicate", "object"], batches: result.triples };
    case "boolean":
      return { columns: ["answer"], batches: [[[`"${result.value}"`]]] };
  }
}
