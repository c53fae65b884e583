import { parentPort, workerData } from "node:worker_threads";
import { InputError, LimitError, Limits } from "@tyto/limits";
import { Batcher } from "@tyto/store";
import { ingest } from "./ingest.ts";
import type { Message, Order } from "./pipeline.ts";

/** Parsing waits when it is this far ahead of writing, so that memory stays flat. */
const BACKLOG_BATCHES = 16;

const { sources, context, backlog } = workerData as Order;
const send = (message: Message): void => parentPort?.postMessage(message);

const batcher = new Batcher((batch) => {
  while (Atomics.load(backlog, 0) >= BACKLOG_BATCHES) Atomics.wait(backlog, 0, BACKLOG_BATCHES);
  Atomics.add(backlog, 0, 1);
  send({ kind: "batch", batch });
});
const limits = new Limits({
  onProgress: (progress) => send({ kind: "progress", progress }),
  onWarning: (message) => send({ kind: "warning", message }),
});

try {
  const schema = await ingest(sources, context, batcher, limits);
  batcher.flush();
  send({ kind: "done", schema });
} catch (error) {
  if (error instanceof InputError) send({ kind: "input", reason: error.reason, place: error.place });
  else if (error instanceof LimitError) send({ kind: "limit", message: error.message });
  else throw error;
}
