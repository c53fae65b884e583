import type { WriteMode } from "../model.ts";
import { newRevision } from "../revision.ts";
import { connect, type Database, statementsOf } from "../sqlite/connection.ts";
import { explainFault } from "../sqlite/faults.ts";
import type { Transaction } from "../writing/transaction.ts";
import { discardDraft, isVacant, newDraft, publishDraft, sweepDrafts } from "./draft.ts";
import { addFacts, removeFacts } from "./facts.ts";
import { checkFormat, INDEXES, TABLES } from "./schema.ts";
import { TermWriter } from "./terms.ts";

const CACHE_KIB = 64 << 10;

export function beginTransaction(path: string, file: string, mode: WriteMode): Transaction {
  sweepDrafts(path);
  const draft = isVacant(path) ? newDraft(path) : undefined;
  const database = connect(draft ?? path, { fileMustExist: true });
  const abort = (): void => {
    database.close();
    if (draft) discardDraft(draft);
  };
  try {
    if (draft) beginDraft(database);
    else {
      checkFormat(database, path, file);
      database.exec("PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 0; BEGIN IMMEDIATE");
    }
    database.pragma(`cache_size = -${CACHE_KIB}`);
  } catch (error) {
    abort();
    throw error;
  }

  const sql = statementsOf(database);
  const terms = new TermWriter(sql, mode);
  const noting =
    mode === "add" ? "INSERT OR IGNORE INTO note VALUES (?, ?)" : "DELETE FROM note WHERE key = ? AND value = ?";
  let changes = 0;
  return {
    resolve: (batch) => terms.resolve(batch),
    apply: (change) => {
      const changed = (mode === "add" ? addFacts : removeFacts)(sql, change);
      changes += changed;
      return changed;
    },
    note: (key, value) => {
      changes += sql(noting).run(key, value).changes;
    },
    gainsByEarlyWrites: true,
    commit: () => {
      terms.flush();
      if (draft || changes > 0) {
        sql("UPDATE revision SET name = ?").run(newRevision());
        database.exec("DELETE FROM verdict");
      }
      database.exec(draft ? `${INDEXES}; COMMIT; PRAGMA journal_mode = WAL` : "COMMIT");
      database.close();
      if (draft) publishDraft(draft, path, file);
    },
    abort,
    explain: (error) => explainFault(error, file),
  };
}

function beginDraft(database: Database): void {
  // The driver's defensive mode forbids going without a journal. A draft that fails is deleted, not rolled back.
  database.unsafeMode(true);
  database.exec(`PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; BEGIN; ${TABLES}`);
}
