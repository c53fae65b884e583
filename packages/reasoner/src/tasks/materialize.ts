import { SAME_AS } from "@tyto/dlp";
import type { FactKind } from "../api.ts";
import { RDF_TYPE } from "../data/predicates.ts";
import type { Job } from "../job.ts";
import type { Reasoner } from "../reasoning/reasoner.ts";
import type { Graph, Triple } from "../results/result.ts";
import { variable } from "../schema/atoms.ts";
import { classAtom, match, propertyAtoms } from "./match.ts";

export interface MaterializeOptions {
  readonly only?: FactKind;
}

/** Every entailed fact, by one query for each class and property. Each is asked when its turn comes. */
export function materialize(reasoner: Reasoner, { only }: MaterializeOptions, job: Job): Graph {
  const options = { evaluator: reasoner.consistent(job) };
  const { classes, properties } = reasoner.vocabulary;
  const wanted = (kind: FactKind): boolean => (only ?? kind) === kind;
  const [x, y] = [variable("x"), variable("y")];

  function* triples(): Iterable<Triple[]> {
    for (const iri of wanted("types") ? classes : []) {
      for (const rows of match(reasoner, { variables: ["x"], body: [classAtom(iri, x)] }, job, options)) {
        yield rows.map(([individual]) => [individual, RDF_TYPE, iri]);
      }
    }
    for (const iri of [...(wanted("properties") ? properties : []), ...(wanted("same") ? [SAME_AS] : [])]) {
      for (const rows of match(reasoner, { variables: ["x", "y"], body: propertyAtoms(iri, x, y) }, job, options)) {
        const pairs = iri === SAME_AS ? rows.filter(([subject, object]) => subject !== object) : rows;
        yield pairs.map(([subject, object]) => [subject, iri, object]);
      }
    }
  }
  return { kind: "triples", triples: triples(), gaps: reasoner.theory.gaps };
}
