import type { Assignment, Clause, Outcome, Report } from "@tyto/compiler";
import type { Order, Page, Part } from "./part.ts";

/** What can be asked of a worker. Requests and replies survive structured cloning. */
export type Request =
  | { readonly kind: "assign"; readonly assignment: Assignment; readonly batch: readonly Clause[] }
  | { readonly kind: "round"; readonly batch: readonly Clause[] }
  | { readonly kind: "outcome" }
  | { readonly kind: "answer"; readonly order: Order; readonly part: Part }
  | { readonly kind: "more" };

export interface Replies {
  readonly assign: Report;
  readonly round: Report;
  readonly outcome: Outcome;
  readonly answer: Page;
  readonly more: Page;
}

/**
 * Requests to one worker, each after the reply to the one before. A reply depends only on the requests so far, so if
 * that worker is lost, another can take its place by going through them again.
 */
export interface Conversation {
  ask<Kind extends Request["kind"]>(request: Request & { readonly kind: Kind }): Promise<Replies[Kind]>;
  /** Frees the worker. A reply that is still awaited may never come. */
  close(): void;
}

/** Workers: threads of this process, or processes behind a queue. */
export interface Crew {
  /** Into how many shares work is divided. */
  readonly size: number;
  /** Whether the workers are threads of this process. */
  readonly isLocal: boolean;
  converse(): Conversation;
  close(): Promise<void>;
}
