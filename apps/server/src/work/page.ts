import { explain, type Job, type Reasoner } from "@tyto/reasoner/internal";
import type { Calls, Claim } from "../page-model.ts";
import { answers } from "./answers.ts";
import { counts, outline } from "./outline.ts";

export interface Context {
  readonly reasoner: Reasoner;
  readonly job: Job;
  /** Those that the job has had so far. */
  readonly warnings: readonly string[];
}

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
