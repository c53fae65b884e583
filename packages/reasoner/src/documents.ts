// From what a caller gives for a file to what the readers take.

import { EventEmitter } from "node:events";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import type { BaseQuad } from "@rdfjs/types";
import { InputError, type Limits } from "@tyto/limits";
import type { Source } from "@tyto/owl";
import { describe } from "./options.ts";

const KINDS = "a path, a file: URL, { text }, bytes, a stream or RDF/JS quads";
const LONGEST_PATH = 4096;

/** @param what The name of the argument, for messages. */
export async function sourcesOf(given: unknown, what: string, limits: Limits): Promise<Source[]> {
  const items = listOf(given);
  // A stream may fail while it waits for its turn. It keeps the error for whoever reads it.
  for (const item of items) if (item instanceof EventEmitter) item.on("error", () => {});
  const sources: Source[] = [];
  for (const item of new Set(items)) sources.push(await sourceOf(item, what, limits));
  return sources;
}

export function pathOf(given: unknown, what: string): string {
  if (given instanceof URL || (typeof given === "string" && given.startsWith("file://"))) {
    try {
      return fileURLToPath(given);
    } catch {
      throw new InputError(
        `${what}: ${given} is no file of this machine; Tyto fetches nothing, so give it as a stream`,
      );
    }
  }
  if (typeof given !== "string" || given === "") throw new InputError(`${what} must be a path, not ${describe(given)}`);
  if (given.length > LONGEST_PATH || /[\0\n]/.test(given)) {
    throw new InputError(`${what}: a string is a path; give the text of a document as { text }`);
  }
  return given;
}

/** One document may stand for a list of one, and quads in a list are one document. */
function listOf(given: unknown): readonly unknown[] {
  if (isQuad(given)) return [{ quads: [given] }];
  if (!Array.isArray(given) && !(given instanceof Set)) return [given];
  const items = [...given];
  const quads = items.filter(isQuad);
  return quads.length === 0 ? items : [...items.filter((item) => !isQuad(item)), { quads }];
}

async function sourceOf(given: unknown, what: string, limits: Limits): Promise<Source> {
  if (typeof given === "string" || given instanceof URL) return pathOf(given, what);
  if (given instanceof Uint8Array) return { name: "bytes", stream: Readable.from([given]) };
  if (isAsyncIterable(given)) return byFirstItem(given, limits);
  if (isQuads(given)) return { quads: given };
  const { name, text, stream, quads } = Object(given);
  if (name === undefined || typeof name === "string") {
    if (typeof text === "string") return { name, text };
    if (isAsyncIterable(stream)) return { ...(await byFirstItem(stream, limits)), name };
    if (isQuads(quads) || isAsyncIterable(quads)) return { name, quads: quads as Quads };
  }
  throw new InputError(`${what}: expected ${KINDS}, not ${describe(given)}`);
}

type Quads = Extract<Source, { quads: unknown }>["quads"];

/** Only its first item tells a stream of quads from one of bytes or text. */
async function byFirstItem(stream: AsyncIterable<unknown>, limits: Limits): Promise<Exclude<Source, string>> {
  const rest = stream[Symbol.asyncIterator]();
  let first: Promise<IteratorResult<unknown>> | undefined = Promise.resolve(rest.next());
  // A failure is left for the reader, which knows how to word it.
  const seen = await limits.wait(first.catch(() => undefined));
  const whole = {
    [Symbol.asyncIterator]: () => ({
      next: () => {
        const next = first ?? rest.next();
        first = undefined;
        return next;
      },
      return: async () => (await rest.return?.()) ?? { done: true, value: undefined },
    }),
  } as AsyncIterable<never>;
  const { path, readableObjectMode = true } = stream as { path?: unknown; readableObjectMode?: boolean };
  if (seen?.done ? readableObjectMode : isQuad(seen?.value)) return { quads: whole };
  return { name: typeof path === "string" ? path : undefined, stream: whole };
}

function isQuad(value: unknown): value is BaseQuad {
  return typeof value === "object" && value !== null && "subject" in value && "predicate" in value && "object" in value;
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.asyncIterator in value;
}

/** A dataset, any other iterable, or an RDF/JS stream. The items are checked as they are read. */
function isQuads(value: unknown): value is Quads {
  return (
    typeof value === "object" && value !== null && (Symbol.iterator in value || ("read" in value && "on" in value))
  );
}
