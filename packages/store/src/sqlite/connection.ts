import { accessSync, closeSync, constants, existsSync, openSync, readSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { BusyError } from "@tyto/limits";
import type Sqlite from "better-sqlite3";
import { codeOf } from "./faults.ts";

export type Database = Sqlite.Database;
export type Statement = Sqlite.Statement;

const MAGIC = "SQLite format 3\0";
const MMAP_BYTES = 2 ** 31;

// Only a URI can ask for `immutable`. The driver reads this once, as it loads, and only the main thread can set it.
process.env.SQLITE_USE_URI ??= "1";

let Driver: typeof Sqlite | undefined;

/** Loads the driver on first use, since a store in memory needs none. */
export function connect(file: string, options: Sqlite.Options = {}): Database {
  Driver ??= loadDriver();
  return new Driver(file, options);
}

/**
 * Built for Node 24.19 or a later 24, version 12 aborts when a statement is collected (nodejs/node#65446). Version 13
 * does not, but needs Node 22.
 */
function loadDriver(): typeof Sqlite {
  const require = createRequire(import.meta.url);
  const [major, minor] = process.versions.node.split(".").map(Number);
  try {
    if (major === 24 && minor >= 19) return require("better-sqlite3-13");
  } catch (error) {
    if (codeOf(error) !== "MODULE_NOT_FOUND") throw error;
  }
  return require("better-sqlite3");
}

/** Whether a file is an SQLite database, Tyto's or anyone's, by its content. */
export function isDatabase(file: string): boolean {
  try {
    return statSync(file).isFile() && (isInUse(realpathSync(file)) || isHeader(readHeader(file)));
  } catch {
    return false;
  }
}

/**
 * Whether a database in WAL mode may be open. If so, only SQLite may open the file: closing any other descriptor of it
 * drops all of this process's locks on it.
 */
export const isInUse = (path: string): boolean => existsSync(`${path}-shm`);

export const isHeader = (header: Buffer): boolean => header.toString("latin1").startsWith(MAGIC);

export function readHeader(file: string): Buffer {
  const descriptor = openSync(file, "r");
  try {
    const header = Buffer.alloc(100);
    readSync(descriptor, header, 0, header.length, 0);
    return header;
  } finally {
    closeSync(descriptor);
  }
}

/** Whether a file can be changed, which takes a journal in its folder as well. */
export function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    accessSync(dirname(path), constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Changes whenever the file does. */
export function stampOf(path: string): string {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs}` : "";
}

/** A connection for reading. */
export interface Reader {
  readonly database: Database;
  /** Throws if what was read so far may not be of one revision. */
  verify(): void;
}

export function lockingReader(path: string, readonly: boolean, mapsMemory = true): Reader {
  return { database: forReading(connect(path, { readonly, fileMustExist: true }), mapsMemory), verify: () => {} };
}

/**
 * Reads a database in WAL mode that nobody has open, without the two files that SQLite would put beside it. That takes
 * no lock, so a writer who comes later is noticed instead.
 */
export function locklessReader(path: string, file: string): Reader {
  const verify = watch(path, file);
  try {
    return {
      database: forReading(connect(`${pathToFileURL(path).href}?immutable=1`, { readonly: true }), false),
      verify,
    };
  } catch (error) {
    // The host program may have loaded the driver first, without URIs.
    if (codeOf(error) !== "SQLITE_CANTOPEN") throw error;
    return lockingReader(path, true, false);
  }
}

/** Returns a check that the file is still as it is now. */
export function watch(path: string, file: string): () => void {
  const stamp = stampOf(path);
  return () => {
    if (stampOf(path) !== stamp)
      throw new BusyError("the database changed while it was being read; try again", { file });
  };
}

/** A mapped file that shrinks ends the process with SIGBUS, so only one that a lock is sure to protect may be mapped. */
function forReading(database: Database, mapsMemory: boolean): Database {
  try {
    database.exec(`PRAGMA query_only = ON; PRAGMA mmap_size = ${mapsMemory ? MMAP_BYTES : 0}`);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** Prepares each text once, when it is first needed. */
export function statementsOf(database: Database): (sql: string) => Statement {
  const prepared = new Map<string, Statement>();
  return (sql) => {
    let statement = prepared.get(sql);
    if (!statement) {
      statement = database.prepare(sql);
      prepared.set(sql, statement);
    }
    return statement;
  };
}
