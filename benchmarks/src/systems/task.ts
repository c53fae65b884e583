import type { Answers } from "../answers.ts";
import type { Statistics } from "../model.ts";
import type { Call } from "./process.ts";

/** One process to time, with the untimed work around it. */
export interface Task extends Call {
  /** Undoes what an earlier run left behind. */
  reset?(): void;
  /** Why a process that ended well did not do its work. */
  failure?(): string | undefined;
  answers?(): Promise<Answers>;
  statistics?(log: string): Statistics;
}
