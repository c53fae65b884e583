import { ClashError, describeGaps, InconsistentError, OutsideLogicError } from "@tyto/knowledge";
import { InputError, LimitError } from "@tyto/limits";

export const Exit = {
  done: 0,
  fault: 1,
  badInput: 2,
  inconsistent: 3,
  outsideLogic: 4,
  limit: 5,
} as const;
export type Exit = (typeof Exit)[keyof typeof Exit];

/** How V8 says that it has no room, short of ending the process. */
const NO_ROOM = /allocation failed|Invalid (typed )?array length|maximum size exceeded|Invalid string length/i;

export function explainFailure(
  error: unknown,
  { allGaps }: { readonly allGaps?: boolean } = {},
): { exit: Exit; message: string } {
  if (!(error instanceof Error)) return { exit: Exit.fault, message: String(error) };
  const { message, code, stack } = error as NodeJS.ErrnoException;
  if (error instanceof InputError) return { exit: Exit.badInput, message };
  if (error instanceof ClashError) return { exit: Exit.inconsistent, message };
  if (error instanceof InconsistentError) {
    return { exit: Exit.inconsistent, message: `${message}; run \`tyto explain\` on the same files to see why` };
  }
  if (error instanceof OutsideLogicError) {
    return {
      exit: Exit.outsideLogic,
      message: `outside what Tyto decides, and refused under --strict: ${describeGaps(error.gaps, { all: allGaps })}`,
    };
  }
  if (error instanceof LimitError) return { exit: Exit.limit, message };
  if (code === "ENOSPC") return { exit: Exit.limit, message: "the disk is full" };
  if (
    code === "ERR_WORKER_OUT_OF_MEMORY" ||
    code === "SQLITE_NOMEM" ||
    (error instanceof RangeError && NO_ROOM.test(message))
  ) {
    const advice = "the heap can be raised with NODE_OPTIONS=--max-old-space-size=MB";
    return { exit: Exit.limit, message: `a memory limit was reached (${message}); ${advice}` };
  }
  return { exit: Exit.fault, message: `a fault in Tyto: ${stack ?? message}` };
}
