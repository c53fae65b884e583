import type { ReadOptions } from "./document.ts";

const STEPS_BETWEEN_REPORTS = 2048;

/** Tells the caller how far the reading has got, which is also the caller's chance to stop it. */
export class Progress {
  private done = 0;
  private total = 0;
  private steps = 0;

  constructor(private readonly options: ReadOptions) {}

  expect(bytes: number): void {
    this.total += bytes;
  }

  advance(bytes: number): void {
    this.done += bytes;
    this.report();
  }

  readonly report = (): void => {
    this.options.signal?.throwIfAborted();
    this.options.onProgress?.(this.done, this.total);
  };

  /** Cheap enough for each triple. */
  readonly step = (): void => {
    if (++this.steps % STEPS_BETWEEN_REPORTS === 0) this.report();
  };
}
