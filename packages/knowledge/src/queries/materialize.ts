import { SAME_AS } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import type { Batches, Graph, Triple } from "@tyto/results";
import type { FactKind } from "../api.ts";
import { RDF_TYPE } from "../facts/predicates.ts";
import { variable } from "../ontology/atoms.ts";
import type { Reasoner } from "../reasoner.ts";
import { ask } from "./ask.ts";
import { classAtom, propertyAtoms } from "./match.ts";
import type { Question } from "./question.ts";

export interface MaterializeOptions {
  readonly only?: FactKind;
}

/** Every entailed fact, by one query for each class and property. Each is asked when its turn comes. */
export function materialize(reasoner: Reasoner, { only }: MaterializeOptions, limits: Limits): Graph {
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
  const { rows, written } = ask(reasoner, theory, questions, limits);
  return { kind: "triples", triples: rows as Batches<Triple>, written, gaps: theory.gaps };
}
