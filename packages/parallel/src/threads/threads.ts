import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";
import { InputError } from "@tyto/limits";
import type { Job, Replies, Request, WorkerPool } from "../pool.ts";
import { type Reply, unwrap } from "../reply.ts";

/** A thread's end of a job. */
export interface Line {
  readonly port: MessagePort;
  /** Set to stop the work at its next checkpoint: terminating a thread that is inside SQLite can end the process. */
  readonly cancelled: Int32Array;
}

interface Thread {
  readonly worker: Worker;
  readonly jobs: Set<ThreadJob>;
}

/**
 * Worker threads, started when they are first needed. If there are more jobs than threads they take turns, so
 * results that are read slowly hold up no other call. The process stays alive only while a reply is awaited.
 */
export class Threads implements WorkerPool {
  readonly isLocal = true;
  private readonly threads = new Set<Thread>();
  private isClosed = false;

  constructor(readonly size: number) {}

  startJob(): Job {
    if (this.isClosed) throw stopped();
    const [freest] = [...this.threads].sort((a, b) => a.jobs.size - b.jobs.size);
    const isEnough = freest && (freest.jobs.size === 0 || this.threads.size >= this.size);
    return new ThreadJob(isEnough ? freest : this.start());
  }

  async close(): Promise<void> {
    this.isClosed = true;
    const exits = [...this.threads].map(({ worker, jobs }) => {
      for (const job of jobs) job.close();
      worker.ref();
      worker.postMessage(undefined);
      return new Promise((resolve) => worker.once("exit", resolve));
    });
    await Promise.all(exits);
  }

  private start(): Thread {
    // The host's own options, such as `--input-type`, need not make sense for this script.
    const worker = new Worker(new URL("./job.worker.js", import.meta.url), { execArgv: [] });
    const thread: Thread = { worker, jobs: new Set() };
    const bury = (error: Error): void => {
      this.threads.delete(thread);
      for (const job of thread.jobs) job.close(error);
    };
    worker.on("error", bury).on("exit", () => bury(new Error("a worker thread ended without a reply")));
    worker.unref();
    this.threads.add(thread);
    return thread;
  }
}

class ThreadJob implements Job {
  private readonly port: MessagePort;
  private readonly cancelled = new Int32Array(new SharedArrayBuffer(4));
  private awaited: { resolve(reply: Reply): void; reject(error: Error): void } | undefined;
  private ending: Error | undefined;

  constructor(private readonly thread: Thread) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1.on("message", (reply: Reply) => this.awaited?.resolve(reply));
    // A thread that dies closes its ports first, and the process has to stay to hear why.
    this.port.on("close", () => this.ending ?? thread.worker.ref()).unref();
    thread.worker.postMessage({ port: port2, cancelled: this.cancelled } satisfies Line, [port2]);
    thread.jobs.add(this);
  }

  async ask<Kind extends Request["kind"]>(request: Request & { readonly kind: Kind }): Promise<Replies[Kind]> {
    if (this.ending) throw this.ending;
    const reply = await new Promise<Reply>((resolve, reject) => {
      this.awaited = { resolve, reject };
      this.port.postMessage(request);
      this.port.ref();
    });
    this.awaited = undefined;
    this.port.unref();
    return unwrap(reply);
  }

  close(cause: Error = stopped()): void {
    this.ending ??= cause;
    Atomics.store(this.cancelled, 0, 1);
    this.port.close();
    this.awaited?.reject(cause);
    this.thread.jobs.delete(this);
  }
}

const stopped = (): Error => new InputError("the work was stopped");
