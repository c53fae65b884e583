import { toFunctional } from "@tyto/owl";
import type { Gap } from "../api.ts";
import type { Schema } from "./schema.ts";

/** Gives the file and line to each gap whose subject is an axiom of the documents. */
export function locate(gaps: readonly Gap[], schema: Schema | undefined): readonly Gap[] {
  if (gaps.length === 0 || !schema?.places) return gaps;
  const places = new Map(schema.places.map(({ axiom, ...place }) => [toFunctional(axiom), place]));
  return gaps.map((gap) => ({ ...places.get(gap.subject), ...gap }));
}
