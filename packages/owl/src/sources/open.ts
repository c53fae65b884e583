import { EventEmitter } from "node:events";
import { realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "@tyto/limits";
import { fileInput, unreadable } from "./file.ts";
import type { Input, Source } from "./source.ts";
import { StreamInput } from "./stream.ts";

const TEXT_CHUNK = 1 << 16;

/** Opens each source once, however it is named. No byte is read until it is asked for. */
export class Inputs {
  private readonly seen = new Set<unknown>();

  constructor(private readonly checkpoint: () => void) {}

  /** Undefined for a source that has been opened before. */
  open(source: Source): Input | undefined {
    if (source === "-" || source === "/dev/stdin") return this.isNew("-") ? this.pipe("stdin") : undefined;
    if (typeof source === "string") return this.path(source);
    if (
      typeof source !== "object" ||
      source === null ||
      !("text" in source || "stream" in source || "quads" in source)
    ) {
      throw new InputError("a source is a path, { text }, { stream } or { quads }");
    }
    return this.isNew(source) ? this.given(source) : undefined;
  }

  private isNew(key: unknown): boolean {
    return this.seen.size < this.seen.add(key).size;
  }

  private path(file: string): Input | undefined {
    try {
      // Without `bigint`, Node keeps a pipe's status where its `realpath` finds it, and stops following links.
      const status = statSync(file, { bigint: true });
      if (status.isDirectory()) throw new InputError("is a folder, not a document", { file });
      if (!status.isFile()) return this.isNew(`${status.dev} ${status.ino}`) ? this.pipe(file, file) : undefined;
      return this.isNew(realpathSync.native(file)) ? fileInput(file, Number(status.size), this.checkpoint) : undefined;
    } catch (error) {
      throw unreadable(error, file);
    }
  }

  /** A pipe has no folder, and is taken to lie in the current one. */
  private pipe(name: string, path?: string): Input {
    const open = async (): Promise<AsyncIterable<Buffer>> => {
      const { openPipe, openStdin } = await import("./pipes.ts");
      return path === undefined ? openStdin() : openPipe(path);
    };
    return new StreamInput(name, open, this.checkpoint, resolve("stdin"));
  }

  private given(source: Exclude<Source, string>): Input {
    if ("text" in source)
      return new StreamInput(source.name ?? "text", async () => chunksOf(source.text), this.checkpoint);
    const stream = "stream" in source ? source.stream : source.quads;
    // A stream may fail while it waits for its turn. It keeps the error for whoever reads it.
    if (stream instanceof EventEmitter) stream.on("error", () => {});
    if ("stream" in source)
      return new StreamInput(source.name ?? "stream", async () => source.stream, this.checkpoint, source.location);
    const name = source.name ?? "quads";
    return new StreamInput(name, async () => (await import("./quads.ts")).linesOf(source.quads, name), this.checkpoint);
  }
}

async function* chunksOf(text: string): AsyncGenerator<string> {
  for (let at = 0; at < text.length; at += TEXT_CHUNK) yield text.slice(at, at + TEXT_CHUNK);
}
