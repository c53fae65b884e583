import { isAscii, isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import { open } from "node:fs/promises";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { InputError } from "@tyto/limits";
import { countLines } from "../spelling.ts";
import { encodingOf, notValid, withLineFeeds } from "./encoding.ts";

const CHUNK_BYTES = 1 << 16;

/** Gives the text of the next bytes, or with none, of those left over. Undefined means that they are not valid. */
type Decoder = (bytes?: Buffer) => string | undefined;

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: "no such file",
  EACCES: "permission denied",
  EISDIR: "is a folder, not a document",
};

export function unreadable(error: unknown, file: string): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code?.startsWith("Z_")) return new InputError(`the gzip data is damaged or cut short (${message})`, { file });
  return code && /^E[A-Z]+$/.test(code) ? new InputError(SYSTEM_ERRORS[code] ?? message, { file }) : error;
}

async function isGzipped(file: string): Promise<boolean> {
  const handle = await open(file);
  const { buffer } = await handle.read(Buffer.alloc(2), 0, 2, 0).finally(() => handle.close());
  return buffer[0] === 0x1f && buffer[1] === 0x8b;
}

async function* bytesOf(file: string, onRead?: (bytes: number) => void): AsyncGenerator<Buffer> {
  try {
    const gzipped = await isGzipped(file);
    const stored = createReadStream(file, { highWaterMark: gzipped ? CHUNK_BYTES : 16 * CHUNK_BYTES });
    // An error in either stream ends the iteration below.
    const stream = gzipped ? pipeline(stored, createGunzip({ chunkSize: 16 * CHUNK_BYTES }), () => {}) : stored;
    for await (const block of stream as AsyncIterable<Buffer>) {
      // Large reads spare trips to the thread pool; small strings die young.
      for (let at = 0; at < block.length; at += CHUNK_BYTES) yield block.subarray(at, at + CHUNK_BYTES);
      onRead?.(stored.bytesRead);
    }
  } catch (error) {
    throw unreadable(error, file);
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

/** Reads the file again to find the line, so that a sound file does not pay for counting. */
async function badEncoding(file: string, encoding: string): Promise<InputError> {
  const decoder = new TextDecoder(encoding);
  let line = 1;
  for await (const bytes of bytesOf(file)) {
    const [sound, ...rest] = decoder.decode(bytes, { stream: true }).split("\ufffd", 2);
    line += countLines(sound);
    if (rest.length > 0) break;
  }
  return notValid(encoding, file, line);
}

/** The text of a file in chunks: unzipped, decoded, without a byte-order mark, and with CRLF as LF. */
export async function* textOf(file: string, onRead?: (bytes: number) => void): AsyncGenerator<string> {
  let encoding = "";
  let decode: Decoder | undefined;
  let carriageReturn = "";
  for await (const bytes of bytesOf(file, onRead)) {
    const first = !decode;
    encoding ||= encodingOf(bytes, file);
    decode ??= decoderFor(encoding);
    const decoded = decode(bytes);
    if (decoded === undefined) throw await badEncoding(file, encoding);
    let text = carriageReturn + (first ? decoded.replace(/^\ufeff+/, "") : decoded);
    carriageReturn = text.endsWith("\r") ? "\r" : "";
    if (carriageReturn) text = text.slice(0, -1);
    yield withLineFeeds(text);
  }
  const rest = decode ? decode() : "";
  if (rest === undefined) throw await badEncoding(file, encoding);
  if (rest) yield carriageReturn + rest;
}
