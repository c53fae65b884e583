import { type Node, SAME_AS } from "@tyto/dlp";
import type { Query } from "@tyto/engine";
import type { Job } from "../job.ts";
import type { Call } from "../parallel/divide.ts";
import type { Reasoner, Theory } from "../reasoning/reasoner.ts";
import type { Batches, Written } from "../results/result.ts";
import { type MatchOptions, match } from "./match.ts";

/** A conjunctive query and what to make of its answers, as plain data that can go to a worker. */
export type Question =
  | { readonly kind: "solutions"; readonly query: Query; readonly repeats?: boolean }
  /** The first variable is the subject. The object is the second, unless one is given. */
  | { readonly kind: "triples"; readonly query: Query; readonly predicate: Node; readonly object?: Node };

/** To be read once, in one of the two ways. */
export interface Answers {
  readonly rows: Batches<readonly Node[]>;
  readonly written?: Written;
}

/**
 * The answers to questions of one kind, by the job's crew if it has one and the work can be divided. An inconsistency
 * is thrown at once; the rest of the reasoning may wait until the answers are read.
 */
export function ask(reasoner: Reasoner, theory: Theory, questions: readonly Question[], job: Job): Answers {
  const evaluator = reasoner.consistent(job, theory);
  const { crew } = job;
  const { recipe } = reasoner;
  if (crew && recipe && isDivisible(questions, theory))
    return inParts({ crew, recipe, reasoner, theory, questions, job });
  if (questions[0]?.kind === "solutions" && questions.length === 1) {
    return { rows: rowsOf(reasoner, questions[0], job, { evaluator }) };
  }
  function* rows(): Iterable<Node[][]> {
    for (const question of questions) yield* rowsOf(reasoner, question, job, { evaluator });
  }
  return { rows: rows() };
}

/** The answers to one question, on this thread. */
export function rowsOf(reasoner: Reasoner, question: Question, job: Job, options: MatchOptions): Iterable<Node[][]> {
  if (question.kind === "solutions")
    return match(reasoner, question.query, job, { ...options, repeats: question.repeats });
  return triplesOf(match(reasoner, question.query, job, options), question.predicate, question.object);
}

function* triplesOf(batches: Iterable<Node[][]>, predicate: Node, fixed: Node | undefined): Iterable<Node[][]> {
  for (const rows of batches) {
    const pairs = predicate === SAME_AS ? rows.filter(([subject, object]) => subject !== object) : rows;
    yield pairs.map(([subject, object]) => [subject, predicate, fixed ?? object]);
  }
}

/** Without ids that all workers share, each slice of a query would be as much work as the whole. */
function isDivisible(questions: readonly Question[], { facts }: Theory): boolean {
  const enough = facts.idLimit === undefined ? 2 : 1;
  return questions.length >= enough && questions.every(({ query }) => query.variables.length > 0);
}

function inParts(call: Call): Answers {
  const divide = (): Promise<typeof import("../parallel/divide.ts")> => import("../parallel/divide.ts");
  return {
    rows: {
      async *[Symbol.asyncIterator](): AsyncIterator<readonly (readonly Node[])[]> {
        yield* (await divide()).answerInParts(call);
      },
    },
    async *written(format): AsyncIterable<string> {
      yield* (await divide()).answerInParts(call, format);
    },
  };
}
