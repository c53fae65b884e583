import { existsSync, realpathSync, statSync } from "node:fs";
import { newRevision } from "../revision.ts";
import {
  connect,
  type Database,
  lockingReader,
  locklessReader,
  type Reader,
  readHeader,
  stampOf,
  watch,
} from "../sqlite/connection.ts";
import { checkPresent, explaining } from "../sqlite/faults.ts";

const WRITE_VERSION_OFFSET = 18;
const WAL_VERSION = 2;

/** Longer than a tick of any file system's clock. */
const SETTLED_MS = 3000;

/** The user's own database. It is only ever opened read-only, and no file is put beside it. */
export class ForeignDatabase {
  readonly #file: string;
  #inode: number | undefined;
  #header = { stamp: "", isWal: false };
  /** Tells of commits by others. It holds no transaction. */
  #monitor: Database | undefined;
  #last = { version: -1, revision: "" };

  constructor(file: string) {
    this.#file = file;
  }

  /** Starts a read transaction, and names the revision that it sees. */
  begin(): { reader: Reader; revision: string } {
    const file = this.#file;
    checkPresent(file, file);
    return explaining(file, () => {
      const path = realpathSync(file);
      const { ino } = statSync(path);
      if (ino !== this.#inode) this.close();
      this.#inode = ino;
      const logged = existsSync(`${path}-wal`);
      const lockless = !logged && this.#isWal(path);
      const version = lockless ? undefined : this.#dataVersion(path);
      const reader = lockless ? locklessReader(path, file) : lockingReader(path, true, false);
      try {
        reader.database.exec("BEGIN; SELECT 1 FROM sqlite_schema LIMIT 1");
        const counted = version !== undefined && version === this.#dataVersion(path) ? version : undefined;
        const revision = settledRevision(path) ?? this.#countedRevision(counted);
        reader.verify();
        // A shared lock keeps writers out, but is lost if anything in this process opens and closes the file.
        return { reader: logged || lockless ? reader : { ...reader, verify: watch(path, file) }, revision };
      } catch (error) {
        reader.database.close();
        reader.verify();
        throw error;
      }
    });
  }

  close(): void {
    this.#monitor?.close();
    this.#monitor = undefined;
    this.#last = { version: -1, revision: "" };
  }

  /** The header is read again only once the file has changed, which it cannot while a snapshot has a lock to lose. */
  #isWal(path: string): boolean {
    const stamp = stampOf(path);
    if (stamp !== this.#header.stamp)
      this.#header = { stamp, isWal: readHeader(path)[WRITE_VERSION_OFFSET] === WAL_VERSION };
    return this.#header.isWal;
  }

  #dataVersion(path: string): number {
    this.#monitor ??= connect(path, { readonly: true });
    return this.#monitor.pragma("data_version", { simple: true }) as number;
  }

  #countedRevision(version: number | undefined): string {
    if (version === undefined) return newRevision();
    if (version !== this.#last.version) this.#last = { version, revision: newRevision() };
    return this.#last.revision;
  }
}

/** A name that other processes will agree on, if the file has no log and so old a time that any change must move it. */
function settledRevision(path: string): string | undefined {
  const { ino, size, ctimeMs } = statSync(path);
  return !existsSync(`${path}-wal`) && Date.now() - ctimeMs > SETTLED_MS ? `${ino}-${size}-${ctimeMs}` : undefined;
}
