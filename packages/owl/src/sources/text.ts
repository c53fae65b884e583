import { isAscii, isUtf8 } from "node:buffer";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { countLines } from "../spelling.ts";
import { binaryFormatOf, HEAD_BYTES, notADocument } from "./binary-formats.ts";
import { encodingOf, notValid, withLineFeeds } from "./encoding.ts";
import { unreadable } from "./file.ts";
import type { Input } from "./source.ts";
import { plainlyOtherFormatOf } from "./text-formats.ts";

const CHUNK_BYTES = 1 << 16;

/** Gives the text of the next bytes, or with none, of those left over. Undefined means that they are not valid. */
type Decoder = (bytes?: Buffer) => string | undefined;

/** The first bytes, enough to tell a format by, and all the blocks again. */
async function peek(source: AsyncIterable<Buffer>): Promise<[head: Buffer, all: AsyncIterable<Buffer>]> {
  const blocks = source[Symbol.asyncIterator]();
  let head: Buffer = Buffer.alloc(0);
  while (head.length < HEAD_BYTES) {
    const next = await blocks.next();
    if (next.done) break;
    head = head.length === 0 ? next.value : Buffer.concat([head, next.value]);
  }
  async function* all(): AsyncGenerator<Buffer> {
    try {
      yield head;
      for (let next = await blocks.next(); !next.done; next = await blocks.next()) yield next.value;
    } finally {
      await blocks.return?.();
    }
  }
  return [head, all()];
}

async function* counted(blocks: AsyncIterable<Buffer>, onRead?: (bytes: number) => void): AsyncGenerator<Buffer> {
  for await (const block of blocks) {
    yield block;
    onRead?.(block.length);
  }
}

function gunzip(blocks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  // An error in either stream ends the iteration of the last.
  return pipeline(Readable.from(blocks, { highWaterMark: 1 }), createGunzip({ chunkSize: 16 * CHUNK_BYTES }), () => {});
}

/** The first piece is long enough to tell a format by. */
async function* bytesOf(input: Input, onRead?: (bytes: number) => void): AsyncGenerator<Buffer> {
  try {
    const [head, stored] = await peek(counted(input.blocks(), onRead));
    const blocks = head[0] === 0x1f && head[1] === 0x8b ? (await peek(gunzip(stored)))[1] : stored;
    for await (const block of blocks) {
      // Small strings die young.
      for (let at = 0; at < block.length; at += CHUNK_BYTES) yield block.subarray(at, at + CHUNK_BYTES);
    }
  } catch (error) {
    throw unreadable(error, input.name);
  }
}

/** Several times faster than `TextDecoder`, and gives one-byte strings where it can. */
function utf8Decoder(): Decoder {
  let held: Buffer = Buffer.alloc(0);
  return (bytes) => {
    const all = bytes && held.length === 0 ? bytes : Buffer.concat(bytes ? [held, bytes] : [held]);
    // The last character waits for the next chunk unless it is ASCII, since it may be cut in two.
    let end = all.length;
    while (bytes && end > 0 && end > all.length - 4 && all[end - 1] >= 0x80) if (all[--end] >= 0xc0) break;
    const whole = all.subarray(0, end);
    held = all.subarray(end);
    if (isAscii(whole)) return whole.toString("latin1");
    return isUtf8(whole) ? whole.toString("utf8") : undefined;
  };
}

function decoderFor(encoding: string): Decoder {
  if (encoding === "utf-8") return utf8Decoder();
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (bytes) => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      return undefined;
    }
  };
}

/** The text before the first bytes that are not valid. The bytes may start within a character. */
function soundStart(bytes: Buffer, encoding: string): string {
  const text = new TextDecoder(encoding).decode(bytes).replace(/^\ufffd+/, "");
  return withLineFeeds(text.split("\ufffd", 1)[0]);
}

/**
 * The text of an input in chunks: unzipped, decoded, without a byte-order mark, and with CRLF as LF.
 * @param onRead is told the size of each block of stored bytes that is done with
 */
export async function* textOf(input: Input, onRead?: (bytes: number) => void): AsyncGenerator<string> {
  const file = input.name;
  let encoding = "";
  let decode: Decoder | undefined;
  let carriageReturn = "";
  let line = 1;
  for await (const bytes of bytesOf(input, onRead)) {
    const first = !decode;
    const format = first && binaryFormatOf(bytes);
    if (format) throw notADocument(format, file);
    encoding ||= input.isText ? "utf-8" : encodingOf(bytes, file);
    decode ??= decoderFor(encoding);
    const decoded = decode(bytes);
    if (decoded === undefined) {
      // Of a table in Latin-1, the first thing to say is that it is a table.
      const other = first && plainlyOtherFormatOf(withLineFeeds(bytes.toString("latin1", 0, 4096)));
      throw other
        ? notADocument(other, file)
        : notValid(encoding, file, line + countLines(soundStart(bytes, encoding)));
    }
    let text = carriageReturn + (first ? decoded.replace(/^\ufeff+/, "") : decoded);
    carriageReturn = text.endsWith("\r") ? "\r" : "";
    text = withLineFeeds(carriageReturn ? text.slice(0, -1) : text);
    line += countLines(text);
    yield text;
  }
  const rest = decode ? decode() : "";
  if (rest === undefined) throw notValid(encoding, file, line);
  if (rest) yield carriageReturn + rest;
}
