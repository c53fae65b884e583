import { closeSync, fstatSync, openSync, rmSync, writeSync } from "node:fs";
import { onFile, statusOf } from "@tyto/knowledge";
import { InputError } from "@tyto/limits";

export type Text = Iterable<string> | AsyncIterable<string>;

const CHUNK_CHARACTERS = 1 << 16;
const RETRY_MS = 1;

/** `node:tty` brings all of Node's networking, so it is loaded only for a device. For `bigint`, see `statusOf`. */
export function isTerminal(descriptor: number): boolean {
  const isDevice = fstatSync(descriptor, { bigint: true }).isCharacterDevice();
  return isDevice && process.getBuiltinModule("node:tty").isatty(descriptor);
}

/** Refuses to write over a file that the command reads, by whatever path or link it is named. */
export function protectInputs(output: string, inputs: readonly string[]): void {
  const target = statusOf(output);
  if (!target?.isFile()) return;
  const isTarget = (input: string): boolean => {
    const status = statusOf(input);
    return status?.dev === target.dev && status.ino === target.ino;
  };
  if (inputs.some(isTarget)) throw new InputError("the output would overwrite this input", { file: output });
}

/** Streams text to a file, or to stdout. A file that could not be finished is removed. */
export async function print(text: Text, file?: string): Promise<void> {
  if (file === undefined) return pump(text, 1);
  const descriptor = onFile(file, () => openSync(file, "w"));
  try {
    await pump(text, descriptor);
  } catch (error) {
    if (statusOf(file)?.isFile()) rmSync(file, { force: true });
    throw error;
  } finally {
    closeSync(descriptor);
  }
}

async function pump(text: Text, descriptor: number): Promise<void> {
  let pending = "";
  // On a terminal, the text may be written over a line of progress, which has to be erased first.
  const lead = descriptor === 1 && isTerminal(1) ? "\x1b[K" : "";
  const flush = (): void => {
    writeAll(descriptor, Buffer.from(lead + pending));
    pending = "";
  };
  for await (const piece of text) {
    pending += piece;
    if (pending.length >= CHUNK_CHARACTERS) flush();
  }
  flush();
}

/** Blocks while the reader is behind, so that output never piles up in memory. */
function writeAll(descriptor: number, bytes: Buffer): void {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}
