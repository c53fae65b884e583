import { spawn, spawnSync } from "node:child_process";
import { closeSync, createReadStream, openSync, readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import type { Cost } from "../model.ts";

export interface Call {
  readonly command: readonly string[];
  /** Where its standard output goes. */
  readonly output: string;
  /** Its exit code when all is well, if not 0. */
  readonly success?: number;
}

/** What a command says to these arguments; nothing if it is not installed. Konclude may say it and never exit. */
export function reply(command: string, ...args: string[]): string | undefined {
  const { stdout } = spawnSync(command, args, { encoding: "utf8", timeout: 2000, killSignal: "SIGKILL" });
  return stdout ?? undefined;
}

/** Node does not report the resources of a child, so GNU time does. */
const TIME = ["time", "gtime"].find((name) => reply(name, "--version")?.includes("GNU"));

/** Runs a whole process, and kills it with all that it started if it passes the limit. */
export async function measure(call: Call, limit: number): Promise<Cost & { readonly log: string }> {
  const [errors, memory] = [`${call.output}.log`, `${call.output}.memory`];
  const files = [call.output, errors].map((file) => openSync(file, "w"));
  const [program, ...args] = [...(TIME ? [TIME, "-f", "%M", "-o", memory] : []), ...call.command];

  const started = performance.now();
  const child = spawn(program, args, { stdio: ["ignore", ...files], detached: true });
  const kill = (): void => void (child.pid && child.exitCode === null && process.kill(-child.pid, "SIGKILL"));
  let late = false;
  const timer = setTimeout(() => {
    late = true;
    kill();
  }, limit * 1000);
  process.once("exit", kill);
  const ending = await new Promise<number | string | null>((resolve) => {
    child.once("exit", (code, signal) => resolve(code ?? signal));
    child.once("error", ({ message }) => resolve(message));
  });
  const seconds = (performance.now() - started) / 1000;
  clearTimeout(timer);
  process.off("exit", kill);
  for (const file of files) closeSync(file);

  const log = readFileSync(errors, "utf8");
  if (late) return { outcome: "out of time", seconds: limit, log };
  if (ending !== (call.success ?? 0)) {
    return { outcome: "failed", seconds, log, cause: `exit ${ending}: ${log.trim().slice(-300)}` };
  }
  const kilobytes = TIME ? Number(readFileSync(memory, "utf8").trim().split("\n").at(-1)) : undefined;
  return { outcome: "done", seconds, log, megabytes: kilobytes && (kilobytes * 1024) / 1e6 };
}

export function linesOf(file: string): AsyncIterable<string> {
  return createInterface({ input: createReadStream(file), crlfDelay: Number.POSITIVE_INFINITY });
}
