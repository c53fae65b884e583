import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "@tyto/limits";
import { MemoryStorage } from "../memory/storage.ts";
import type { Snapshot } from "../model.ts";
import { isWritable, lockingReader, locklessReader, type Reader } from "../sqlite/connection.ts";
import { checkPresent, explaining } from "../sqlite/faults.ts";
import type { Storage, Transaction } from "../writing/transaction.ts";
import { withValues } from "./by-spelling/snapshot.ts";
import { isVacant } from "./draft.ts";
import { checkFormat, checkOwner } from "./schema.ts";
import { NativeSnapshot } from "./snapshot.ts";
import { beginTransaction } from "./transaction.ts";
import { Verdicts, writeBeside } from "./verdicts.ts";

/** The same for every name of a file, also before it exists. */
function realPathOf(file: string): string {
  if (existsSync(file)) return realpathSync(file);
  const folder = dirname(resolve(file));
  return existsSync(folder) ? join(realpathSync(folder), basename(file)) : resolve(file);
}

/** Tyto's own tables in a file. Each snapshot and each write has a connection of its own. */
export class NativeStorage implements Storage {
  readonly #file: string;
  readonly #path: string;
  readonly #create: boolean;
  readonly #verdicts: Verdicts;

  constructor(file: string, create: boolean) {
    this.#file = file;
    this.#create = create;
    this.#path = explaining(file, () => realPathOf(file));
    this.#verdicts = new Verdicts((write) => writeBeside(this.#path, write));
    if (create && !existsSync(dirname(this.#path))) throw new InputError("its folder does not exist", { file });
    if (this.#isUnborn()) return;
    checkPresent(this.#path, file);
    explaining(file, () => checkOwner(this.#path, file));
    this.#read().database.close();
  }

  get place(): string {
    return this.#path;
  }

  begin(): Transaction {
    const file = this.#file;
    if (!this.#isUnborn()) {
      checkPresent(this.#path, this.#file);
      if (!isWritable(this.#path)) throw new InputError("the database or its folder is read-only", { file });
    }
    return explaining(file, () => beginTransaction(this.#path, file));
  }

  snapshot(): Snapshot {
    if (this.#isUnborn()) return new MemoryStorage().snapshot();
    const { database, verify, version } = this.#read();
    const view = { database, verify, close: () => database.close(), hasLedger: version >= 2 };
    const snapshot = new NativeSnapshot(view, this.#file, this.#verdicts);
    return version >= 2 ? snapshot : withValues(snapshot);
  }

  #isUnborn(): boolean {
    return this.#create && explaining(this.#file, () => isVacant(this.#path));
  }

  /** A connection inside a read transaction. */
  #read(): Reader & { readonly version: number } {
    const path = this.#path;
    checkPresent(this.#path, this.#file);
    return explaining(this.#file, () => {
      // The last connection to close removes the log, but only if it may write.
      const writable = isWritable(path);
      const reader =
        writable || existsSync(`${path}-wal`) ? lockingReader(path, !writable) : locklessReader(path, this.#file);
      try {
        reader.database.exec("BEGIN");
        return { ...reader, version: checkFormat(reader.database, path, this.#file) };
      } catch (error) {
        reader.database.close();
        throw error;
      }
    });
  }
}
