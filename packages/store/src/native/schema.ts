import { statSync } from "node:fs";
import { InputError } from "@tyto/limits";
import { connect, type Database, isHeader, isInUse, readHeader } from "../sqlite/connection.ts";
import { NOT_SQLITE, TRUNCATED } from "../sqlite/faults.ts";

/** "Tyto" in ASCII. */
const APPLICATION_ID = 0x5479746f;
export const FORMAT_VERSION = 2;

const APPLICATION_ID_OFFSET = 68;
const SMALLEST_PAGE = 512;
const FOREIGN = "an SQLite database, but not one of Tyto's; to query its tables, give an R2RML mapping with --mapping";

/** What version 2 has beyond version 1. */
export const LEDGER_TABLES = `
PRAGMA user_version = ${FORMAT_VERSION};
CREATE TABLE standing (
  id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, value TEXT NOT NULL, revision TEXT NOT NULL,
  position INTEGER NOT NULL, merges INTEGER NOT NULL);
CREATE TABLE merged (standing INTEGER, member INTEGER, leader INTEGER, PRIMARY KEY (standing, member)) WITHOUT ROWID;
CREATE INDEX merged_by_leader ON merged (standing, leader);
CREATE TABLE change (
  position INTEGER PRIMARY KEY, added INTEGER NOT NULL, predicate INTEGER NOT NULL, subject INTEGER NOT NULL, object INTEGER);`;

/** docs/database.md describes each table. */
export const TABLES = `
PRAGMA application_id = ${APPLICATION_ID};
CREATE TABLE term (id INTEGER PRIMARY KEY, node TEXT NOT NULL);
CREATE TABLE term_hash (hash INTEGER, id INTEGER, PRIMARY KEY (hash, id)) WITHOUT ROWID;
CREATE TABLE term_order (key REAL, id INTEGER, PRIMARY KEY (key, id)) WITHOUT ROWID;
CREATE TABLE predicate (
  id INTEGER PRIMARY KEY, name TEXT NOT NULL, arity INTEGER NOT NULL, count INTEGER NOT NULL, UNIQUE (name, arity));
CREATE TABLE unary (predicate INTEGER, subject INTEGER, PRIMARY KEY (predicate, subject)) WITHOUT ROWID;
CREATE TABLE binary (
  predicate INTEGER, subject INTEGER, object INTEGER, PRIMARY KEY (predicate, subject, object)) WITHOUT ROWID;
CREATE TABLE spelling (
  object INTEGER, subject INTEGER, predicate INTEGER, node TEXT,
  PRIMARY KEY (object, subject, predicate, node)) WITHOUT ROWID;
CREATE TABLE irregular (
  predicate INTEGER, kind TEXT, datatype TEXT, PRIMARY KEY (predicate, kind, datatype)) WITHOUT ROWID;
CREATE TABLE note (key TEXT NOT NULL, value TEXT NOT NULL, UNIQUE (key, value));
CREATE TABLE verdict (key TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE revision (name TEXT NOT NULL);
INSERT INTO revision VALUES ('');
${LEDGER_TABLES}`;

/** Built after a first load, when one sort does what would else be an insert at a random place for each fact. */
export const INDEXES = "CREATE INDEX binary_by_object ON binary (predicate, object, subject)";

/** Turns away someone else's database before any connection that could change it, by a checkpoint, say, is opened. */
export function checkOwner(path: string, file: string): void {
  if (!isInUse(path)) {
    const header = readHeader(path);
    if (header.readUInt32BE(APPLICATION_ID_OFFSET) === APPLICATION_ID) return;
    if (!isHeader(header)) throw new InputError(NOT_SQLITE, { file });
    throw new InputError(statSync(path).size < SMALLEST_PAGE ? TRUNCATED : FOREIGN, { file });
  }
  const database = connect(path, { readonly: true });
  try {
    if (database.pragma("application_id", { simple: true }) !== APPLICATION_ID) throw new InputError(FOREIGN, { file });
  } finally {
    database.close();
  }
}

/** @returns the version */
export function checkFormat(database: Database, path: string, file: string): number {
  const pragma = (name: string): number => database.pragma(name, { simple: true }) as number;
  const refuse = (reason: string): never => {
    throw new InputError(reason, { file });
  };
  // SQLite itself notices a missing page, but not part of one.
  if (statSync(path).size % pragma("page_size") !== 0 && !statSync(`${path}-wal`, { throwIfNoEntry: false })?.size) {
    refuse(TRUNCATED);
  }
  if (pragma("application_id") !== APPLICATION_ID) refuse(FOREIGN);
  const version = pragma("user_version");
  if (version > FORMAT_VERSION) {
    refuse(`the database has format version ${version}, newer than the version ${FORMAT_VERSION} that this Tyto reads`);
  }
  if (version < 1) refuse(`the database has the unknown format version ${version}`);
  return version;
}
