import { existsSync, realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { InputError } from "@tyto/limits";
import { MemoryStorage } from "../memory/storage.ts";
import type { Snapshot, WriteMode } from "../model.ts";
import { isWritable, lockingReader, locklessReader, type Reader } from "../sqlite/connection.ts";
import { checkPresent, explaining } from "../sqlite/faults.ts";
import type { Storage, Transaction } from "../writing/transaction.ts";
import { isVacant } from "./draft.ts";
import { checkFormat, checkOwner } from "./schema.ts";
import { NativeSnapshot } from "./snapshot.ts";
import { beginTransaction } from "./transaction.ts";
import { Verdicts } from "./verdicts.ts";

/** Tyto's own tables in a file. Each snapshot and each write has a connection of its own. */
export class NativeStorage implements Storage {
  readonly #file: string;
  readonly #path: string;
  readonly #create: boolean;
  readonly #verdicts: Verdicts;

  constructor(file: string, create: boolean) {
    this.#file = file;
    this.#create = create;
    this.#path = explaining(file, () => (existsSync(file) ? realpathSync(file) : resolve(file)));
    this.#verdicts = new Verdicts(this.#path);
    if (create && !existsSync(dirname(this.#path))) throw new InputError("its folder does not exist", { file });
    if (this.#isUnborn()) return;
    checkPresent(this.#path, file);
    explaining(file, () => checkOwner(this.#path, file));
    this.#read().database.close();
  }

  begin(mode: WriteMode): Transaction {
    const file = this.#file;
    if (!this.#isUnborn()) {
      checkPresent(this.#path, this.#file);
      if (!isWritable(this.#path)) throw new InputError("the database or its folder is read-only", { file });
    }
    return explaining(file, () => beginTransaction(this.#path, file, mode));
  }

  snapshot(): Snapshot {
    if (this.#isUnborn()) return new MemoryStorage().snapshot();
    return new NativeSnapshot(this.#read(), this.#file, this.#verdicts);
  }

  #isUnborn(): boolean {
    return this.#create && explaining(this.#file, () => isVacant(this.#path));
  }

  /** A connection inside a read transaction. */
  #read(): Reader {
    const path = this.#path;
    checkPresent(this.#path, this.#file);
    return explaining(this.#file, () => {
      // The last connection to close removes the log, but only if it may write.
      const writable = isWritable(path);
      const reader =
        writable || existsSync(`${path}-wal`) ? lockingReader(path, !writable) : locklessReader(path, this.#file);
      try {
        reader.database.exec("BEGIN");
        checkFormat(reader.database, path, this.#file);
        return reader;
      } catch (error) {
        reader.database.close();
        throw error;
      }
    });
  }
}
