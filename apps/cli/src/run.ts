import { describeGaps, type Gap, Inputs, type Reasoner, type Workers } from "@tyto/knowledge";
import { Limits, type LimitsOptions, timeIsUp } from "@tyto/limits";
import { threadsFor, workersOf } from "@tyto/parallel";
import { Exit, explainFailure } from "./exit.ts";
import { type CommonFlags, type KnowledgeFlags, settingsOf, type WorkerFlags } from "./flags.ts";
import { type Figures, Log } from "./terminal/log.ts";
import { ProgressLine } from "./terminal/progress.ts";
import { startWatchdog } from "./watchdog.ts";

/** What a command has to work with. */
export interface Run {
  readonly log: Log;
  /** The time limit, and where progress and warnings go. */
  readonly options: LimitsOptions;
  /** The same, counted from the start of the command. */
  readonly limits: Limits;
  readonly workers?: Workers;
  /** Names the work from here on, for the line of progress. */
  announce(activity: string): void;
  /** Adds to the one warning that is written at the end. */
  noteGaps(gaps: readonly Gap[]): void;
  /** Adds to what `--stats` shows. */
  count(figures: Figures): void;
}

/**
 * Runs a command, and turns its outcome into messages and an exit code.
 *
 * Ctrl-C is left to the operating system. A handler could not run before synchronous reasoning ends, and there is
 * nothing to undo: a load is one transaction, an output is renamed into place, and workers on Redis see that we left.
 */
export async function run(flags: CommonFlags, command: (run: Run) => Promise<unknown>): Promise<void> {
  const progress = new ProgressLine(!flags.quiet && !flags.logJson);
  const log = new Log(flags, () => progress.clear());
  for (const name of flags.repeated ?? []) log.warn(`--${name} is given more than once, and only the last counts`);
  const gaps: (readonly Gap[])[] = [];
  const figures: Figures = {};
  const report = (): void => {
    progress.clear();
    if (gaps.flat().length > 0)
      log.warn(`answers may be incomplete: ${describeGaps(gaps.flat(), { all: flags.allGaps })}`);
    if (flags.stats) log.statistics({ ...figures, seconds: Math.round(performance.now()) / 1000 });
  };
  const { timeout } = flags;
  const callOff =
    timeout === undefined ? undefined : startWatchdog(timeout, log.errorText(timeIsUp(timeout).message), Exit.limit);
  let activity = "working";
  const options: LimitsOptions = {
    timeout,
    checkpoint: () => progress.tick(activity),
    onProgress(event) {
      // Whoever is told that time ran out must be able to rely on it that nothing was changed.
      if (event.stage === "writing") callOff?.();
      progress.show(event);
    },
    onWarning: (message) => log.warn(message),
  };
  try {
    await command({
      log,
      options,
      limits: new Limits(options),
      announce(next) {
        activity = next;
      },
      noteGaps: (more) => gaps.push(more),
      count: (more) => Object.assign(figures, more),
    });
    report();
  } catch (error) {
    // The reader of a pipe has seen enough. What it saw may still be incomplete.
    if ((error as NodeJS.ErrnoException)?.code === "EPIPE") return report();
    const { exit, message } = explainFailure(error, flags);
    if (exit === Exit.inconsistent) report();
    log.error(message);
    process.exitCode = exit;
  } finally {
    callOff?.();
  }
}

/** `run`, with the threads or the cluster that the flags ask for. */
export function runWithWorkers(
  flags: CommonFlags & WorkerFlags,
  command: (run: Run) => Promise<unknown>,
): Promise<void> {
  return run(flags, async (common) => {
    const { workers, redis } = flags;
    const pool = await (redis === undefined
      ? threadsFor(workers)
      : (await import("@tyto/cluster")).join(redis, workers, common.limits));
    try {
      await command({ ...common, workers: pool && workersOf(pool) });
    } finally {
      await pool?.close();
    }
  });
}

export interface KnowledgeRun extends Run {
  readonly inputs: Inputs;
  readonly reasoner: Reasoner;
}

/** Runs a command over one state of a knowledge base. */
export function runOnKnowledge(
  files: readonly string[],
  flags: KnowledgeFlags,
  command: (run: KnowledgeRun) => Promise<unknown>,
): Promise<void> {
  return runWithWorkers(flags, (common) => withKnowledge(files, flags, common, command));
}

export async function withKnowledge(
  files: readonly string[],
  flags: KnowledgeFlags,
  common: Run,
  command: (run: KnowledgeRun) => Promise<unknown>,
): Promise<void> {
  const { limits } = common;
  const inputs = await Inputs.open({ files, settings: settingsOf(flags) }, limits, common.workers);
  let reasoner: Reasoner | undefined;
  try {
    reasoner = await inputs.reasoner(limits);
    common.log.debug("the knowledge base is open");
    common.noteGaps(reasoner.theory.gaps);
    common.announce("reasoning");
    await reasoner.shareCheck(limits);
    await command({ ...common, inputs, reasoner });
  } finally {
    if (reasoner && flags.stats) {
      const factsStored = reasoner.data.predicates().reduce((sum, { count }) => sum + count, 0);
      common.count({ factsStored, ...reasoner.statistics });
    }
    reasoner?.close();
    inputs.close();
  }
}
