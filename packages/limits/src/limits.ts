import type { CallOptions, Progress } from "./api.ts";
import { timeIsUp } from "./errors.ts";
import { checkMemory } from "./memory.ts";

const WAIT_INTERVAL_MS = 50;
const MEMORY_INTERVAL_MS = 100;

export interface LimitsOptions extends CallOptions {
  /** Called at every checkpoint. It may throw, which is how another thread can stop synchronous work. */
  readonly checkpoint?: () => void;
}

/** One call's limits, and its line back to the caller. */
export class Limits {
  readonly signal: AbortSignal | undefined;
  private readonly deadline: number;
  private nextMemoryCheck = performance.now() + MEMORY_INTERVAL_MS;

  constructor(private readonly options: LimitsOptions = {}) {
    this.signal = options.signal;
    this.deadline = performance.now() + (options.timeout ?? Number.POSITIVE_INFINITY) * 1000;
  }

  /** Throws if the work has to stop. Cheap enough for an inner loop. */
  checkpoint(): void {
    this.signal?.throwIfAborted();
    this.options.checkpoint?.();
    const now = performance.now();
    if (now > this.deadline) throw timeIsUp(this.options.timeout ?? 0);
    if (now > this.nextMemoryCheck) {
      this.nextMemoryCheck = now + MEMORY_INTERVAL_MS;
      checkMemory();
    }
  }

  /** Gives timers and events their turn, so that a signal which they abort is seen. */
  async pause(): Promise<void> {
    await new Promise(setImmediate);
    this.checkpoint();
  }

  /** Waits for work that is done elsewhere, but no longer than the limits allow. */
  wait<Result>(work: Promise<Result>): Promise<Result> {
    let timer: NodeJS.Timeout;
    const stopped = new Promise<never>((_, reject) => {
      timer = setInterval(() => this.pause().catch(reject), WAIT_INTERVAL_MS);
    });
    return Promise.race([work, stopped]).finally(() => clearInterval(timer));
  }

  progress(progress: Progress): void {
    this.checkpoint();
    this.options.onProgress?.(progress);
  }

  warn(message: string): void {
    this.options.onWarning?.(message);
  }
}
