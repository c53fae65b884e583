import { writeSync } from "node:fs";
import { createRequire } from "node:module";
import type { Level, Logger, pino } from "pino";
import { escapeControls, withoutPasswords } from "./text.ts";

export const LOG_LEVELS = ["trace", "debug", "info", "warn", "error", "fatal", "silent"] as const;

export interface LogFlags {
  readonly quiet?: boolean;
  readonly logLevel?: (typeof LOG_LEVELS)[number];
  readonly logJson?: boolean;
}

export type Figures = Readonly<Record<string, number | readonly number[]>>;

const LABELS: Readonly<Record<string, string>> = { debug: "debug: ", warn: "warning: ", error: "error: " };

/** Messages to stderr. pino is loaded with the first of them, since most queries log nothing. */
export class Log {
  private readonly level: (typeof LOG_LEVELS)[number];
  private loaded: Logger | undefined;

  constructor(
    private readonly flags: LogFlags,
    private readonly beforeWriting: () => void,
  ) {
    this.level = flags.logLevel ?? (flags.quiet ? "warn" : "info");
  }

  get logger(): Logger {
    if (!this.loaded) {
      const create: typeof pino = createRequire(import.meta.url)("pino");
      const formatters = { level: (level: string): object => ({ level }) };
      this.loaded = create({ level: this.level, base: null, formatters }, { write: (line) => this.write(line) });
    }
    return this.loaded;
  }

  debug(message: string): void {
    this.log("debug", message);
  }

  info(message: string, fields?: object): void {
    this.log("info", message, fields);
  }

  warn(message: string): void {
    this.log("warn", message);
  }

  error(message: string): void {
    this.log("error", message);
  }

  /** What `error` would write, for another thread to write. */
  errorText(message: string): string {
    if (!this.shows("error")) return "";
    const entry = { level: "error", msg: message };
    return this.flags.logJson ? `${JSON.stringify(entry)}\n` : plainText(entry);
  }

  /** They were asked for by name, so they show at any level. */
  statistics(figures: Figures): void {
    const words = (name: string): string => name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    const lines = Object.entries(figures).map(([name, value]) => `${words(name)}: ${value}`);
    this.logger.child({}, { level: "info" }).info(figures, this.flags.logJson ? "statistics" : lines.join("\n"));
  }

  private log(level: Level, message: string, fields: object = {}): void {
    if (this.shows(level)) this.logger[level](fields, withoutPasswords(message));
  }

  private shows(level: Level): boolean {
    return LOG_LEVELS.indexOf(level) >= LOG_LEVELS.indexOf(this.level);
  }

  private write(line: string): void {
    this.beforeWriting();
    writeToStderr(this.flags.logJson ? line : plainText(JSON.parse(line)));
  }
}

function plainText({ level, msg = "" }: { level: string; msg?: string }): string {
  return `${LABELS[level] ?? ""}${msg.split("\n").map(escapeControls).join("\n")}\n`;
}

/** Synchronous, since progress is reported from within synchronous work. */
export function writeToStderr(text: string): void {
  try {
    writeSync(2, text);
  } catch (error) {
    // A full pipe gets the text when it drains. For a closed one, there is nobody to tell.
    if ((error as NodeJS.ErrnoException).code === "EAGAIN") process.stderr.write(text);
  }
}
