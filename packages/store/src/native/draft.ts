import { closeSync, fsyncSync, linkSync, openSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "@tyto/limits";
import { codeOf } from "../sqlite/faults.ts";

// A first load is written to a draft beside the database, with no journal, and takes its name only when it is whole.

let drafts = 0;

/** An empty file, such as `mktemp` makes, is no database yet. */
export function isVacant(path: string): boolean {
  return !statSync(path, { throwIfNoEntry: false })?.size;
}

export function newDraft(path: string): string {
  // Imported above, it would be loaded by every query.
  const { threadId } = process.getBuiltinModule("node:worker_threads");
  const draft = `${path}-draft-${process.pid}-${threadId}-${drafts++}`;
  closeSync(openSync(draft, "w"));
  return draft;
}

/** Removes the drafts of loads that were killed. */
export function sweepDrafts(path: string): void {
  const prefix = `${basename(path)}-draft-`;
  for (const name of readdirSync(dirname(path))) {
    const owner = name.startsWith(prefix) && /^(\d+)-\d+-\d+(-journal|-wal|-shm)?$/.exec(name.slice(prefix.length));
    if (owner && !isRunning(Number(owner[1]))) rmSync(join(dirname(path), name), { force: true });
  }
}

export function discardDraft(draft: string): void {
  for (const suffix of ["", "-journal", "-wal", "-shm"]) rmSync(draft + suffix, { force: true });
}

export function publishDraft(draft: string, path: string, file: string): void {
  const refuseIfTaken = (): void => {
    if (!isVacant(path)) throw new InputError("another load created the database meanwhile; load again", { file });
  };
  sync(draft, "r+");
  refuseIfTaken();
  // The log of a deleted database of this name would be replayed into the new one.
  for (const suffix of ["-wal", "-shm", "-journal"]) rmSync(path + suffix, { force: true });
  try {
    // Unlike a rename, a link never replaces a file. Not every file system has links.
    linkSync(draft, path);
  } catch {
    refuseIfTaken();
    renameSync(draft, path);
  }
  discardDraft(draft);
  if (process.platform !== "win32") sync(dirname(path), "r");
}

function sync(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } catch (error) {
    if (codeOf(error) !== "EINVAL") throw error;
  } finally {
    closeSync(descriptor);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== "ESRCH";
  }
}
