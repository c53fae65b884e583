import { rmSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { type Answers, Digest, termOf } from "../answers.ts";
import type { Statistics } from "../model.ts";
import { linesOf } from "./process.ts";
import type { Task } from "./task.ts";

/** The commands of Tyto as tasks. A knowledge base is its files and flags. */
export class Tyto {
  readonly #script: string;
  readonly #output: string;

  constructor(script: string, folder: string) {
    this.#script = script;
    this.#output = join(folder, "tyto.out");
  }

  compile(ontology: readonly string[], program: string, flags: readonly string[] = []): Task {
    return this.#task("compile", ...ontology, "-o", program, ...flags);
  }

  compileWith(workers: number, ontology: readonly string[], program: string): Task {
    const task = this.compile(ontology, program, ["--workers", `${workers}`, "--stats", "--log-json"]);
    const statistics = (log: string): Statistics => {
      const {
        clauses,
        clausesPerWorker = [clauses],
        clausesSent = 0,
      } = JSON.parse(log.trim().split("\n").at(-1) ?? "");
      return { clausesPerWorker, clausesSent };
    };
    return { ...task, statistics };
  }

  load(documents: readonly string[], database: string): Task {
    const reset = (): void => {
      for (const suffix of ["", "-wal", "-shm"]) rmSync(database + suffix, { force: true });
    };
    return { ...this.#task("load", ...documents, "--db", database), reset };
  }

  /** The database remembers verdicts. Each check starts without one, and leaves its own for the queries. */
  check(knowledge: readonly string[], database: string): Task {
    const reset = (): void => void new Database(database).exec("DELETE FROM verdict").close();
    return { ...this.#task("check", ...knowledge), reset };
  }

  query(knowledge: readonly string[], name: string, file: string): Task {
    const answers = (): Promise<Answers> => this.#read(name, "\t", 1);
    return { ...this.#task("query", ...knowledge, "--format", "tsv", "--file", file), answers };
  }

  types(knowledge: readonly string[]): Task {
    const answers = (): Promise<Answers> => this.#read("types", " ", 0);
    return { ...this.#task("materialize", ...knowledge, "--only", "types"), answers };
  }

  export(knowledge: readonly string[], output: string): Task {
    return { ...this.#task("export", ...knowledge, "--to", "asp"), output };
  }

  #task(...args: string[]): Task {
    return { command: [process.execPath, this.#script, ...args], output: this.#output };
  }

  async #read(name: string, separator: string, headings: number): Promise<Answers> {
    const digest = new Digest();
    let at = 0;
    for await (const line of linesOf(this.#output)) if (at++ >= headings) digest.add(line.split(separator).map(termOf));
    return new Map([[name, digest]]);
  }
}
