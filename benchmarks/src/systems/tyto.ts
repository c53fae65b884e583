import { closeSync, copyFileSync, existsSync, fsyncSync, openSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type Answers, Digest, termOf } from "../answers.ts";
import { CLASSIFY, type Statistics } from "../model.ts";
import { linesOf } from "./process.ts";
import type { Task } from "./task.ts";

const JOURNALS = ["-wal", "-shm"];
const UNCHECKED = ".unchecked";

/** Flushed, or the next process to write the file would pay for the copy. */
function copyToDisk(from: string, to: string): void {
  copyFileSync(from, to);
  const file = openSync(to, "r+");
  fsyncSync(file);
  closeSync(file);
}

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

  /** Into a new database. */
  load(documents: readonly string[], database: string): Task {
    const reset = (): void => {
      for (const suffix of ["", ...JOURNALS, UNCHECKED]) rmSync(database + suffix, { force: true });
    };
    return { ...this.#task("load", ...documents, "--db", database), reset };
  }

  change(document: string, database: string, flags: readonly string[]): Task {
    return this.#task("load", document, "--db", database, ...flags);
  }

  check(knowledge: readonly string[]): Task {
    return this.#task("check", ...knowledge);
  }

  /** A database remembers verdicts. This check starts from it as it was loaded, and leaves its verdict for the queries. */
  firstCheck(knowledge: readonly string[], database: string): Task {
    const reset = (): void => {
      if (existsSync(database + UNCHECKED)) {
        for (const suffix of JOURNALS) rmSync(database + suffix, { force: true });
        copyToDisk(database + UNCHECKED, database);
      } else copyToDisk(database, database + UNCHECKED);
    };
    return { ...this.check(knowledge), reset };
  }

  classify(knowledge: readonly string[]): Task {
    const answers = (): Promise<Answers> => this.#read(CLASSIFY, " ", 0, ([sub, , sup]) => [sub, sup]);
    return { ...this.#task("classify", ...knowledge, "--all"), answers };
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

  async #read(
    name: string,
    separator: string,
    headings: number,
    columns = (terms: string[]): string[] => terms,
  ): Promise<Answers> {
    const digest = new Digest();
    let at = 0;
    for await (const line of linesOf(this.#output))
      if (at++ >= headings) digest.add(columns(line.split(separator).map(termOf)));
    return new Map([[name, digest]]);
  }
}
