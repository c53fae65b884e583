import { Dice } from "../dice.ts";

export interface Teacher {
  readonly id: number;
  readonly rank: "Professor" | "Reader" | "Tutor";
}

export interface Module {
  readonly id: number;
  readonly format: "Lecture" | "Workshop" | "Seminar";
  readonly teacher: Teacher;
}

export interface Student {
  readonly id: number;
  readonly stage: "Undergraduate" | "Doctoral";
  readonly supervisor?: Teacher;
  readonly modules: readonly Module[];
  /** An earlier university, which keeps the graph in one piece. */
  readonly school: number;
}

export interface Paper {
  readonly id: number;
  readonly authors: readonly Teacher[];
}

export interface Institute {
  readonly id: number;
  readonly faculty: number;
  readonly university: number;
  readonly teachers: readonly Teacher[];
  readonly modules: readonly Module[];
  readonly students: readonly Student[];
  readonly papers: readonly Paper[];
}

export const INSTITUTES_PER_FACULTY = 5;
export const FACULTIES_PER_UNIVERSITY = 4;
const [TEACHERS, MODULES, STUDENTS, PAPERS] = [12, 24, 103, 40];

/** What those numbers come to, on average. */
const FACTS_PER_INSTITUTE = 1000;

export function* institutes(size: number, seed: number): Generator<Institute> {
  const dice = new Dice(seed);
  for (let id = 0; id * FACTS_PER_INSTITUTE < size; id++) {
    const ids = (count: number): number[] => Array.from({ length: count }, (_, at) => id * count + at);
    const faculty = Math.floor(id / INSTITUTES_PER_FACULTY);
    const university = Math.floor(faculty / FACULTIES_PER_UNIVERSITY);
    const teachers = ids(TEACHERS).map((id): Teacher => ({ id, rank: dice.pick(["Professor", "Reader", "Tutor"]) }));
    const modules = ids(MODULES).map((id): Module => {
      const format = dice.oneIn(8) ? "Lecture" : dice.oneIn(6) ? "Workshop" : "Seminar";
      return { id, format, teacher: dice.pick(teachers) };
    });
    const students = ids(STUDENTS).map((id): Student => {
      const doctoral = dice.oneIn(3);
      return {
        id,
        stage: doctoral ? "Doctoral" : "Undergraduate",
        supervisor: doctoral || dice.oneIn(3) ? dice.pick(teachers) : undefined,
        modules: dice.some(dice.below(7), modules),
        school: dice.below(university + 1),
      };
    });
    const papers = ids(PAPERS).map((id): Paper => ({ id, authors: dice.some(2, teachers) }));
    yield { id, faculty, university, teachers, modules, students, papers };
  }
}
