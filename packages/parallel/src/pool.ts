import type { Order, Page, Slice } from "./queries/slice.ts";
import type { SaturationReplies, SaturationRequest } from "./saturation/receiver.ts";

/** What can be asked of a worker. Requests and replies survive structured cloning. */
export type Request =
  | SaturationRequest
  | { readonly kind: "answer"; readonly order: Order; readonly slice: Slice }
  | { readonly kind: "more" };

export interface Replies extends SaturationReplies {
  readonly answer: Page;
  readonly more: Page;
}

/**
 * Requests to one worker, each after the reply to the one before. A reply depends only on the requests so far, so if
 * that worker is lost, another can take its place by going through them again.
 */
export interface Job {
  ask<Kind extends Request["kind"]>(request: Request & { readonly kind: Kind }): Promise<Replies[Kind]>;
  /** Frees the worker. A reply that is still awaited may never come. */
  close(): void;
}

/** Workers: threads of this process, or processes behind a queue. */
export interface WorkerPool {
  /** Into how many jobs work is divided. */
  readonly size: number;
  /** Whether the workers are threads of this process. */
  readonly isLocal: boolean;
  startJob(): Job;
  close(): Promise<void>;
}
