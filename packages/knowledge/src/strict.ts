import type { Gap, ReadSettings } from "./api.ts";
import { OutsideLogicError } from "./errors.ts";
import { distinctGaps } from "./gaps.ts";

/** The gaps that an outcome reports, each once. Under `strict` there may be none. */
export function admitGaps(gaps: readonly Gap[], { strict }: ReadSettings): Gap[] {
  const distinct = distinctGaps(gaps);
  if (strict && distinct.length > 0) throw new OutsideLogicError(distinct);
  return distinct;
}
