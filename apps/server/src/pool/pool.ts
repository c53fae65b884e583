import { setTimeout as sleep } from "node:timers/promises";
import type { Gap, Opening } from "@tyto/knowledge";
import { type Progress, timeIsUp } from "@tyto/limits";
import type { Logger } from "pino";
import { HttpError } from "./failure.ts";
import type { Head, Policy, Source, Task, ToThread } from "./messages.ts";
import { Thread } from "./thread.ts";

export interface PoolLimits {
  readonly workers: number;
  /** How many requests may wait for a worker. */
  readonly queue: number;
  /** Seconds that a request may have a worker for, the sending of its answer included. */
  readonly timeout: number;
}

export interface PoolOptions extends PoolLimits {
  readonly policy: Policy;
  readonly log: Logger;
  /** Of the start. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface Piece {
  readonly head: Head;
  readonly bytes: Uint8Array;
  readonly isLast: boolean;
}

interface Waiter {
  readonly writes: boolean;
  take(thread: Thread): void;
}

const RESTART_DELAY_MS = 1000;
/** Node takes a longer delay for 1 ms. */
const LONGEST_DELAY_MS = 2 ** 31 - 1;

/** Worker threads that each have the knowledge base open, and the queue before them. */
export class Pool {
  private readonly threads = new Set<Thread>();
  private readonly idle: Thread[] = [];
  /** In the order of arrival. */
  private readonly waiting = new Set<Waiter>();
  /** The thread that has an update. There is one at most, since another could only wait for its lock. */
  private writer: Thread | undefined;
  private readonly running = new Set<AbortController>();
  private isClosed = false;

  private constructor(
    private readonly source: Source,
    private readonly options: PoolOptions,
    readonly gaps: readonly Gap[],
  ) {}

  /** The first thread compiles and checks, and throws if that fails. The others start from its work. */
  static async start(opening: Opening, options: PoolOptions): Promise<Pool> {
    const first = new Thread({ opening }, options.policy, options.onProgress);
    const { source, gaps, warnings } = await first.ready.catch(async (error) => {
      await first.terminate();
      throw error;
    });
    for (const warning of warnings) options.log.warn(warning);
    const pool = new Pool(source, options, gaps);
    void pool.keep(first);
    for (let count = 1; count < options.workers; count++) void pool.keep(new Thread(source, options.policy));
    return pool;
  }

  get load(): { readonly running: number; readonly queued: number } {
    return { running: this.running.size, queued: this.waiting.size };
  }

  /**
   * The answer to a task, piece by piece; the next is made when it is asked for.
   *
   * @param request Whoever aborts it stops the task. The pool does so at the time limit, and when it closes.
   */
  async *run(task: Task, request: AbortController): AsyncGenerator<Piece> {
    const { signal } = request;
    const writes = task.kind === "update";
    const thread = await this.acquire(writes, signal);
    const { timeout } = this.options;
    const timer = setTimeout(() => request.abort(timeIsUp(timeout)), Math.min(timeout * 1000, LONGEST_DELAY_MS));
    this.running.add(request);
    // The reader may never come back for the next piece, so an abort frees the thread by itself.
    const release = (): void => {
      clearTimeout(timer);
      if (this.running.delete(request)) void thread.stop().then(() => this.offer(thread));
    };
    signal.addEventListener("abort", release, { once: true });
    try {
      for (let message: ToThread = task; ; message = { kind: "more" }) {
        signal.throwIfAborted();
        const piece: Piece = await (writes ? despiteAbort : unlessAborted)(thread.ask(message), signal);
        if (piece.isLast) release();
        yield piece;
        if (piece.isLast) return;
      }
    } finally {
      release();
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.threads].map((thread) => thread.stop().then(() => thread.terminate())));
  }

  private async acquire(writes: boolean, signal: AbortSignal): Promise<Thread> {
    signal.throwIfAborted();
    return new Promise((take, reject) => {
      const waiter = { writes, take };
      this.waiting.add(waiter);
      this.dispatch();
      const { queue } = this.options;
      if (this.waiting.size > queue && this.waiting.delete(waiter)) {
        reject(new HttpError(503, `the queue of ${queue} is full; try again, or raise it with --queue`));
      }
      signal.addEventListener("abort", () => this.waiting.delete(waiter) && reject(signal.reason), { once: true });
    });
  }

  private offer(thread: Thread): void {
    if (this.writer === thread) this.writer = undefined;
    if (thread.isAlive) this.idle.push(thread);
    if (!this.isClosed) this.dispatch();
  }

  private dispatch(): void {
    for (const waiter of this.waiting) {
      if (waiter.writes && this.writer) continue;
      const thread = this.idle.pop();
      if (!thread) return;
      if (waiter.writes) this.writer = thread;
      this.waiting.delete(waiter);
      waiter.take(thread);
    }
  }

  /** Puts a thread to work, and another in its place whenever it ends. */
  private async keep(thread: Thread): Promise<void> {
    this.threads.add(thread);
    try {
      await thread.ready;
      this.offer(thread);
      await thread.exited;
      if (!this.isClosed) this.options.log.warn("a worker thread had to be ended, and is being replaced");
    } catch (error) {
      if (!this.isClosed) this.options.log.error(`a worker thread could not start: ${(error as Error).message}`);
      await thread.terminate();
      await sleep(RESTART_DELAY_MS, undefined, { ref: false });
    }
    this.threads.delete(thread);
    if (this.idle.includes(thread)) this.idle.splice(this.idle.indexOf(thread), 1);
    if (!this.isClosed) void this.keep(new Thread(this.source, this.options.policy));
  }
}

function unlessAborted<Value>(work: Promise<Value>, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener("abort", abort, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

/** An update that is told to stop may have committed all the same, and only its thread knows. */
function despiteAbort<Value>(work: Promise<Value>, signal: AbortSignal): Promise<Value> {
  return work.catch((error) => {
    signal.throwIfAborted();
    throw error;
  });
}
