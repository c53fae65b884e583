// Checkpoints see a heap that fills gradually. One step over a large text can fill it between two of them, and V8 then
// aborts the process; but of a thread it ends only the thread. So a command whose heap may not do runs in one.

import { statSync } from "node:fs";
import { sortFiles } from "@tyto/knowledge";
import { explainFailure } from "./exit.ts";
import { Log } from "./terminal/log.ts";

/** About the most heap that a byte of a program or of an ontology takes. */
const HEAP_PER_BYTE = 50;
const GZIP_RATIO = 20;
/** Below this, not even the heap's size is worth asking for. */
const SMALL_BYTES = 1 << 20;
/** They handle signals, which only the main thread gets. */
const ON_MAIN_THREAD = ["load", "serve", "worker"];

export function isHeapTight([command, ...words]: readonly string[]): boolean {
  if (ON_MAIN_THREAD.includes(command)) return false;
  const bytes = words.reduce((sum, word) => sum + textBytes(word), 0);
  if (bytes < SMALL_BYTES || !process.getBuiltinModule("node:worker_threads").isMainThread) return false;
  return process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit < bytes * HEAP_PER_BYTE;
}

export function runInThread(script: string, words: string[]): void {
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  new Worker(script, { argv: words })
    .on("error", (error) => {
      const { exit, message } = explainFailure(error, {});
      new Log({ logJson: words.includes("--log-json") }, () => {}).error(message);
      process.exitCode = exit;
    })
    .on("exit", (code) => {
      process.exitCode ??= code;
    });
}

function textBytes(word: string): number {
  try {
    const size = Number(statSync(word, { bigint: true, throwIfNoEntry: false })?.size ?? 0);
    if (word.endsWith(".gz")) return size * GZIP_RATIO;
    return size >= SMALL_BYTES && sortFiles([word]).database.length > 0 ? 0 : size;
  } catch {
    // It is no path, but a query or the like.
    return 0;
  }
}
