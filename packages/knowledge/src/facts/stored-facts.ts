import type { FactSource, Gap, Signature } from "@tyto/dlp";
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
  const gaps = [...notes.gaps, ...misread(data, notes.signature, ontology.signature)];
  return { data, assertions: withPredicates(data, isLogical), notes: { ...notes, gaps } };
}

/** Nothing in `d min 1` shows that `d` is a data property, so a load that lacks the ontology gives it an individual. */
function misread(data: FactSource, loaded: Signature, { objectProperties, dataProperties }: Signature): Gap[] {
  if (loaded.objectProperties.length === 0) return [];
  const ofValues = new Set(dataProperties);
  return loaded.objectProperties
    .filter((iri) => ofValues.has(iri) && !objectProperties.includes(iri))
    .filter((iri) => data.predicates().some(({ name, arity }) => arity === 2 && name === iri))
    .map((iri) => ({
      kind: "data property that was loaded as an object property",
      subject: `<${iri}>; load the data into a new database, together with the ontology`,
    }));
}
