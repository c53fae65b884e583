import { connect, isWritable } from "../sqlite/connection.ts";
import { codeOf } from "../sqlite/faults.ts";

/**
 * Writes verdicts to the database where it can. Those of one revision also stay in memory: a snapshot does not see what
 * was written after it began, and a read-only database would otherwise be checked again for each call.
 */
export class Verdicts {
  readonly #path: string;
  #revision: string | undefined;
  readonly #recent = new Map<string, string>();

  constructor(path: string) {
    this.#path = path;
  }

  recent(revision: string, key: string): string | undefined {
    return revision === this.#revision ? this.#recent.get(key) : undefined;
  }

  remember(revision: string, key: string, value: string): void {
    if (revision !== this.#revision) this.#recent.clear();
    this.#revision = revision;
    this.#recent.set(key, value);
    if (!isWritable(this.#path)) return;
    try {
      const database = connect(this.#path, { fileMustExist: true, timeout: 0 });
      try {
        database.pragma("wal_autocheckpoint = 0");
        database.prepare("REPLACE INTO verdict SELECT ?, ? FROM revision WHERE name = ?").run(key, value, revision);
      } finally {
        database.close();
      }
    } catch (error) {
      // A load has the lock, or the disk is full: the next process will work the verdict out again.
      if (!codeOf(error).startsWith("SQLITE_")) throw error;
    }
  }
}
