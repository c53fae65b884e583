import { writeSync } from "node:fs";
import { workerData } from "node:worker_threads";
import type { Watch } from "./watchdog.ts";

declare const WebAssembly: { Memory: new (size: { initial: number }) => object };

const { milliseconds, text, exit } = workerData as Watch;

setTimeout(() => {
  // In a thread, `process.exit` ends only the thread, and a signal gives no exit code. WASI's exit is that of C.
  const { WASI } = process.getBuiltinModule("node:wasi");
  const wasi = new WASI({ version: "preview1", returnOnExit: false });
  wasi.initialize({ exports: { memory: new WebAssembly.Memory({ initial: 0 }) } });
  try {
    writeSync(2, text);
  } finally {
    wasi.wasiImport.proc_exit(exit);
  }
}, milliseconds);
