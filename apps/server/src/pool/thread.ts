import { Worker } from "node:worker_threads";
import { LimitError, type Progress } from "@tyto/limits";
import { errorOf } from "./failure.ts";
import type { FromThread, Policy, Source, ThreadData, ToThread } from "./messages.ts";

/** How long a task has to reach a checkpoint once it is told to stop. */
const GRACE_MS = 2000;
/** V8 would let the young generation of each thread grow to several times this, for little gain. */
const YOUNG_GENERATION_MB = 16;

type Said<Kind> = Extract<FromThread, { kind: Kind }>;

/** One worker thread, which answers each message with one of its own. */
export class Thread {
  readonly ready: Promise<Said<"ready">>;
  readonly exited: Promise<void>;
  isAlive = true;
  private readonly worker: Worker;
  private readonly flag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private listener: ((message: FromThread | Error) => void) | undefined;
  /** Settles when the thread next waits for a task, or has ended. */
  private idle: Promise<void> = Promise.resolve();
  private becomeIdle = (): void => {};
  private isBusy = false;

  constructor(source: Source, policy: Policy, onProgress?: (progress: Progress) => void) {
    this.worker = new Worker(new URL("./serve.worker.js", import.meta.url), {
      workerData: { source, policy, stop: this.flag } satisfies ThreadData,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    });
    this.worker.on("message", (message: FromThread) =>
      message.kind === "progress" ? onProgress?.(message.progress) : this.hear(message),
    );
    this.worker.on("error", (error: NodeJS.ErrnoException) => {
      this.isAlive = false;
      const advice = "the memory limit was reached; raise it with NODE_OPTIONS=--max-old-space-size=MB";
      this.hear(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? new LimitError(advice) : error);
    });
    this.exited = new Promise((resolve) =>
      this.worker.on("exit", () => {
        this.isAlive = false;
        this.hear(new Error("the worker thread ended"));
        resolve();
      }),
    );
    this.ready = this.next();
  }

  ask(message: ToThread): Promise<Said<"piece">> {
    if (!this.isAlive) return Promise.reject(new Error("the worker thread ended"));
    if (message.kind !== "more") {
      Atomics.store(this.flag, 0, 0);
      this.isBusy = true;
      this.idle = new Promise((resolve) => {
        this.becomeIdle = resolve;
      });
    }
    this.worker.postMessage(message);
    return this.next();
  }

  /** Ends the task at hand, if any: at its next checkpoint, or as a last resort together with the thread. */
  async stop(): Promise<void> {
    if (!this.isBusy) return;
    Atomics.store(this.flag, 0, 1);
    // It may be waiting to be asked for the next piece.
    this.worker.postMessage({ kind: "more" } satisfies ToThread);
    const lastResort = setTimeout(() => this.terminate(), GRACE_MS);
    await this.idle;
    clearTimeout(lastResort);
  }

  /** SQLite's connections are closed as the thread ends. A statement that is running is first waited for. */
  terminate(): Promise<void> {
    this.isAlive = false;
    void this.worker.terminate();
    return this.exited;
  }

  private next<Message extends FromThread>(): Promise<Message> {
    return new Promise((resolve, reject) => {
      this.listener = (message) => {
        if (message instanceof Error) reject(message);
        else if (message.kind === "failed") reject(errorOf(message.failure));
        else resolve(message as Message);
      };
    });
  }

  private hear(message: FromThread | Error): void {
    if (message instanceof Error || message.kind !== "piece" || message.isLast) {
      this.isBusy = false;
      this.becomeIdle();
    }
    this.listener?.(message);
    this.listener = undefined;
  }
}
