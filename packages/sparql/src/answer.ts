import type { Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { Result } from "@tyto/results";
import { isAboutFacts } from "./facts.ts";
import type { PlainQuery, QueryContext } from "./plain.ts";
import { answerPlain } from "./plain-answer.ts";
import { parseQuickly } from "./syntax/quick-parser.ts";
import type { UpdateOperation } from "./update/model.ts";

/**
 * The certain answers to a SPARQL query. It may use the prefixes of the knowledge base without declaring them.
 * Loading is most of the time of a selective query, so each way to answer is tried before the next is loaded.
 */
export async function answerSparql(reasoner: Reasoner, text: string, limits: Limits, file?: string): Promise<Result> {
  const context = contextOf(reasoner, file);
  const isForEngine = (query?: PlainQuery): query is PlainQuery =>
    !!query?.patterns.every((pattern) => isAboutFacts(pattern, reasoner));

  const quick = parseQuickly(text, context);
  if (isForEngine(quick)) return answerPlain(reasoner, quick, limits);

  const { parseQuery, plainQueryOf } = await import("./syntax/parser.ts");
  const tree = parseQuery(text, context);
  const plain = plainQueryOf(tree, context);
  if (isForEngine(plain)) return answerPlain(reasoner, plain, limits);

  const { answerFull } = await import("./full-answer.ts");
  return answerFull(reasoner, tree, { text, context }, limits);
}

/**
 * The operations of a SPARQL 1.1 Update request, to be applied in order. Whatever can be seen to be wrong with any of
 * them is thrown here, before the first is applied.
 */
export async function parseUpdate(
  reasoner: Reasoner,
  text: string,
  limits: Limits,
  file = "update",
): Promise<UpdateOperation[]> {
  const { operationsOf } = await import("./update/request.ts");
  const operations = operationsOf(reasoner, { text, context: contextOf(reasoner, file) });
  limits.checkpoint();
  return operations;
}

/** Loads now what `answerSparql` would load on demand. */
export async function loadSparql(): Promise<void> {
  await Promise.all([import("./syntax/parser.ts"), import("./full-answer.ts"), import("./schema/relations.ts")]);
}

/** With no default prefix, `:name` is left as the relative IRI `name`, which is then looked up as a local name. */
export function contextOf({ vocabulary, settings }: Reasoner, file?: string): QueryContext {
  return { prefixes: { "": "", ...vocabulary.prefixes }, base: settings.base, file };
}
