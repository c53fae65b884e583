import { answerDlQuery } from "@tyto/hierarchy";
import { describeGaps, Labels, localName, Names, readClass } from "@tyto/knowledge";
import { LimitError } from "@tyto/limits";
import { classToManchester } from "@tyto/owl";
import { isBlank, isLiteral, type Result, type ResultFormat, type Row, termOf, writeResult } from "@tyto/results";
import { answerSparql, claimsOf } from "@tyto/sparql";
import { type Answers, type Cell, type Claim, isSparql, type Question } from "../page-model.ts";
import type { Context } from "./context.ts";

const ROWS_SHOWN = 10_000;
const DOWNLOAD_CHARACTERS = 100_000_000;

interface Asked {
  readonly result: Result;
  /** For each column of a row, what the row says of the name there. */
  claimsIn(row: Row, columns: readonly string[]): (Claim | undefined)[];
  readonly emptiness?: Claim;
}

/** The first answers to a class expression or a SPARQL query, as the page shows them. */
export async function answers(question: Question, context: Context): Promise<Answers> {
  const { reasoner, warnings } = context;
  const { result, claimsIn, emptiness } = await ask(question, context);
  const { columns, batches } = asTable(result);
  const taken: Row[] = [];
  for await (const batch of batches) {
    if (taken.push(...batch.slice(0, ROWS_SHOWN + 1)) > ROWS_SHOWN) break;
  }
  const rows = taken.slice(0, ROWS_SHOWN);

  const iris = rows.flat().filter((node): node is string => !!node && !isLiteral(node) && !isBlank(node));
  const labels = new Labels(reasoner).of(iris);
  const names = new Names(reasoner.vocabulary);
  const cellOf = (node: string, claim: Claim | undefined): Cell => {
    const term = termOf(node);
    if (term.termType === "BlankNode") return { kind: "name", text: node };
    if (term.termType === "Literal") {
      const datatype = node.endsWith('"') ? undefined : names.short(term.datatype.value);
      return { kind: "literal", text: term.value, detail: term.language ? `@${term.language}` : datatype };
    }
    const text = names.short(node);
    const label = labels.get(node) ?? ((text.startsWith("<") && localName(node)) || undefined);
    return { kind: "name", text, detail: node, label, claim };
  };
  const incomplete = result.gaps.length > 0 ? [`Answers may be incomplete: ${describeGaps(result.gaps)}`] : [];
  return {
    columns,
    rows: rows.map((row) => {
      const claims = claimsIn(row, columns);
      return row.map((node, at) => (node === undefined ? null : cellOf(node, claims[at])));
    }),
    isCut: taken.length > ROWS_SHOWN,
    isGraph: result.kind === "triples",
    warnings: emptiness ? incomplete : [...incomplete, ...warnings],
    emptiness,
  };
}

export async function download(question: Question, format: ResultFormat, context: Context): Promise<string> {
  let text = "";
  for await (const piece of writeResult((await ask(question, context)).result, format)) {
    text += piece;
    if (text.length > DOWNLOAD_CHARACTERS) {
      throw new LimitError("the page downloads up to 100 MB; the endpoint and `tyto query` have no such limit");
    }
  }
  return text;
}

async function ask({ text, show = "instances", direct }: Question, { reasoner, limits }: Context): Promise<Asked> {
  if (isSparql(text)) {
    const result = await answerSparql(reasoner, text, limits);
    const classesIn = await claimsOf(reasoner, text);
    const claimsIn: Asked["claimsIn"] = (row, columns) =>
      classesIn(row, columns).map((each, at) => (each ? { individual: `<${row[at]}>`, class: each } : undefined));
    return { result, claimsIn };
  }
  const expression = await readClass(reasoner, text);
  const result = await answerDlQuery(reasoner, expression, { show, direct }, limits);
  const asked = classToManchester(expression, (iri) => `<${iri}>`);
  const claimOf = (name: string): Claim | undefined => {
    if (show === "instances") return { individual: name, class: asked };
    if (show === "subclasses") return { axiom: `${name} SubClassOf ${asked}` };
    if (show === "superclasses") return { axiom: `${asked} SubClassOf ${name}` };
    if (result.isUnsatisfiable) return { class: name };
    return name === asked ? undefined : { axiom: `${name} EquivalentTo ${asked}` };
  };
  const emptiness = result.isUnsatisfiable ? { class: asked } : undefined;
  return { result, claimsIn: ([iri]) => [claimOf(`<${iri}>`)], emptiness };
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
