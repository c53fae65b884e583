import { randomUUID } from "node:crypto";
import { resolve } from "node:path";
import type { Node } from "@tyto/dlp";
import type { Job } from "../job.ts";
import { addTo } from "../reasoning/evaluator.ts";
import type { Recipe } from "../reasoning/inputs.ts";
import type { Reasoner, Theory } from "../reasoning/reasoner.ts";
import type { ResultFormat } from "../results/formats.ts";
import type { Question } from "../tasks/question.ts";
import type { Crew } from "./crew.ts";
import { identityOf } from "./identity.ts";
import { type Batch, type Order, type Page, type Part, pagesOf } from "./part.ts";
import { Refusal } from "./reply.ts";

const openings = new WeakMap<Recipe, string>();

export interface Call {
  readonly crew: Crew;
  readonly recipe: Recipe;
  readonly reasoner: Reasoner;
  readonly theory: Theory;
  readonly questions: readonly Question[];
  readonly job: Job;
}

/** One part's pages. The next is made while the one before is read, and no further, so memory stays bounded. */
interface Source {
  next(): Promise<Page>;
  close(): void;
}

/** A page of each part in turn, as batches of rows or, given a format, of text. Timing has no say in the order. */
export function answerInParts(call: Call): AsyncIterable<readonly (readonly Node[])[]>;
export function answerInParts(call: Call, format: ResultFormat): AsyncIterable<string>;
export async function* answerInParts(call: Call, format?: ResultFormat): AsyncIterable<Batch> {
  const order = orderOf(call);
  const sources = divide(call).map((part, index) =>
    (index === 0 && call.crew.isLocal ? onThisThread : onWorker)(call, order, { ...part, format }),
  );
  try {
    while (sources.length > 0) {
      const { batches, isLast, statistics } = await sources[0].next();
      const [source] = sources.splice(0, 1);
      if (isLast) source.close();
      else sources.push(source);
      if (statistics) addTo(call.reasoner.statistics, statistics);
      yield* batches;
    }
  } finally {
    for (const source of sources) source.close();
  }
}

/** The calling thread has its code and its files at hand, and its answers need not be copied. */
function onThisThread({ reasoner, theory, job }: Call, { clearance }: Order, part: Part): Source {
  const pages = pagesOf(reasoner, theory, clearance, part, job);
  return { next: async () => pages.next().value, close: () => {} };
}

function onWorker(call: Call, order: Order, part: Part): Source {
  const { crew, job } = call;
  const conversation = crew.converse();
  const inAdvance = (page: Promise<Page>): Promise<Page> => {
    // Its failure is thrown when its turn comes.
    page.catch(() => {});
    return page;
  };
  let coming = inAdvance(conversation.ask({ kind: "answer", order, part }));
  let own: Source | undefined;
  return {
    async next(): Promise<Page> {
      try {
        const page = await job.wait(coming);
        if (!page.isLast) coming = inAdvance(conversation.ask({ kind: "more" }));
        return page;
      } catch (error) {
        if (!(error instanceof Refusal && crew.isLocal)) throw error;
        // The files have changed since the call began, and only this thread still sees them as they were.
        own ??= onThisThread(call, order, part);
        return own.next();
      }
    },
    close: () => conversation.close(),
  };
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
function divide({ crew: { size }, theory: { facts }, questions }: Call): Part[] {
  return Array.from({ length: size }, (_, index): Part => {
    if (facts.idLimit !== undefined) return { questions, slice: { index, of: size } };
    return { questions: questions.filter((_, at) => at % size === index) };
  }).filter((part) => part.questions.length > 0);
}
