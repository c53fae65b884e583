import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { InputError } from "@tyto/datatypes";
import type { Conversation, Crew, Replies, Request } from "./crew.ts";
import { type Reply, unwrap } from "./reply.ts";

/** To a thread: a request, the end of a conversation, or the end of its life. */
export type Message = Request | "forget" | "stop";

/** One thread. It keeps the process alive only while it works. */
class Thread {
  /** Set to stop the work at its next checkpoint: terminating a thread that is inside SQLite can end the process. */
  private readonly cancelled = new Int32Array(new SharedArrayBuffer(4));
  // The host's own options, such as `--input-type`, need not make sense for this script.
  private readonly worker = new Worker(new URL("./hand.worker.js", import.meta.url), {
    workerData: this.cancelled,
    execArgv: [],
  });
  private latest: Promise<unknown> = Promise.resolve();
  isAlive = true;

  constructor() {
    this.worker.on("error", () => {
      this.isAlive = false;
    });
  }

  async ask(request: Request): Promise<Reply> {
    Atomics.store(this.cancelled, 0, 0);
    this.worker.ref();
    this.worker.postMessage(request);
    const reply = once(this.worker, "message").finally(() => this.worker.unref());
    this.latest = reply.catch(() => {});
    return (await reply)[0];
  }

  /** Resolves once the thread is free. */
  async end(message: "forget" | "stop"): Promise<void> {
    Atomics.store(this.cancelled, 0, 1);
    await this.latest;
    this.worker.postMessage(message);
    this.worker.unref();
  }
}

/** Worker threads, started when they are first needed. Conversations get one in the order in which they begin. */
export class Threads implements Crew {
  readonly isLocal = true;
  private readonly all = new Set<Thread>();
  private readonly idle: Thread[] = [];
  private readonly waiting: ((thread: Thread) => void)[] = [];
  private isClosed = false;

  constructor(readonly size: number) {}

  converse(): Conversation {
    const taken = this.take();
    let isOpen = true;
    return {
      ask: async <Kind extends Request["kind"]>(request: Request & { readonly kind: Kind }) => {
        const thread = await taken;
        if (!isOpen || this.isClosed) throw new InputError("the work was stopped");
        return unwrap<Replies[Kind]>(await thread.ask(request));
      },
      close: () => {
        if (isOpen) void taken.then((thread) => this.giveBack(thread));
        isOpen = false;
      },
    };
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.all].map((thread) => thread.end("stop")));
  }

  private async take(): Promise<Thread> {
    const thread = this.idle.pop() ?? (this.all.size < this.size ? this.start() : undefined);
    return thread ?? new Promise((resolve) => this.waiting.push(resolve));
  }

  private start(): Thread {
    const thread = new Thread();
    this.all.add(thread);
    return thread;
  }

  private async giveBack(thread: Thread): Promise<void> {
    await thread.end(this.isClosed ? "stop" : "forget");
    if (!thread.isAlive) this.all.delete(thread);
    const next = this.waiting.shift();
    if (next) next(thread.isAlive ? thread : this.start());
    else if (thread.isAlive) this.idle.push(thread);
  }
}
