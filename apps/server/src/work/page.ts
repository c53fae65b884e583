import { explain } from "@tyto/explain";
import type { Calls, Claim } from "../page-model.ts";
import { answers } from "./answers.ts";
import type { Context } from "./context.ts";
import { counts, outline } from "./outline.ts";

/** @param request Its route has checked its shape. */
export async function answerPage(
  call: keyof Calls,
  request: object,
  context: Context,
): Promise<ReturnType<Calls[keyof Calls]>> {
  const { reasoner, limits } = context;
  switch (call) {
    case "outline":
      return outline(reasoner, limits);
    case "counts":
      return counts(reasoner, limits);
    case "answers":
      return answers((request as { text: string }).text, context);
    case "why":
      return (await explain(reasoner, request as Claim, limits)) ?? null;
  }
}
