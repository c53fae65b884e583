import { createHash, type Hash } from "node:crypto";
import { closeSync, createReadStream, openSync, readSync } from "node:fs";
import { InputError } from "@tyto/limits";
import type { Input } from "./source.ts";

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: "no such file",
  EACCES: "permission denied",
  EISDIR: "is a folder, not a document",
};

/** What the system or zlib refuses is bad input. */
export function unreadable(error: unknown, file: string): unknown {
  const { code, message } = (error ?? {}) as NodeJS.ErrnoException;
  if (typeof code !== "string") return error;
  if (code.startsWith("Z_")) return new InputError(`the gzip data is damaged or cut short (${message})`, { file });
  return /^E[A-Z]+$/.test(code) ? new InputError(SYSTEM_ERRORS[code] ?? message, { file }) : error;
}

export const startDigest = (): Hash => createHash("sha1");
export const endDigest = (hash: Hash): string => hash.digest("hex").slice(0, 16);

/** A regular file. Its digest takes a pass of its own, which runs at the speed of the disk. */
export function fileInput(file: string, size = 0, checkpoint?: () => void): Input {
  return {
    name: file,
    location: file,
    size,
    isText: false,
    // Large reads spare trips to the thread pool.
    blocks: () => createReadStream(file, { highWaterMark: 1 << 20 }),
    digest: () => digestOf(file, checkpoint),
    close: () => {},
  };
}

function digestOf(file: string, checkpoint?: () => void): string {
  const hash = startDigest();
  const buffer = Buffer.allocUnsafe(1 << 18);
  const descriptor = openSync(file, "r");
  try {
    for (let size = readSync(descriptor, buffer); size > 0; size = readSync(descriptor, buffer)) {
      hash.update(buffer.subarray(0, size));
      checkpoint?.();
    }
  } finally {
    closeSync(descriptor);
  }
  return endDigest(hash);
}
