import { individual, type Sink, TYPE, term } from "../workload.ts";
import { FACULTIES_PER_UNIVERSITY, INSTITUTES_PER_FACULTY, type Institute } from "./institutes.ts";

/** A column after the first, which is the id of the row's subject. */
export type Column =
  | { readonly kind: "class"; readonly name: string }
  | { readonly kind: "text"; readonly name: string }
  | { readonly kind: "reference"; readonly name: string; readonly to: string };

type Row = readonly (number | string | undefined)[];

/** The data as a registry would keep it. The triples and the R2RML mapping are both read off this. */
export interface Table {
  readonly name: string;
  /** For a link table, the table of its subjects. */
  readonly about?: string;
  /** The class of every row. */
  readonly type?: string;
  /** Each is named for its property. */
  readonly columns: readonly Column[];
  rows(institute: Institute): Row[];
}

const classIn = (name: string): Column => ({ kind: "class", name });
const text = (name: string): Column => ({ kind: "text", name });
const reference = (name: string, to: string): Column => ({ kind: "reference", name, to });

export const TABLES: readonly Table[] = [
  {
    name: "university",
    type: "University",
    columns: [],
    rows: ({ id, university }) => (id % (INSTITUTES_PER_FACULTY * FACULTIES_PER_UNIVERSITY) ? [] : [[university]]),
  },
  {
    name: "faculty",
    type: "Faculty",
    columns: [reference("partOf", "university")],
    rows: ({ id, faculty, university }) => (id % INSTITUTES_PER_FACULTY ? [] : [[faculty, university]]),
  },
  {
    name: "institute",
    type: "Institute",
    columns: [reference("partOf", "faculty")],
    rows: ({ id, faculty }) => [[id, faculty]],
  },
  {
    name: "teacher",
    columns: [classIn("rank"), text("name"), reference("employedBy", "institute")],
    rows: (institute) => institute.teachers.map(({ id, rank }) => [id, rank, `Teacher ${id}`, institute.id]),
  },
  {
    name: "module",
    columns: [classIn("format"), text("title"), reference("taughtBy", "teacher")],
    rows: ({ modules }) => modules.map(({ id, format, teacher }) => [id, format, `Module ${id}`, teacher.id]),
  },
  {
    name: "student",
    columns: [
      classIn("stage"),
      text("name"),
      reference("enrolledAt", "institute"),
      reference("supervisedBy", "teacher"),
      reference("cameFrom", "university"),
    ],
    rows: ({ id: institute, students }) =>
      students.map(({ id, stage, supervisor, school }) => [id, stage, nameOf(id), institute, supervisor?.id, school]),
  },
  {
    name: "attendance",
    about: "student",
    columns: [reference("attends", "module")],
    rows: ({ students }) => students.flatMap(({ id, modules }) => modules.map((module) => [id, module.id])),
  },
  {
    name: "paper",
    type: "Paper",
    columns: [text("title")],
    rows: ({ papers }) => papers.map(({ id }) => [id, `Paper ${id}`]),
  },
  {
    name: "authorship",
    about: "paper",
    columns: [reference("writtenBy", "teacher")],
    rows: ({ papers }) => papers.flatMap(({ id, authors }) => authors.map((author) => [id, author.id])),
  },
];

export function nameOf(student: number): string {
  return `Student ${student}`;
}

export function stateFacts(institute: Institute, sink: Sink): void {
  for (const { name, about = name, type, columns, rows } of TABLES) {
    for (const [id = "", ...values] of rows(institute)) {
      const subject = individual(about, id);
      if (type) sink.fact(subject, TYPE, term(type));
      for (const [at, column] of columns.entries()) {
        const value = values[at];
        if (value === undefined) continue;
        if (column.kind === "class") sink.fact(subject, TYPE, term(`${value}`));
        else
          sink.fact(subject, term(column.name), column.kind === "text" ? `"${value}"` : individual(column.to, value));
      }
    }
  }
}
