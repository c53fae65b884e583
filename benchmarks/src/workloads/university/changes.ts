import { individual, TYPE, term, type Workload } from "../workload.ts";
import { disjunctive } from "./university.ts";

const [NEWCOMER, VISITOR] = ["newcomer", "visitor"].map((id) => individual("student", id));
const [GUEST, ALIAS] = ["guest", "alias"].map((id) => individual("teacher", id));
const [LECTURE, WORKSHOP] = ["lecture", "workshop"].map((id) => individual("module", id));

/** One fact each, in N-Triples. With either of them the newcomer is assessed. */
export const CHANGES = {
  plain: `<${NEWCOMER}> <${term("attends")}> <${LECTURE}> .\n`,
  /** A student has one supervisor, so the newcomer's supervisor is the one who teaches the workshop. */
  merging: `<${VISITOR}> <${term("supervisedBy")}> <${ALIAS}> .\n`,
};

/** `disjunctive`, with a student whom one more fact brings among the answers. Its one query is asked with and without. */
export const changing: Workload = {
  ontology: disjunctive.ontology,
  queries: { without: disjunctive.queries.selective, with: disjunctive.queries.selective },

  generate(size, seed, { fact, answer }): void {
    disjunctive.generate(size, seed, {
      fact,
      answer(query, ...terms): void {
        if (query === "selective") for (const state of ["without", "with"]) answer(state, ...terms);
      },
    });
    fact(NEWCOMER, term("enrolledAt"), individual("institute", 0));
    fact(NEWCOMER, term("name"), '"Newcomer"');
    for (const student of [NEWCOMER, VISITOR]) fact(student, term("supervisedBy"), GUEST);
    fact(LECTURE, TYPE, term("Lecture"));
    fact(WORKSHOP, TYPE, term("Workshop"));
    fact(ALIAS, term("teaches"), WORKSHOP);
    answer("with", NEWCOMER, "Newcomer");
  },
};
