import { createContext, Script } from "node:vm";
import type { Limits } from "@tyto/limits";
import { type Builtin, simpleTextOf, textOf } from "./values.ts";

/** A repeated group that holds a repetition or a choice, as in `(a+)+`. Only that can take exponential time. */
const AMBIGUOUS = /\(.*[*+?|}].*\)[*+{]/s;
const LONGEST_HARMLESS_TEXT = 16;
const FIRST_ALLOWANCE_MS = 100;

let guard: { readonly script: Script; readonly context: { work?: () => unknown } } | undefined;

/**
 * REGEX or REPLACE, such that the limits can end it. A match has no checkpoints, so one that may explode runs under a
 * watchdog, and is begun again with twice the time for as long as the limits allow.
 */
export function interruptible(builtin: Builtin, limits: Limits): Builtin {
  return (...operands) => {
    const [text, pattern] = operands;
    const isRisky =
      AMBIGUOUS.test(simpleTextOf(pattern) ?? "") && (textOf(text)?.text.length ?? 0) > LONGEST_HARMLESS_TEXT;
    if (!isRisky) return builtin(...operands);
    guard ??= { script: new Script("work()"), context: createContext() };
    guard.context.work = () => builtin(...operands);
    for (let timeout = FIRST_ALLOWANCE_MS; ; timeout *= 2) {
      try {
        return guard.script.runInContext(guard.context, { timeout });
      } catch (error) {
        if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      }
      limits.checkpoint();
    }
  };
}
