import { type Id, makeId, type Node, Sort } from "@tyto/dlp";
import type { Workspace } from "./workspace.ts";

/**
 * A fact that comes while the work goes on, under `hu` or a predicate that starts with `ASKED`. It may have numbers for
 * terms: an individual would be one more thing for the ontology to speak of.
 */
export type Told = readonly [predicate: string, ...terms: (Node | number)[]];

export const numberOf = (id: Id): number => id >> 2;

export function tell({ program, bounds, evaluator, universe }: Workspace, [predicate, ...terms]: Told): void {
  const relation = bounds.lower(program.predicate(predicate, terms.length));
  const ids = Int32Array.from(terms, (term) =>
    typeof term === "number" ? makeId(term, Sort.literal) : universe.idOf(term),
  );
  if (relation.add(ids)) evaluator.changed(relation);
}
