import { SAME_AS } from "@tyto/dlp";
import type { FactKind } from "../api.ts";
import { RDF_TYPE } from "../data/predicates.ts";
import type { Job } from "../job.ts";
import type { Reasoner } from "../reasoning/reasoner.ts";
import type { Batches, Graph, Triple } from "../results/result.ts";
import { variable } from "../schema/atoms.ts";
import { classAtom, propertyAtoms } from "./match.ts";
import { ask, type Question } from "./question.ts";

export interface MaterializeOptions {
  readonly only?: FactKind;
}

/** Every entailed fact, by one query for each class and property. Each is asked when its turn comes. */
export function materialize(reasoner: Reasoner, { only }: MaterializeOptions, job: Job): Graph {
  const { theory, vocabulary } = reasoner;
  const wanted = (kind: FactKind): boolean => (only ?? kind) === kind;
  const [x, y] = [variable("x"), variable("y")];
  const classes = wanted("types") ? [...vocabulary.classes] : [];
  const properties = [...(wanted("properties") ? vocabulary.properties : []), ...(wanted("same") ? [SAME_AS] : [])];
  const questions = [
    ...classes.map((object): Question => {
      return {
        kind: "triples",
        query: { variables: ["x"], body: [classAtom(object, x)] },
        predicate: RDF_TYPE,
        object,
      };
    }),
    ...properties.map((predicate): Question => {
      return { kind: "triples", query: { variables: ["x", "y"], body: propertyAtoms(predicate, x, y) }, predicate };
    }),
  ];
  const { rows, written } = ask(reasoner, theory, questions, job);
  return { kind: "triples", triples: rows as Batches<Triple>, written, gaps: theory.gaps };
}
