import { type FileHandle, mkdtemp, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { countGaps } from "@tyto/knowledge";
import { LimitError } from "@tyto/limits";
import type { FastifyReply } from "fastify";
import { WORKBOOK } from "../media-types.ts";
import { HttpError } from "../pool/failure.ts";
import type { Head, Task } from "../pool/messages.ts";
import type { Piece, Pool } from "../pool/pool.ts";

export const INCOMPLETE_HEADER = "Tyto-Incomplete";
export const WARNING_HEADER = "Tyto-Warning";

const HEADER_CHARACTERS = 1000;
/** As nginx logs it. Nobody is there to read it. */
const CLIENT_LEFT = 499;

/** Has a worker do a task, and sends its answer as fast as the client reads. The task stops if the client leaves. */
export async function sendAnswer(task: Task, pool: Pool, reply: FastifyReply): Promise<FastifyReply> {
  const request = new AbortController();
  const leave = (): void => request.abort(new HttpError(CLIENT_LEFT, "the client left"));
  if (reply.raw.destroyed) leave();
  reply.raw.on("close", () => reply.raw.writableFinished || leave());

  const pieces = pool.run(task, request);
  const first = (await pieces.next()).value as Piece;
  const headers = headersFor(first.head);
  if (first.isLast) return reply.headers(headers).send(first.bytes);

  async function* body(): AsyncIterable<Uint8Array> {
    yield first.bytes;
    for await (const { bytes } of pieces) yield bytes;
  }
  reply.raw.on("close", leave);
  // HTTP/1.0 has no chunks. Only a length shows its client whether the answer is whole.
  if (reply.request.raw.httpVersion === "1.0") {
    const { length, stream } = await spool(body());
    return reply.headers({ ...headers, "Content-Length": length }).send(stream);
  }
  // The status has gone out. A failure now breaks the connection, so that no client takes the part for the whole.
  request.signal.addEventListener("abort", () => reply.raw.destroy());
  return reply.headers(headers).send(Readable.from(body(), { objectMode: false }));
}

/** Keeps a whole answer in a file that has no name, and that goes with the stream. */
async function spool(body: AsyncIterable<Uint8Array>): Promise<{ length: number; stream: Readable }> {
  let file: FileHandle | undefined;
  try {
    const folder = await mkdtemp(join(tmpdir(), "tyto-"));
    file = await open(join(folder, "answer"), "w+").finally(() => rm(folder, { recursive: true }));
    for await (const bytes of body) await file.appendFile(bytes);
    return { length: (await file.stat()).size, stream: file.createReadStream({ start: 0 }) };
  } catch (error) {
    await file?.close();
    const { syscall, code } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    throw new LimitError(`an answer over HTTP/1.0 must fit in the server's TMPDIR (${code}); ask over HTTP/1.1`);
  }
}

function headersFor({ type, gaps, warnings }: Head): Record<string, string> {
  return {
    "Content-Type": type === WORKBOOK ? type : `${type}; charset=utf-8`,
    ...(gaps.length > 0 && { [INCOMPLETE_HEADER]: headerText(`answers may be incomplete: ${countGaps(gaps)}`) }),
    ...(warnings.length > 0 && { [WARNING_HEADER]: headerText(warnings.join(" | ")) }),
  };
}

/** Printable ASCII, with the rest percent-encoded. */
function headerText(text: string): string {
  const encode = (found: string): string => Buffer.from(found).toString("hex").replace(/../g, "%$&");
  return text.replace(/[^ -~]+/g, encode).slice(0, HEADER_CHARACTERS);
}
