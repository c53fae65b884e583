import { explain } from "@tyto/reasoner/internal";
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
  const { reasoner, job } = context;
  switch (call) {
    case "outline":
      return outline(reasoner, job);
    case "counts":
      return counts(reasoner, job);
    case "answers":
      return answers((request as { text: string }).text, context);
    case "why":
      return (await explain(reasoner, request as Claim, job)) ?? null;
  }
}
