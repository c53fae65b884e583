import { randomUUID } from "node:crypto";
import type { Node } from "@tyto/dlp";
import {
  addTo,
  type Clearance,
  clearanceOf,
  portable,
  type Question,
  type Reasoner,
  type Recipe,
  type Share,
  type Theory,
} from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { ResultFormat } from "@tyto/results";
import type { WorkerPool } from "../pool.ts";
import { Refusal } from "../reply.ts";
import { identityOf } from "./identity.ts";
import { type Batch, type Order, type Page, pagesOf, type Slice } from "./slice.ts";

const openings = new WeakMap<Recipe, string>();

export interface Call {
  readonly pool: WorkerPool;
  readonly recipe: Recipe;
  readonly reasoner: Reasoner;
  readonly theory: Theory;
  readonly questions: readonly Question[];
  readonly limits: Limits;
}

/** One slice's pages. The next is made while the one before is read, and no further, so memory stays bounded. */
interface Source {
  next(): Promise<Page>;
  close(): void;
}

/** A page of each slice in turn, as batches of rows or, given a format, of text. Timing has no say in the order. */
export function answerInSlices(call: Call): AsyncIterable<readonly (readonly Node[])[]>;
export function answerInSlices(call: Call, format: ResultFormat): AsyncIterable<string>;
export async function* answerInSlices(call: Call, format?: ResultFormat): AsyncIterable<Batch> {
  const clearance = clearanceOf(call.reasoner.consistent(call.limits, call.theory));
  const sources = start(call, clearance, { format });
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

/** One round of a consistency check. */
export async function checkInSlices(call: Call, clearance: Clearance): Promise<Share[]> {
  const sources = start(call, clearance, { isCheck: true });
  try {
    const shares: Share[] = [];
    for (const source of sources) {
      const { share, statistics } = await source.next();
      if (statistics) addTo(call.reasoner.statistics, statistics);
      shares.push(share ?? { kind: "indivisible" });
    }
    return shares;
  } finally {
    for (const source of sources) source.close();
  }
}

function start(call: Call, clearance: Clearance, wanted: Pick<Slice, "format" | "isCheck">): Source[] {
  const order = orderOf(call, clearance);
  return divide(call).map((slice, index) =>
    (index === 0 && call.pool.isLocal ? onThisThread : onWorker)(call, order, { ...slice, ...wanted }),
  );
}

/** The calling thread has its code and its files ready, and its answers need not be copied. */
function onThisThread({ reasoner, theory, limits }: Call, { clearance }: Order, slice: Slice): Source {
  const pages = pagesOf(reasoner, theory, clearance, slice, limits);
  return { next: async () => pages.next().value, close: () => {} };
}

function onWorker(call: Call, order: Order, slice: Slice): Source {
  const { pool, limits } = call;
  const job = pool.startJob();
  const inAdvance = (page: Promise<Page>): Promise<Page> => {
    // Its failure is thrown when its turn comes.
    page.catch(() => {});
    return page;
  };
  let coming = inAdvance(job.ask({ kind: "answer", order, slice }));
  let own: Source | undefined;
  return {
    async next(): Promise<Page> {
      try {
        const page = await limits.wait(coming);
        if (!page.isLast) coming = inAdvance(job.ask({ kind: "more" }));
        return page;
      } catch (error) {
        if (!(error instanceof Refusal && pool.isLocal)) throw error;
        // The files have changed since the call began, and only this thread still sees them as they were.
        own ??= onThisThread(call, order, slice);
        return own.next();
      }
    },
    close: () => job.close(),
  };
}

function orderOf({ recipe, reasoner, theory, limits }: Call, clearance: Clearance): Order {
  const opening = openings.get(recipe) ?? randomUUID();
  openings.set(recipe, opening);
  return {
    opening,
    recipe: portable(recipe),
    axioms: theory.axioms,
    identity: identityOf(reasoner, theory, limits),
    clearance,
  };
}

/** By ranges of the candidates where every worker has the same ids for them, and otherwise by questions. */
function divide({ pool: { size }, theory: { facts }, questions }: Call): Slice[] {
  return Array.from({ length: size }, (_, index): Slice => {
    if (facts.idLimit !== undefined) return { questions, range: { from: index / size, to: (index + 1) / size } };
    return { questions: questions.filter((_, at) => at % size === index) };
  }).filter((slice) => slice.range || slice.questions.length > 0);
}
