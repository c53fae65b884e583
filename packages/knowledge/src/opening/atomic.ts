import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  writeSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { onFile, statusOf } from "./files.ts";

const STDOUT = 1;
const RETRY_MS = 1;
/** Such a path stands for a descriptor that is already open, even where that leads to a file. */
const DESCRIPTOR = /^\/(dev\/(std(out|err)$|fd\/)|proc\/)/;

let drafts = 0;

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * A file that is being written, or with `-` stdout. However the process ends, the file has its old content or all of
 * the new, if its folder can take a draft. It is opened with the first bytes, so a process that is killed before those leaves no draft.
 */
export class Output {
  private descriptor: number | undefined;
  private draft: { readonly path: string; readonly target: string } | undefined;

  constructor(private readonly file: string) {}

  /** Blocks while the reader of a pipe is behind, so that output never piles up in memory. */
  write(bytes: Uint8Array): void {
    this.explaining(() => {
      this.descriptor ??= this.open();
      for (let written = 0; written < bytes.length; ) {
        try {
          written += writeSync(this.descriptor, bytes, written);
        } catch (error) {
          if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
        }
      }
    });
  }

  finish(): void {
    this.explaining(() => {
      this.descriptor ??= this.open();
      if (!this.draft) return;
      fsyncSync(this.descriptor);
      renameSync(this.draft.path, this.draft.target);
      this.draft = undefined;
    });
  }

  /** Unless it is finished, the old file stays. */
  close(): void {
    if (this.draft) rmSync(this.draft.path, { force: true });
    if (this.descriptor !== undefined && this.descriptor !== STDOUT) closeSync(this.descriptor);
  }

  private open(): number {
    const { file } = this;
    if (file === "-" || file === "/dev/stdout") return STDOUT;
    const old = statusOf(file);
    // Renaming would replace a device or a pipe rather than write to it.
    if (old?.isFile() === false || DESCRIPTOR.test(resolve(file))) return openSync(file, "w");
    if (old) accessSync(file, constants.W_OK);
    const target = old ? realpathSync.native(file) : file;
    if (old && !isWritable(dirname(target))) return openSync(file, "w");
    const path = join(dirname(target), `.${basename(target).slice(0, 60)}.${process.pid}-${drafts++}.tmp`);
    const descriptor = openSync(path, "w");
    this.draft = { path, target };
    if (old) fchmodSync(descriptor, Number(old.mode & 0o777n));
    return descriptor;
  }

  private explaining(operation: () => void): void {
    onFile(this.file === "-" ? "stdout" : this.file, operation);
  }
}

export function writeAtomically(file: string, text: string): void {
  const output = new Output(file);
  try {
    output.write(Buffer.from(text));
    output.finish();
  } finally {
    output.close();
  }
}
