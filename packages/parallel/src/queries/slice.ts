import type { Node } from "@tyto/dlp";
import type { Slice as IdRange } from "@tyto/engine";
import {
  type Clearance,
  clearedBy,
  type Question,
  type Reasoner,
  type Recipe,
  rowsOf,
  type Share,
  shareOf,
  type Tally,
  type Theory,
} from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { SchemaAxiom } from "@tyto/owl";
import { type ResultFormat, writeRows, writeTriples } from "@tyto/results";
import type { Identity } from "./identity.ts";

/** A page ends with the first question that brings it to this many rows. */
const ROWS_A_PAGE = 20_000;

/** What all the slices of one call are about. */
export interface Order {
  /** Names one opening of the files. A worker that has them open under this name does not read them again. */
  readonly opening: string;
  readonly recipe: Recipe;
  /** The definitions that the query adds to the ontology. */
  readonly axioms: readonly SchemaAxiom[];
  readonly identity: Identity;
  readonly clearance: Clearance;
}

/** Some questions, or those answers to each that start in one range of ids. */
export interface Slice {
  readonly questions: readonly Question[];
  readonly range?: IdRange;
  /** Asks for the share of the consistency check in `range`, in place of any answers. */
  readonly isCheck?: boolean;
  /** Asks for text rather than nodes. Triples are N-Triples whatever it is. */
  readonly format?: ResultFormat;
}

export type Batch = readonly (readonly Node[])[] | string;

/**
 * The answers to one or more whole questions, each within some range. So a page holds the same rows whoever makes it, even if an engine were to
 * find them in another order, and a worker that takes over from another neither repeats a row nor skips one.
 */
export interface Page {
  /** None is empty. */
  readonly batches: readonly Batch[];
  readonly isLast: boolean;
  readonly share?: Share;
  /** On the last page from a worker: all its work on the slice. */
  readonly statistics?: Tally;
}

/** The pages of a slice. They come from one engine, so its questions share their work. */
export function* pagesOf(
  reasoner: Reasoner,
  { rules, facts }: Theory,
  clearance: Clearance,
  { questions, range, isCheck, format }: Slice,
  limits: Limits,
): Generator<Page> {
  const evaluator = reasoner.evaluator(rules, facts, clearedBy(clearance, facts));
  if (isCheck && range) {
    yield { batches: [], isLast: true, share: shareOf(evaluator, range, limits) };
    return;
  }
  const batches: Batch[] = [];
  let count = 0;
  for (const slice of evaluator.slices(range)) {
    for (const question of questions) {
      if (count >= ROWS_A_PAGE) {
        yield { batches: batches.splice(0), isLast: false };
        count = 0;
      }
      for (const rows of rowsOf(reasoner, question, limits, { evaluator, slice })) {
        if (rows.length > 0) batches.push(format ? textOf(rows, question, format) : rows);
        count += rows.length;
      }
    }
  }
  yield { batches, isLast: true };
}

function textOf(rows: Node[][], { kind, query }: Question, format: ResultFormat): string {
  return kind === "solutions" ? writeRows(rows, query.variables, format) : writeTriples(rows as [Node, Node, Node][]);
}
