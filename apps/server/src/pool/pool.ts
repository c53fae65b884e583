import { setTimeout as sleep } from "node:timers/promises";
import type { Gap, Recipe } from "@tyto/knowledge";
import { LimitError } from "@tyto/limits";
import type { Logger } from "pino";
import { HttpError } from "./failure.ts";
import type { Head, Source, Task, ToThread } from "./messages.ts";
import { Thread } from "./thread.ts";

export interface PoolLimits {
  readonly workers: number;
  /** How many requests may wait for a worker. */
  readonly queue: number;
  /** Seconds that a request may have a worker for, the sending of its answer included. */
  readonly timeout: number;
}

export interface Piece {
  readonly head: Head;
  readonly text: string;
  readonly isLast: boolean;
}

const RESTART_DELAY_MS = 1000;
/** Node takes a longer delay for 1 ms. */
const LONGEST_DELAY_MS = 2 ** 31 - 1;

/** Worker threads that each have the knowledge base open, and the queue before them. */
export class Pool {
  private readonly threads = new Set<Thread>();
  private readonly idle: Thread[] = [];
  private readonly waiting = new Set<(thread: Thread) => void>();
  private readonly running = new Set<AbortController>();
  private isClosed = false;

  private constructor(
    private readonly source: Source,
    private readonly limits: PoolLimits,
    private readonly log: Logger,
    readonly gaps: readonly Gap[],
  ) {}

  /** The first thread compiles and checks, and throws if that fails. The others start from its work. */
  static async start(recipe: Recipe, limits: PoolLimits, log: Logger): Promise<Pool> {
    const first = new Thread({ recipe });
    const { source, gaps } = await first.ready.catch(async (error) => {
      await first.terminate();
      throw error;
    });
    const pool = new Pool(source, limits, log, gaps);
    void pool.keep(first);
    for (let count = 1; count < limits.workers; count++) void pool.keep(new Thread(source));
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
    const thread = await this.acquire(signal);
    const { timeout } = this.limits;
    const timer = setTimeout(
      () => request.abort(new LimitError(`the time limit of ${timeout} s was reached; raise it with --timeout`)),
      Math.min(timeout * 1000, LONGEST_DELAY_MS),
    );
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
        const piece: Piece = await unlessAborted(thread.ask(message), signal);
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

  private async acquire(signal: AbortSignal): Promise<Thread> {
    signal.throwIfAborted();
    const free = this.idle.pop();
    if (free) return free;
    if (this.waiting.size >= this.limits.queue) {
      throw new HttpError(503, `the queue of ${this.limits.queue} is full; try again, or raise it with --queue`);
    }
    return new Promise((resolve, reject) => {
      this.waiting.add(resolve);
      signal.addEventListener("abort", () => this.waiting.delete(resolve) && reject(signal.reason), { once: true });
    });
  }

  private offer(thread: Thread): void {
    if (!thread.isAlive || this.isClosed) return;
    const [first] = this.waiting;
    if (this.waiting.delete(first)) first(thread);
    else this.idle.push(thread);
  }

  /** Puts a thread to work, and another in its place whenever it ends. */
  private async keep(thread: Thread): Promise<void> {
    this.threads.add(thread);
    try {
      await thread.ready;
      this.offer(thread);
      await thread.exited;
      if (!this.isClosed) this.log.warn("a worker thread had to be ended, and is being replaced");
    } catch (error) {
      if (!this.isClosed) this.log.error(`a worker thread could not start: ${(error as Error).message}`);
      await thread.terminate();
      await sleep(RESTART_DELAY_MS, undefined, { ref: false });
    }
    this.threads.delete(thread);
    if (this.idle.includes(thread)) this.idle.splice(this.idle.indexOf(thread), 1);
    if (!this.isClosed) void this.keep(new Thread(this.source));
  }
}

function unlessAborted<Value>(work: Promise<Value>, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener("abort", abort, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
