import { on } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { InputError, LimitError, type Limits, type Place, type Progress } from "@tyto/limits";
import type { Source } from "@tyto/owl";
import type { Batch, Writer } from "@tyto/store";
import type { Schema } from "../ontology/schema.ts";
import { statusOf } from "../opening/files.ts";
import type { Ingestion } from "./ingest.ts";

export interface Order {
  readonly sources: readonly Source[];
  readonly context: Ingestion;
  /** One shared counter: the batches that were sent and are not yet written. */
  readonly backlog: Int32Array;
}

/** An error loses its class on the way between threads, so those that callers tell apart are sent as data. */
export type Message =
  | { readonly kind: "batch"; readonly batch: Batch }
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "warning"; readonly message: string }
  | { readonly kind: "limit"; readonly message: string }
  | { readonly kind: "input"; readonly reason: string; readonly place: Place }
  | { readonly kind: "done"; readonly schema: Schema };

/** Below this much text, starting a thread costs more than it saves. */
const WORTHWHILE_BYTES = 24 << 20;
const GZIP_RATIO = 20;
/** With no more than this many waiting, it is the parser that sets the pace. */
const FEW_BATCHES = 2;

/** Writes the facts of documents and gives the rest. Large ones are parsed in a thread while this one writes. */
export async function pour(
  sources: readonly Source[],
  context: Ingestion,
  writer: Writer,
  limits: Limits,
): Promise<Schema> {
  if (!isWorthAThread(sources)) return (await import("./ingest.ts")).ingest(sources, context, writer, limits);
  const order: Order = { sources, context, backlog: new Int32Array(new SharedArrayBuffer(4)) };
  const worker = new Worker(new URL("./ingest.worker.js", import.meta.url), { workerData: order });
  try {
    for await (const [message] of on(worker, "message", { close: ["exit"] }) as AsyncIterable<[Message]>) {
      limits.checkpoint();
      switch (message.kind) {
        case "batch":
          writer.batch(message.batch);
          Atomics.sub(order.backlog, 0, 1);
          Atomics.notify(order.backlog, 0);
          if (Atomics.load(order.backlog, 0) <= FEW_BATCHES) writer.catchUp();
          await limits.pause();
          break;
        case "progress":
          limits.progress(message.progress);
          break;
        case "warning":
          limits.warn(message.message);
          break;
        case "limit":
          throw new LimitError(message.message);
        case "input":
          throw new InputError(message.reason, message.place);
        case "done":
          return message.schema;
      }
    }
    throw new Error("the reading thread ended without a result");
  } finally {
    await worker.terminate();
  }
}

function isWorthAThread(sources: readonly Source[]): boolean {
  // The thread's script exists only in a build.
  if (import.meta.url.endsWith(".ts") || availableParallelism() < 2) return false;
  if (!sources.every((source) => typeof source === "string")) return false;
  const sizes = sources.map((file) => Number(statusOf(file)?.size ?? 0) * (file.endsWith(".gz") ? GZIP_RATIO : 1));
  return sizes.reduce((sum, size) => sum + size, 0) > WORTHWHILE_BYTES;
}
