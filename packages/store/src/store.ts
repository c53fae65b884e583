import { InputError } from "@tyto/limits";
import { MemoryStorage } from "./memory/storage.ts";
import type { Snapshot, WriteMode } from "./model.ts";
import { NativeStorage } from "./native/storage.ts";
import { OpenSnapshots } from "./open-snapshots.ts";
import type { Storage, Transaction } from "./writing/transaction.ts";
import { inTurn } from "./writing/turns.ts";
import { carryOut, type Update } from "./writing/update.ts";
import { BufferedWriter, type Writer } from "./writing/writer.ts";

export interface StoreOptions {
  /** A missing database comes into being with the first commit. */
  readonly create?: boolean;
  /** Refuses to write facts. Verdicts are still remembered, if the file's permissions allow. */
  readonly readonly?: boolean;
}

/** Facts in Tyto's own format: one writer at a time, and any number of snapshots beside it. */
export class Store {
  readonly #file: string;
  readonly #storage: Storage;
  readonly #readonly: boolean;
  readonly #snapshots = new OpenSnapshots();
  #writer: BufferedWriter | undefined;
  #updating: Transaction | undefined;

  private constructor(file: string, storage: Storage, readonly: boolean) {
    this.#file = file;
    this.#storage = storage;
    this.#readonly = readonly;
  }

  static open(file: string, { create = false, readonly = false }: StoreOptions = {}): Store {
    const storage = file === ":memory:" ? new MemoryStorage() : new NativeStorage(file, create && !readonly);
    return new Store(file, storage, readonly);
  }

  /** A transaction that only adds or only removes. It does not wait for another. */
  write(mode: WriteMode): Writer {
    this.#writer = new BufferedWriter(this.#begin(), mode);
    return this.#writer;
  }

  /** Does some work in one transaction, once the earlier updates of this thread to the same database have ended. */
  update<Result>(
    work: (update: Update) => Promise<Result>,
    wait?: (turn: Promise<void>) => Promise<void>,
  ): Promise<Result> {
    return inTurn(this.#storage.place, wait, async () => {
      const transaction = this.#begin();
      this.#updating = transaction;
      try {
        return await carryOut(work, transaction);
      } finally {
        this.#updating = undefined;
      }
    });
  }

  snapshot(): Snapshot {
    return this.#snapshots.add(this.#storage.snapshot());
  }

  /** Aborts a write in progress and closes the snapshots. */
  close(): void {
    this.#writer?.abort();
    this.#updating?.abort();
    this.#snapshots.close();
  }

  #begin(): Transaction {
    const file = this.#file;
    if (this.#readonly) throw new InputError("the database was opened read-only", { file });
    if (this.#updating || (this.#writer && !this.#writer.ended)) {
      throw new InputError("another write is still in progress", { file });
    }
    return this.#storage.begin();
  }
}
