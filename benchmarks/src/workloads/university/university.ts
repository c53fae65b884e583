import { individual, ontologyOf, type Sink, select, type Workload } from "../workload.ts";
import { type Institute, institutes, type Student } from "./institutes.ts";
import { nameOf, stateFacts } from "./tables.ts";

const HORN = `
SubClassOf(:Professor :Teacher) SubClassOf(:Reader :Teacher) SubClassOf(:Tutor :Teacher) SubClassOf(:Teacher :Person)
SubClassOf(:Undergraduate :Person) SubClassOf(:Doctoral :Person)
SubClassOf(:Lecture :Module) SubClassOf(:Workshop :Module) SubClassOf(:Seminar :Module)
SubClassOf(:University :Unit) SubClassOf(:Faculty :Unit) SubClassOf(:Institute :Unit)
DisjointClasses(:Person :Module :Unit :Paper)
EquivalentClasses(:Learner ObjectIntersectionOf(:Person ObjectSomeValuesFrom(:attends :Module)))
SubClassOf(:Doctoral ObjectSomeValuesFrom(:attends :Seminar))
SubObjectPropertyOf(:employedBy :affiliatedWith) SubObjectPropertyOf(:enrolledAt :affiliatedWith)
InverseObjectProperties(:teaches :taughtBy)
TransitiveObjectProperty(:partOf)
ObjectPropertyDomain(:affiliatedWith :Person) ObjectPropertyRange(:affiliatedWith :Unit)
ObjectPropertyRange(:supervisedBy :Teacher) ObjectPropertyRange(:writtenBy :Person)
ObjectPropertyRange(:cameFrom :University) ObjectPropertyDomain(:teaches :Teacher)
DataPropertyDomain(:name :Person) DataPropertyDomain(:title owl:Thing)`;

/** Nothing says how a seminar is marked, but whoever attends their own supervisor's is assessed either way. */
const CASES_AND_COUNTING = `
SubClassOf(:Module ObjectUnionOf(:ByExam :ByEssay)) DisjointClasses(:ByExam :ByEssay)
SubClassOf(:Lecture :ByExam) SubClassOf(:Workshop :ByEssay)
SubClassOf(ObjectSomeValuesFrom(:attends :ByExam) :Assessed)
SubClassOf(ObjectSomeValuesFrom(:supervisedBy ObjectSomeValuesFrom(:teaches :ByEssay)) :Assessed)
SubClassOf(:Learner ObjectUnionOf(:FullTime :PartTime)) DisjointClasses(:FullTime :PartTime)
FunctionalObjectProperty(:supervisedBy)
SubClassOf(:Doctoral ObjectSomeValuesFrom(:supervisedBy :Examiner))
SubClassOf(:Paper ObjectMaxCardinality(2 :writtenBy))`;

/** A university whose selective and broad queries ask for the students in one class. */
interface Variant {
  readonly axioms: string;
  readonly queried: string;
  holds(student: Student, institute: Institute): boolean;
  readonly join: string;
  joined(institute: Institute): string[][];
}

function university({ axioms, queried, holds, join, joined }: Variant): Workload {
  return {
    ontology: ontologyOf(axioms, ["name", "title"]),
    queries: {
      selective: select("?x ?n", `?x a :${queried} . ?x :enrolledAt <${individual("institute", 0)}> . ?x :name ?n`),
      broad: select("?x", `?x a :${queried}`),
      join,
    },
    generate(size: number, seed: number, sink: Sink): void {
      for (const institute of institutes(size, seed)) {
        stateFacts(institute, sink);
        for (const { id } of institute.students.filter((student) => holds(student, institute))) {
          sink.answer("broad", individual("student", id));
          if (institute.id === 0) sink.answer("selective", individual("student", id), nameOf(id));
        }
        for (const row of joined(institute)) sink.answer("join", ...row);
      }
    },
  };
}

export const horn = university({
  axioms: HORN,
  queried: "Learner",
  holds: ({ stage, modules }) => stage === "Doctoral" || modules.length > 0,
  join: select(
    "?s ?m ?u",
    "?s :supervisedBy ?t . ?t :teaches ?m . ?s :attends ?m . ?t :affiliatedWith ?i . ?i :partOf ?u . ?u a :University",
  ),
  joined: ({ students, university }) =>
    students.flatMap(({ id, supervisor, modules }) =>
      modules
        .filter(({ teacher }) => teacher === supervisor)
        .map((own) => [individual("student", id), individual("module", own.id), individual("university", university)]),
    ),
});

/** It has the facts of `horn`. */
export const disjunctive = university({
  axioms: HORN + CASES_AND_COUNTING,
  queried: "Assessed",
  holds: ({ supervisor, modules: attended }, { modules }) =>
    attended.some(({ format, teacher }) => format === "Lecture" || teacher === supervisor) ||
    modules.some(({ format, teacher }) => format === "Workshop" && teacher === supervisor),
  join: select("?p ?t", "?p :writtenBy ?t . ?t a :Examiner"),
  joined({ students, papers }): string[][] {
    const examiners = new Set(students.filter(({ stage }) => stage === "Doctoral").map(({ supervisor }) => supervisor));
    return papers.flatMap(({ id, authors }) =>
      authors
        .filter((author) => examiners.has(author))
        .map((author) => [individual("paper", id), individual("teacher", author.id)]),
    );
  },
});
