import { InputError } from "@tyto/limits";
import type { WorkerPool } from "../pool.ts";

const MOST_WORKERS = 256;

export function checkWorkers(workers: number): void {
  if (Number.isInteger(workers) && workers >= 1 && workers <= MOST_WORKERS) return;
  throw new InputError(`the number of workers must be a whole number from 1 to ${MOST_WORKERS}, not ${workers}`);
}

/** Threads for the `workers` setting. One worker is the calling thread itself. */
export async function threadsFor(workers = 1): Promise<WorkerPool | undefined> {
  checkWorkers(workers);
  return workers > 1 ? new (await import("./threads.ts")).Threads(workers) : undefined;
}
