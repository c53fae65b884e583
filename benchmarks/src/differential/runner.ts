import { type ChildProcess, fork } from "node:child_process";
import type { Case, Findings } from "./cases.ts";
import type { Variant } from "./variants.ts";

export interface Order {
  readonly axioms: Case;
  readonly variant: Variant;
  /** Of processor time, so that a busy machine changes no tally. */
  readonly seconds: number;
  readonly scratch: string;
}

export type Run =
  | { readonly kind: "done"; readonly findings: Findings; readonly seconds: number }
  | { readonly kind: "crash" | "gap" | "time-out"; readonly detail: string };

/** How many times its budget a run may take by the clock, before it is taken to heed no limit. */
const PATIENCE = 10;

/** Runs Tyto in another process, so that the tester outlives a loop that never ends or a heap that overflows. */
export class Runner {
  private subject: ChildProcess | undefined;

  constructor(
    private readonly seconds: number,
    private readonly scratch: string,
  ) {}

  run(axioms: Case, variant: Variant): Promise<Run> {
    this.subject ??= fork(new URL("./subject.mjs", import.meta.url), { serialization: "advanced" });
    const { subject, seconds, scratch } = this;
    return new Promise((resolve) => {
      const end = (run: Run): void => {
        clearTimeout(timer);
        subject.off("message", end).off("exit", died);
        resolve(run);
      };
      const abandon = (run: Run): void => {
        this.close();
        end(run);
      };
      const died = (code: number | null, signal: string | null): void =>
        abandon({ kind: "crash", detail: `the process ended with ${signal ?? code}` });
      const hung = (): void => abandon({ kind: "time-out", detail: "it did not stop at its limit" });
      const timer = setTimeout(hung, PATIENCE * seconds * 1000);
      subject.on("message", end).on("exit", died);
      subject.send({ axioms, variant, seconds, scratch } satisfies Order);
    });
  }

  close(): void {
    this.subject?.kill("SIGKILL");
    this.subject = undefined;
  }
}
