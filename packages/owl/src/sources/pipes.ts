import { constants, createReadStream, fstatSync, openSync } from "node:fs";
import { Socket } from "node:net";
import type { Readable } from "node:stream";
import { isMainThread } from "node:worker_threads";

/** A pipe is polled as a socket is. Read as a file, a silent one would hold a thread, and the process could not end. */
function fromDescriptor(fd: number): Readable {
  const status = fstatSync(fd, { bigint: true });
  if (status.isFIFO() || status.isSocket()) return new Socket({ fd, readable: true, writable: false });
  return createReadStream("", { fd, autoClose: fd !== 0 });
}

/** The `process.stdin` of a worker is not that of the process. */
export function openStdin(): Readable {
  return isMainThread ? process.stdin : fromDescriptor(0);
}

export function openPipe(path: string): Readable {
  return fromDescriptor(openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
}
