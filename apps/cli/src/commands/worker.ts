import { Command } from "commander";
import { collect, withLogFlags } from "../flags.ts";
import { run } from "../run.ts";
import type { LogFlags } from "../terminal/log.ts";
import { interrupted } from "../terminal/signals.ts";

interface Flags extends LogFlags {
  readonly redis: string;
  readonly mapping?: readonly string[];
}

export function workerCommand(): Command {
  const command = new Command("worker")
    .description("take the work of commands that are run with --redis")
    .argument("[KB...]", "copies to read in place of the files that a query names")
    .requiredOption("--redis <url>", "redis://[[user]:password@]host[:port][/db], or rediss:// for TLS")
    .option("--mapping <file>", "a copy to read in place of the mappings that a query names; may be repeated", collect);
  return withLogFlags(command).action((files: string[], flags: Flags) =>
    run(flags, async ({ log }) => {
      const { work } = await import("@tyto/cluster");
      const worker = await work(flags.redis, { files, mapping: flags.mapping, log });
      await interrupted();
      await worker.close();
    }),
  );
}
