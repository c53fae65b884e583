import { randomUUID } from "node:crypto";
import { resolve } from "node:path";
import type { Node } from "@tyto/dlp";
import type { Job } from "../job.ts";
import { addTo } from "../reasoning/evaluator.ts";
import type { Recipe } from "../reasoning/inputs.ts";
import type { Reasoner, Theory } from "../reasoning/reasoner.ts";
import type { ResultFormat } from "../results/formats.ts";
import { termsOf } from "../schema/atoms.ts";
import type { Question } from "../tasks/question.ts";
import type { Crew } from "./crew.ts";
import { identityOf } from "./identity.ts";
import { type Answered, answerPart, type Order, type Part } from "./part.ts";
import { Refusal } from "./reply.ts";

/** A part is answered whole before any of it is sent, so this bounds a worker's memory and what a crash loses. */
const FACTS_A_PART = { solutions: 2_000_000, triples: 250_000 } as const;
/** Parts under way for each worker: one to work on, and one so that it need not wait for the reader. */
const PARTS_AHEAD = 2;

const openings = new WeakMap<Recipe, string>();

export interface Call {
  readonly crew: Crew;
  readonly recipe: Recipe;
  readonly reasoner: Reasoner;
  readonly theory: Theory;
  readonly questions: readonly Question[];
  readonly job: Job;
}

/** The answers of all parts, in the order of the parts: as batches of rows or, given a format, of text. */
export function answerInParts(call: Call): AsyncIterable<readonly (readonly Node[])[]>;
export function answerInParts(call: Call, format: ResultFormat): AsyncIterable<string>;
export async function* answerInParts(call: Call, format?: ResultFormat): AsyncIterable<Answered["batches"][number]> {
  const { crew, reasoner, theory, job } = call;
  const order = orderOf(call);
  const start = (part: Part): { part: Part; answered: Promise<Answered>; close(): void } => {
    const { ask, close } = crew.converse();
    const answered = ask({ kind: "answer", order, part });
    answered.then(close, close);
    return { part, answered, close };
  };
  const parts = divide(call).map((part) => ({ ...part, format }));
  const underWay = parts.splice(0, PARTS_AHEAD * crew.size).map(start);
  try {
    while (underWay.length > 0) {
      const [{ part, answered }] = underWay;
      let batches: Answered["batches"];
      try {
        const reply = await job.wait(answered);
        addTo(reasoner.statistics, reply.statistics);
        batches = reply.batches;
      } catch (error) {
        if (!(error instanceof Refusal && crew.isLocal)) throw error;
        // The files have changed since the call began, and only this thread still sees them as they were.
        batches = answerPart(reasoner, theory, order.clearance, part, job);
      }
      underWay.shift();
      underWay.push(...parts.splice(0, 1).map(start));
      yield* batches;
    }
  } finally {
    for (const { close } of underWay) close();
  }
}

function orderOf({ recipe, reasoner, theory, job }: Call): Order {
  const opening = openings.get(recipe) ?? randomUUID();
  openings.set(recipe, opening);
  const { base, strategy, maxClauses, mapping, uniqueNames, magicSets } = recipe.settings;
  const settings = { base, strategy, maxClauses, mapping: mapping && resolve(mapping), uniqueNames, magicSets };
  return {
    opening,
    recipe: { ...recipe, files: recipe.files.map((file) => resolve(file)), settings },
    axioms: theory.axioms,
    identity: identityOf(reasoner, theory, job),
    clearance: reasoner.consistent(job, theory).options,
  };
}

/** By slices of the candidates where every worker has the same ids for them, and otherwise by questions. */
function divide({ crew, theory: { facts }, questions }: Call): Part[] {
  const size = facts.predicates().reduce((sum, { count }) => sum + count, 0);
  // What a query that names an individual reads does not shrink with the slice.
  const isSelective = questions.every(({ query }) => query.body.flatMap(termsOf).some((t) => t.kind === "individual"));
  const turns = isSelective ? 1 : Math.ceil(size / FACTS_A_PART[questions[0].kind] / crew.size);
  const of = crew.size * Math.max(1, turns);
  if (facts.idLimit !== undefined)
    return Array.from({ length: of }, (_, index) => ({ questions, slice: { index, of } }));
  return Array.from({ length: Math.min(of, questions.length) }, (_, index) => ({
    questions: questions.filter((_, at) => at % of === index),
  }));
}
