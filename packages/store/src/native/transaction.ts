import { Log } from "../ledger.ts";
import { newRevision } from "../revision.ts";
import { connect, type Database, statementsOf } from "../sqlite/connection.ts";
import { explainFault } from "../sqlite/faults.ts";
import type { Transaction } from "../writing/transaction.ts";
import type { Sql } from "./bulk.ts";
import { giveValues } from "./by-spelling/migration.ts";
import { discardDraft, isVacant, newDraft, publishDraft, sweepDrafts } from "./draft.ts";
import { addFacts, removeFacts, storedAmong } from "./facts.ts";
import { anyStanding, writeLog } from "./ledger.ts";
import { checkFormat, INDEXES, LEDGER_TABLES, TABLES } from "./schema.ts";
import { NativeSnapshot } from "./snapshot.ts";
import { TermWriter } from "./terms.ts";
import { Verdicts } from "./verdicts.ts";

const CACHE_KIB = 64 << 10;
const NOTING = {
  add: "INSERT OR IGNORE INTO note VALUES (?, ?)",
  remove: "DELETE FROM note WHERE key = ? AND value = ?",
};

export function beginTransaction(path: string, file: string): Transaction {
  sweepDrafts(path);
  const draft = isVacant(path) ? newDraft(path) : undefined;
  const database = connect(draft ?? path, { fileMustExist: true });
  const sql = statementsOf(database);
  const abort = (): void => {
    database.close();
    if (draft) discardDraft(draft);
  };
  try {
    database.pragma(`cache_size = -${CACHE_KIB}`);
    if (draft) beginDraft(database);
    else {
      database.exec("PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 0; BEGIN IMMEDIATE");
      if (checkFormat(database, path, file) === 1) migrate(database, sql);
    }
  } catch (error) {
    abort();
    throw error;
  }

  const terms = new TermWriter(sql);
  let log: Log | undefined;
  let changes = 0;
  let isIndexed = !draft;
  /** Makes the changes so far a revision. */
  const seal = (isLast: boolean): void => {
    terms.flush();
    const indexing = !isIndexed && (isLast || changes > 0);
    if (indexing) database.exec(INDEXES);
    isIndexed ||= indexing;
    if (indexing || changes > 0) renew(sql);
    if (log) writeLog(sql, log);
    [log, changes] = [undefined, 0];
  };
  return {
    resolve: (batch, mode) => terms.resolve(batch, mode),
    apply: (change, mode) => {
      log ??= new Log(anyStanding(sql));
      log.note(change, mode, (rows) => storedAmong(sql, change, rows));
      const changed = (mode === "add" ? addFacts : removeFacts)(sql, change);
      changes += changed;
      return changed;
    },
    note: (key, value, mode) => {
      changes += sql(NOTING[mode]).run(key, value).changes;
    },
    gainsByEarlyWrites: true,
    preview: () => {
      seal(false);
      // A verdict on the new facts is committed with them, or not at all.
      const verdicts = new Verdicts((write) => write(sql));
      return new NativeSnapshot({ database, hasLedger: true, verify: () => {}, close: () => {} }, file, verdicts);
    },
    commit: () => {
      seal(true);
      database.exec(draft ? "COMMIT; PRAGMA journal_mode = WAL" : "COMMIT");
      database.close();
      if (draft) publishDraft(draft, path, file);
    },
    abort,
    explain: (error) => explainFault(error, file),
  };
}

/** From version 1, within the transaction of the first write. */
function migrate(database: Database, sql: Sql): void {
  database.exec(LEDGER_TABLES);
  giveValues(sql);
  renew(sql);
}

function renew(sql: Sql): void {
  sql("UPDATE revision SET name = ?").run(newRevision());
  sql("DELETE FROM verdict").run();
}

function beginDraft(database: Database): void {
  // The driver's defensive mode forbids going without a journal. A draft that fails is deleted, not rolled back.
  database.unsafeMode(true);
  database.exec(`PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; BEGIN; ${TABLES}`);
}
