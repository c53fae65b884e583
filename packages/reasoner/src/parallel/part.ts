import type { Node } from "@tyto/dlp";
import type { Slice } from "@tyto/engine";
import type { SchemaAxiom } from "@tyto/owl";
import type { Job } from "../job.ts";
import type { EvaluatorOptions, Tally } from "../reasoning/evaluator.ts";
import type { Recipe } from "../reasoning/inputs.ts";
import type { Reasoner, Theory } from "../reasoning/reasoner.ts";
import { type ResultFormat, writeRows } from "../results/formats.ts";
import { writeTriples } from "../results/n-triples.ts";
import { type Question, rowsOf } from "../tasks/question.ts";
import type { Identity } from "./identity.ts";

/** What all the parts of one call are about. */
export interface Order {
  /** Names one opening of the files. A worker that has them open under this name does not read them again. */
  readonly opening: string;
  readonly recipe: Recipe;
  /** The definitions that the query adds to the ontology. */
  readonly axioms: readonly SchemaAxiom[];
  readonly identity: Identity;
  /** What the consistency check found, so that no worker repeats it. */
  readonly clearance: EvaluatorOptions;
}

/** Some questions, or one slice of the answers to each. */
export interface Part {
  readonly questions: readonly Question[];
  readonly slice?: Slice;
  /** Asks for text rather than nodes. Triples are N-Triples whatever it is. */
  readonly format?: ResultFormat;
}

export interface Answered {
  /** None is empty. */
  readonly batches: readonly (readonly (readonly Node[])[] | string)[];
  readonly statistics: Tally;
}

/** Each part has an engine of its own: memory stays flat, and its answers come in one order whoever takes it. */
export function answerPart(
  reasoner: Reasoner,
  { rules, facts }: Theory,
  clearance: EvaluatorOptions,
  { questions, slice, format }: Part,
  job: Job,
): Answered["batches"] {
  const evaluator = reasoner.evaluator(rules, facts, clearance);
  const batches: Answered["batches"][number][] = [];
  for (const question of questions) {
    for (const rows of rowsOf(reasoner, question, job, { evaluator, slice })) {
      if (rows.length === 0) continue;
      if (!format) batches.push(rows);
      else if (question.kind === "solutions") batches.push(writeRows(rows, question.query.variables, format));
      else batches.push(writeTriples(rows as [Node, Node, Node][]));
    }
  }
  return batches;
}
