import type { Node } from "@tyto/dlp";
import type { Answers, Question, Theory, Workers } from "@tyto/knowledge";
import type { WorkerPool } from "./pool.ts";
import type { Call } from "./queries/sender.ts";

/** Puts a pool at the service of a knowledge base. The code for each kind of work is loaded when it is first asked for. */
export function workersOf(pool: WorkerPool): Workers {
  return {
    async compile(axioms, options, limits) {
      return (await import("./saturation/sender.ts")).compileOn(pool, axioms, options, limits);
    },
    sharing(reasoner, limits) {
      const { recipe, theory } = reasoner;
      const call = recipe && { pool, recipe, reasoner, theory, questions: [], limits };
      return call && (async (start) => (await import("./queries/sender.ts")).checkInSlices(call, start));
    },
    answer(reasoner, theory, questions, limits) {
      const { recipe } = reasoner;
      if (!recipe || !isDivisible(questions, theory)) return undefined;
      return inSlices({ pool, recipe, reasoner, theory, questions, limits });
    },
  };
}

/** Without ids that all workers share, each slice of a query would be as much work as the whole. */
function isDivisible(questions: readonly Question[], { facts }: Theory): boolean {
  const enough = facts.idLimit === undefined ? 2 : 1;
  return questions.length >= enough && questions.every(({ query }) => query.variables.length > 0);
}

function inSlices(call: Call): Answers {
  return {
    rows: {
      async *[Symbol.asyncIterator](): AsyncIterator<readonly (readonly Node[])[]> {
        yield* (await import("./queries/sender.ts")).answerInSlices(call);
      },
    },
    async *written(format): AsyncIterable<string> {
      yield* (await import("./queries/sender.ts")).answerInSlices(call, format);
    },
  };
}
