import { explainWithGaps } from "@tyto/explain";
import type { Calls } from "../page-model.ts";
import { answers, download } from "./answers.ts";
import type { Context } from "./context.ts";
import { counts, hierarchy, outline } from "./outline.ts";

type Handlers = {
  readonly [Name in keyof Calls]: (
    request: Parameters<Calls[Name]>[0],
    context: Context,
  ) => ReturnType<Calls[Name]> | Promise<ReturnType<Calls[Name]>>;
};

const HANDLERS: Handlers = {
  outline: (_, { reasoner }) => outline(reasoner),
  hierarchy: (_, { reasoner, limits }) => hierarchy(reasoner, limits),
  counts: ({ classes }, { reasoner, limits }) => counts(classes, reasoner, limits),
  answers,
  download: (request, context) => download(request, request.format, context),
  why: async (request, { reasoner, limits }) => (await explainWithGaps(reasoner, request, limits)).explanations,
};

/** @param request Its route has checked its shape. */
export async function answerPage<Name extends keyof Calls>(
  call: Name,
  request: object,
  context: Context,
): Promise<ReturnType<Calls[Name]>> {
  return HANDLERS[call](request as Parameters<Calls[Name]>[0], context);
}
