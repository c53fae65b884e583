import { type Judge, worstOf } from "../answers.ts";
import { isTboxSuite, type Measurement, type Subject, TOTAL, TYTO } from "../model.ts";
import { measure } from "../systems/process.ts";
import type { Task } from "../systems/task.ts";

export interface Limits {
  /** Seconds for one process, if not by the size of its data. */
  readonly process?: number;
  /** Seconds for the whole run. */
  readonly run: number;
}

export interface Observer {
  measured(measurement: Measurement): void;
  skipped(subject: Subject, reason: string): void;
}

type Scale = Pick<Subject, "suite" | "size">;

/** A short process runs up to this often, while its runs so far took less than this, and the median counts. */
const [MOST_RUNS, REPEAT_SECONDS] = [3, 0.5];

/** Times tasks within the limits, and leaves out those that have no hope of ending within them. */
export class Bench {
  readonly #limits: Limits;
  readonly #observer: Observer;
  readonly #deadline: number;
  readonly #measurements: Measurement[] = [];

  constructor(limits: Limits, observer: Observer) {
    this.#limits = limits;
    this.#observer = observer;
    this.#deadline = performance.now() + limits.run * 1000;
  }

  /** Whether a step is worth starting, by its time on smaller data. It says why not. */
  admits(subject: Subject): boolean {
    const { suite, system, step, size } = subject;
    const last = this.#measurements.findLast((m) => m.suite === suite && m.system === system && m.step === step);
    // Start-up does not grow with the data, and the quickest run so far is little else.
    const startUp = Math.min(...this.#measurements.filter((m) => m.system === system).map((m) => m.seconds));
    const work = last && system.startsWith(TYTO) ? last.seconds - startUp : (last?.seconds ?? 0);
    const likely = last && last.size < size ? (work * size) / last.size : 0;
    if (last && last.outcome !== "done") this.skip(subject, "it did not finish on less data");
    else if (likely > this.#limitFor(subject)) this.skip(subject, "it would pass the time limit");
    else if (likely >= this.#secondsLeft()) this.skip(subject, "the run has no time left for it");
    else return true;
    return false;
  }

  /** Nothing if it was left out. */
  async time(subject: Subject, task: Task, judge?: Judge): Promise<Measurement | undefined> {
    if (!this.admits(subject)) return undefined;
    const runs: Measurement[] = [];
    for (let spent = 0; runs.length < MOST_RUNS && spent < REPEAT_SECONDS; spent += runs[runs.length - 1].seconds) {
      const run = await this.once(subject, task, runs.length === 0 ? judge : undefined);
      if (run.outcome === "out of time" && run.seconds < this.#limitFor(subject)) {
        this.skip(subject, "the run's time ended");
        return undefined;
      }
      if (run.outcome !== "done") return this.record(run);
      runs.push(run);
    }
    return this.record({ ...median(runs), answers: runs[0].answers });
  }

  /** One run, which is not recorded. */
  async once(subject: Subject, task: Task, judge?: Judge): Promise<Measurement> {
    task.reset?.();
    const { log, ...cost } = await this.untimed(task, subject);
    if (cost.outcome !== "done") return { ...subject, ...cost };
    const cause = task.failure?.();
    if (cause) return { ...subject, ...cost, outcome: "failed", cause };
    const answers = task.answers && judge?.judge(await task.answers());
    return { ...subject, ...cost, answers, statistics: task.statistics?.(log) };
  }

  /** Runs a task within the limits, for its effect. */
  untimed(task: Task, scale: Scale): ReturnType<typeof measure> {
    return measure(task, Math.max(0, Math.min(this.#limitFor(scale), this.#secondsLeft())));
  }

  record(measurement: Measurement): Measurement {
    this.#measurements.push(measurement);
    this.#observer.measured(measurement);
    return measurement;
  }

  skip(subject: Subject, reason: string): void {
    this.#observer.skipped(subject, reason);
  }

  #limitFor({ suite, size }: Scale): number {
    return this.#limits.process ?? 15 + ((isTboxSuite(suite) ? 400 : 30) * size) / 1e6;
  }

  #secondsLeft(): number {
    return (this.#deadline - performance.now()) / 1000;
  }
}

/** The run of median time, unless one went amiss. */
export function median(runs: readonly Measurement[]): Measurement {
  const amiss = runs.find(({ outcome, answers }) => outcome !== "done" || answers?.verdict === "wrong");
  return amiss ?? runs.toSorted((a, b) => a.seconds - b.seconds)[(runs.length - 1) >> 1];
}

/** Steps that run one after another: the sum of their times, and the largest of their peaks. */
export function totalOf(subject: Omit<Subject, "step">, steps: readonly Measurement[]): Measurement {
  const unfinished = steps.find(({ outcome }) => outcome !== "done");
  const seconds = steps.reduce((sum, step) => sum + step.seconds, 0);
  if (unfinished) return { ...subject, step: TOTAL, outcome: unfinished.outcome, seconds, cause: unfinished.cause };
  const judgements = steps.flatMap(({ answers }) => answers ?? []);
  const answers = {
    rows: judgements.reduce((sum, { rows }) => sum + rows, 0),
    verdict: worstOf(judgements.map(({ verdict }) => verdict)),
  };
  const megabytes = Math.max(...steps.map((step) => step.megabytes ?? 0)) || undefined;
  return { ...subject, step: TOTAL, outcome: "done", seconds, megabytes, answers };
}
