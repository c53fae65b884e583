import { type CallOptions, InputError, Limits } from "@tyto/limits";
import { loadSources } from "@tyto/update";
import { Command } from "commander";
import { type CommonFlags, collect, withCommonFlags } from "../flags.ts";
import { run } from "../run.ts";
import { counted } from "../terminal/text.ts";

interface Flags extends CommonFlags {
  readonly db: string;
  readonly remove?: boolean;
  readonly mapping?: readonly string[];
  readonly keepConsistent?: boolean;
  readonly uniqueNames?: boolean;
}

export function loadCommand(): Command {
  const command = new Command("load")
    .description("add the assertions of documents to a database, all or nothing")
    .argument("<DOC...>", "OWL or RDF documents, or - for stdin")
    .requiredOption("--db <file>", "the database, which is created if need be")
    .option("--remove", "remove the assertions instead")
    .option("--mapping <file>", "also copy the rows of your own database, given among DOC; may be repeated", collect)
    .option("--keep-consistent", "exit 3 and change nothing if the facts would clash; give the .dlp among DOC")
    .option("--unique-names", "for that check, different IRIs denote different things");
  return withCommonFlags(command).action((documents: string[], flags: Flags) =>
    run(flags, async ({ log, options, noteGaps, count }) => {
      const { db: database, remove, mapping: mappings = [] } = flags;
      if (database === "-") throw new InputError("--db needs a file: a database cannot be a stream");
      const { facts, changed, axiomsPassedOver, gaps } = await interruptibly(options, (own) =>
        loadSources(documents, { ...flags, database, mappings }, new Limits(own)),
      );
      const change = remove ? `removed ${counted(changed, "fact")} from` : `added ${counted(changed, "fact")} to`;
      log.info(`${change} ${database}, of ${counted(facts, "fact")} read`, { facts, changed });
      if (axiomsPassedOver > 0) {
        log.info(`passed over ${counted(axiomsPassedOver, "schema axiom")}; tyto compile takes them`, {
          axiomsPassedOver,
        });
      }
      noteGaps(gaps);
      count({ factsRead: facts, factsChanged: changed });
    }),
  );
}

/**
 * While documents are read, Ctrl-C first lets the load remove what it has written. The commit is synchronous, so from
 * its start Ctrl-C kills the process again, which is as safe.
 */
async function interruptibly<Result>(
  options: CallOptions,
  work: (options: CallOptions) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  process.once("SIGINT", abort);
  try {
    return await work({
      ...options,
      signal: controller.signal,
      onProgress: (progress) => {
        if (progress.stage === "writing") process.off("SIGINT", abort);
        options.onProgress?.(progress);
      },
    });
  } finally {
    process.off("SIGINT", abort);
    if (controller.signal.aborted) process.kill(process.pid, "SIGINT");
  }
}
