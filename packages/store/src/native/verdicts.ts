import { connect, isWritable, statementsOf } from "../sqlite/connection.ts";
import { codeOf } from "../sqlite/faults.ts";
import type { Sql } from "./bulk.ts";

/** Runs some statements in one transaction, if it can at once. It returns what they return, or else false. */
export type Write = (statements: (sql: Sql) => boolean) => boolean;

/**
 * Writes verdicts to the database where it can. Those of one revision also stay in memory: a snapshot does not see what
 * was written after it began, and a read-only database would otherwise be checked again for each call.
 */
export class Verdicts {
  #revision: string | undefined;
  readonly #recent = new Map<string, string>();

  constructor(readonly write: Write) {}

  recent(revision: string, key: string): string | undefined {
    return revision === this.#revision ? this.#recent.get(key) : undefined;
  }

  remember(revision: string, key: string, value: string): void {
    if (revision !== this.#revision) this.#recent.clear();
    this.#revision = revision;
    this.#recent.set(key, value);
    const statement = "REPLACE INTO verdict SELECT ?, ? FROM revision WHERE name = ?";
    this.write((sql) => sql(statement).run(key, value, revision).changes > 0);
  }
}

/** A write on behalf of a reader, through a connection of its own. Losing it to a power cut costs only a check. */
export function writeBeside(path: string, statements: (sql: Sql) => boolean): boolean {
  if (!isWritable(path)) return false;
  try {
    const database = connect(path, { fileMustExist: true, timeout: 0 });
    try {
      database.exec("PRAGMA wal_autocheckpoint = 0; PRAGMA synchronous = NORMAL; BEGIN IMMEDIATE");
      const written = statements(statementsOf(database));
      database.exec("COMMIT");
      return written;
    } finally {
      database.close();
    }
  } catch (error) {
    // A load has the lock, or the disk is full: the next process will work the verdict out again.
    if (!codeOf(error).startsWith("SQLITE_")) throw error;
    return false;
  }
}
