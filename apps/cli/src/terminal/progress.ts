import type { Progress } from "@tyto/limits";
import { writeToStderr } from "./log.ts";
import { isTerminal } from "./output.ts";
import { counted } from "./text.ts";

const FIRST_SHOWN_MS = 500;
const INTERVAL_MS = 200;
const ERASE_LINE = "\r\x1b[K";

/** A stage that has not reported for this long is over, or has nothing to count. */
const STALE_MS = 1000;

/** One line on stderr that is written over. It shows on a terminal only, and only once work has taken a while. */
export class ProgressLine {
  private stage: Progress["stage"] | undefined;
  private stageStarted = 0;
  private reported = Number.NEGATIVE_INFINITY;
  private next = FIRST_SHOWN_MS;
  private isShown = false;

  constructor(private readonly wanted: boolean) {}

  show(progress: Progress): void {
    if (!this.wanted) return;
    const now = performance.now();
    this.reported = now;
    const isNewStage = progress.stage !== this.stage;
    if (isNewStage) [this.stage, this.stageStarted] = [progress.stage, now];
    if (now >= this.next || (isNewStage && this.isShown))
      this.draw(describeProgress(progress, (now - this.stageStarted) / 1000), now);
  }

  /** A sign of life from work that cannot tell how much is left. Cheap enough for every checkpoint. */
  tick(activity: string): void {
    if (!this.wanted) return;
    const now = performance.now();
    if (now >= this.next && now >= this.reported + STALE_MS) this.draw(`${activity}… ${duration(now / 1000)}`, now);
  }

  clear(): void {
    if (this.isShown) writeToStderr(ERASE_LINE);
    this.isShown = false;
  }

  private draw(line: string, now: number): void {
    this.next = now + INTERVAL_MS;
    if (!isTerminal(2)) return;
    // The cursor goes back to the start, so that whatever is written next covers the line.
    writeToStderr(`${ERASE_LINE}${line}\r`);
    this.isShown = true;
  }
}

export function describeProgress({ stage, done, total }: Progress, seconds: number): string {
  if (done === 0 || seconds === 0) return `${stage}…`;
  const amount = (value: number): string =>
    stage === "reading"
      ? `${(value / 1e6).toFixed(1)} MB`
      : counted(Math.round(value), stage === "classifying" ? "class" : "clause");
  const rate = done / seconds;
  const line = `${stage}: ${amount(done)}, ${amount(rate)}/s`;
  if (total < done) return line;
  // Saturation makes more work as it goes, so what is waiting gives only a lower bound.
  return `${line}, ${stage === "reading" ? "about" : "at least"} ${duration((total - done) / rate)} left`;
}

function duration(seconds: number): string {
  return seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
}
