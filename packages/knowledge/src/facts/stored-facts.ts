import type { FactSource } from "@tyto/dlp";
import { combine, type Snapshot } from "@tyto/store";
import type { Ontology } from "../ontology/ontology.ts";
import { annotationProperties } from "../ontology/vocabulary.ts";
import { withPredicates } from "./filtered.ts";
import { type Notes, readNotes } from "./notes.ts";

/** One state of the data. */
export interface StoredFacts {
  /** The snapshots that have more than annotations, as one. The engine's ids are this source's. */
  readonly data: Snapshot;
  /** `data` without its annotations. */
  readonly assertions: FactSource;
  readonly notes: Notes;
}

export function storedFactsOf(snapshots: readonly Snapshot[], ontology: Ontology): StoredFacts {
  const notes = readNotes(snapshots.flatMap((snapshot) => snapshot.notes()));
  const annotations = annotationProperties(ontology, notes.signature);
  const isLogical = ({ name, arity }: { name: string; arity: number }): boolean =>
    arity === 1 || !annotations.has(name);
  // An ontology's labels beside a database would otherwise cost it its ids and its remembered verdict.
  const logical = snapshots.filter((snapshot) => snapshot.predicates().some(isLogical));
  const data = logical.length > 1 ? combine(logical) : (logical[0] ?? snapshots[0]);
  return { data, assertions: withPredicates(data, isLogical), notes };
}
