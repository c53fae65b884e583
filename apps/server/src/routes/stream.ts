import { Readable } from "node:stream";
import { countGaps } from "@tyto/knowledge";
import type { FastifyReply } from "fastify";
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
  reply.headers(headersFor(first.head));
  if (first.isLast) return reply.send(first.text);

  async function* texts(): AsyncIterable<string> {
    yield first.text;
    for await (const { text } of pieces) yield text;
  }
  // The status has gone out. A failure now breaks the connection, so that no client takes the part for the whole.
  request.signal.addEventListener("abort", () => reply.raw.destroy());
  reply.raw.on("close", leave);
  return reply.send(Readable.from(texts(), { objectMode: false }));
}

function headersFor({ type, gaps, warnings }: Head): Record<string, string> {
  return {
    "Content-Type": `${type}; charset=utf-8`,
    ...(gaps.length > 0 && { [INCOMPLETE_HEADER]: headerText(`answers may be incomplete: ${countGaps(gaps)}`) }),
    ...(warnings.length > 0 && { [WARNING_HEADER]: headerText(warnings.join(" | ")) }),
  };
}

/** Printable ASCII, with the rest percent-encoded. */
function headerText(text: string): string {
  const encode = (found: string): string => Buffer.from(found).toString("hex").replace(/../g, "%$&");
  return text.replace(/[^ -~]+/g, encode).slice(0, HEADER_CHARACTERS);
}
