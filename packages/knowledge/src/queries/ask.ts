import { type Node, SAME_AS } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import type { Evaluator } from "../consistency/evaluator.ts";
import type { Theory } from "../ontology/theory.ts";
import type { Reasoner } from "../reasoner.ts";
import { type MatchOptions, match } from "./match.ts";
import type { Answers, Question } from "./question.ts";

/**
 * The answers to questions of one kind, by the workers if there are any and the work can be divided. An inconsistency
 * is thrown at once; the rest of the reasoning may wait until the answers are read.
 */
export function ask(reasoner: Reasoner, theory: Theory, questions: readonly Question[], limits: Limits): Answers {
  const evaluator = reasoner.consistent(limits, theory);
  const divided = reasoner.workers?.answer(reasoner, theory, questions, limits);
  if (divided) return divided;
  if (questions[0]?.kind === "solutions" && questions.length === 1) {
    return { rows: rowsOf(reasoner, questions[0], limits, { evaluator }) };
  }
  return { rows: rowsOfAll(reasoner, questions, limits, evaluator) };
}

/** The answers to questions, on this thread. Those about one slice share their work, so each slice gets all of them. */
function* rowsOfAll(
  reasoner: Reasoner,
  questions: readonly Question[],
  limits: Limits,
  evaluator: Evaluator,
): Iterable<Node[][]> {
  for (const slice of evaluator.slices()) {
    for (const question of questions) yield* rowsOf(reasoner, question, limits, { evaluator, slice });
  }
}

/** The answers to one question, on this thread. */
export function rowsOf(
  reasoner: Reasoner,
  question: Question,
  limits: Limits,
  options: MatchOptions,
): Iterable<Node[][]> {
  if (question.kind === "solutions")
    return match(reasoner, question.query, limits, { ...options, repeats: question.repeats });
  return triplesOf(match(reasoner, question.query, limits, options), question.predicate, question.object);
}

function* triplesOf(batches: Iterable<Node[][]>, predicate: Node, fixed: Node | undefined): Iterable<Node[][]> {
  for (const rows of batches) {
    const pairs = predicate === SAME_AS ? rows.filter(([subject, object]) => subject !== object) : rows;
    yield pairs.map(([subject, object]) => [subject, predicate, fixed ?? object]);
  }
}
