/** How long past its time limit a command may take to reach a checkpoint and tidy up. */
const GRACE_MS = 2000;
/** Node takes a longer delay for 1 ms. */
const LONGEST_DELAY_MS = 2 ** 31 - 1;

export interface Watch {
  readonly milliseconds: number;
  /** For stderr. */
  readonly text: string;
  readonly exit: number;
}

/**
 * Ends the process if it overruns its time limit in a step that has no checkpoint: a statement of the user's in SQLite,
 * or a write to a pipe that nobody reads. That is as safe as Ctrl-C. Gives a way to call it off.
 */
export function startWatchdog(seconds: number, text: string, exit: number): () => void {
  const milliseconds = seconds * 1000 + GRACE_MS;
  if (milliseconds > LONGEST_DELAY_MS) return () => {};
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const worker = new Worker(new URL("./watchdog.worker.js", import.meta.url), {
    workerData: { milliseconds, text, exit } satisfies Watch,
    execArgv: ["--no-warnings"],
  });
  // Without it, there are still the checkpoints.
  worker.on("error", () => {}).unref();
  return () => void worker.terminate();
}
