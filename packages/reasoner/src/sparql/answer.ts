import { InputError } from "@tyto/datatypes";
import type { Job } from "../job.ts";
import type { Reasoner } from "../reasoning/reasoner.ts";
import type { Result } from "../results/result.ts";
import type { QueryContext } from "./plain.ts";
import { answerPlain, isAboutFacts } from "./plain-answer.ts";
import { parseQuickly } from "./quick-parser.ts";

/** The certain answers to a SPARQL query. It may use the prefixes of the knowledge base without declaring them. */
export async function answerSparql(reasoner: Reasoner, text: string, job: Job, file?: string): Promise<Result> {
  // With no default prefix, `:name` is left as the relative IRI `name`, which is then looked up as a local name.
  const prefixes = { "": "", ...reasoner.vocabulary.prefixes };
  const context: QueryContext = { prefixes, base: reasoner.settings.base, file };
  let query = parseQuickly(text, context);
  if (!query) {
    const { parseSparql, plainQueryOf } = await import("./parser.ts");
    query = plainQueryOf(parseSparql(text, context), context);
  }
  if (query?.patterns.every((pattern) => isAboutFacts(pattern, reasoner))) return answerPlain(reasoner, query, job);
  throw new InputError("only SELECT and ASK over a basic graph pattern of named classes and properties are supported", {
    file,
  });
}
